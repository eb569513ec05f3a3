import java.util.logging.Logger;

class Backend {
  void start(Logger log) {
    log.warning("A file that translates nothing logs for its authors");
  }
}
