import org.slf4j.Logger;

class Command {
  void run(Logger log) {
    log.info(Translator.get("started"));
    log.info(Translator.get("copied"));
    log.warn(Translator.get("skipped"));
    log.error("Nothing was copied"); // want: in a file that translates its logs
    log.info(Translator.get("moved"));
    log.warn("The value of targetPath is null");
    log.debug("Left the loop");
  }
}
