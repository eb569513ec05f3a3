import com.acme.Errors;

class MostlyTechnical {
  void index(Runnable task) {
    try {
      task.run();
    } catch (IllegalStateException cause) {
      Errors.handle(Translator.get("index.locked"), cause);
    } catch (IllegalArgumentException cause) {
      Errors.handle("Bad segment in the index", cause);
    } catch (RuntimeException cause) {
      Errors.handle("Cannot rebuild the index", cause);
    }
  }
}
