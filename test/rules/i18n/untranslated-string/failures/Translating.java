import com.acme.Errors;

class Translating {
  void save(Runnable order) {
    try {
      order.run();
    } catch (IllegalStateException cause) {
      Errors.handle(Translator.get("order.locked"), cause);
    } catch (RuntimeException cause) {
      Errors.handle("Cannot save the order", cause); // want: argument 1 of Errors.handle
    }
  }
}
