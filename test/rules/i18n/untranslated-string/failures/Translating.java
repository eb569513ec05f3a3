import com.acme.Errors;

class Translating {
  void check(int count) {
    if (count < 0) throw new IllegalArgumentException("The count is negative");
    if (count > 9) throw new IllegalArgumentException("The count is too large");
  }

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
