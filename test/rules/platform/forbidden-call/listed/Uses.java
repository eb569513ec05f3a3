import static java.lang.System.out;

import java.io.IOException;
import java.util.Date;
import java.util.Vector;
import java.util.function.Supplier;
import org.joda.time.DateTime;

class Uses {
  Vector<String> names; // want: java.util.Vector is forbidden

  void forbidden(IOException failure) {
    System.exit(1); // want: java.lang.System#exit is forbidden: throw an exception
    failure.printStackTrace(); // want: java.lang.Throwable#printStackTrace() is forbidden
    Runnable later = failure::printStackTrace; // want: printStackTrace
    System.out.println(); // want: use the log
    out.println(); // want: use the log
    Date now = new Date(); // want: java.util.Date#<init>
    Supplier<Date> clock = Date::new; // want: java.util.Date#<init>
    Vector<String> more = new Vector<>(); // want: java.util.Vector
    DateTime.now(); // want: org.joda.** is forbidden
  }

  void allowed(IOException failure, Date date, String out) {
    failure.printStackTrace(System.err);
    date.getTime();
    out.length();
  }

  public static void main(String[] args) {
    System.exit(0);
    System.out.println(); // want: use the log
  }

  @SuppressForbidden(reason = "prints the usage")
  void usage() {
    System.out.println();
  }

  static class Legacy {
    Date now = new Date();
  }

  static class Stamp extends Date {
    Stamp() {
      super(0); // want: java.util.Date#<init>
    }
  }
}
