import com.acme.Errors;

class Technical {
  void index(Runnable task) {
    try {
      task.run();
    } catch (RuntimeException cause) {
      Errors.handle("Cannot rebuild the index", cause);
      Errors.showDialog("Search is not available", cause); // want: argument 1 of Errors.showDialog
    }
  }
}
