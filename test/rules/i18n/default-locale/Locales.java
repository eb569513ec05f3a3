import java.text.*;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;

class Locales {
  void local(String name, double price, List<String> names) {
    name.toLowerCase(); // want: toLowerCase depends on the machine's default locale
    names.stream().map(String::toUpperCase); // want: toUpperCase
    String.format("%,.2f", price); // want: format
    "%1$d items".formatted(1); // want: formatted
    System.out.printf("%S%n", name); // want: printf
    MessageFormat.format("{0,number}", price); // want: new MessageFormat(pattern, locale)
    DateTimeFormatter.ofPattern("d MMM yyyy"); // want: ofPattern
    new SimpleDateFormat("yyyy"); // want: new SimpleDateFormat
    new DecimalFormat("0.00"); // want: DecimalFormatSymbols
    NumberFormat.getCurrencyInstance(); // want: getCurrencyInstance
  }

  void sameEverywhere(String name, String pattern, double price) {
    name.toLowerCase(Locale.ROOT);
    Character.toLowerCase('A');
    String.format("%s is 100%%d %x%n", name, 1);
    String.format(Locale.ROOT, "%f", price);
    String.format(pattern, price);
    MessageFormat.format("{0}", name);
    DateTimeFormatter.ofPattern("yyyy-MM-dd 'at' HH:mm");
    DateTimeFormatter.ofPattern("MMM").withLocale(Locale.UK);
    new SimpleDateFormat("yyyy", Locale.ROOT);
    NumberFormat.getInstance(Locale.getDefault());
  }

    void digits(int number, java.math.BigInteger large) {
        Integer.toHexString(number).toUpperCase();
        large.toString(16).toUpperCase();
        large.toString(36).toUpperCase(); // want: toUpperCase depends
    }
}
