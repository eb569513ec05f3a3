import com.acme.Summary;

class Command {
  void run() {
    System.out.println(Translator.get("started"));
    System.out.println("Nothing to do"); // want: argument 1 of PrintStream.println
    new Summary("aborted"); // want: argument 1 of new Summary
    new Summary("build-aborted");
  }
}
