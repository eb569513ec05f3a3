import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Map;

class Uses {
  int size;

  int size() {
    return size; // want: Uses#size is forbidden
  }

  void forbidden(byte[] bytes, Map.Entry<String, String> entry) throws Exception {
    Thread.sleep(1, 2); // want: java.lang.Thread#sleep(**) is forbidden: use a scheduler
    "a".getBytes(); // want: name the charset
    new String(bytes, 0, 1); // want: name the charset
    entry.setValue("b"); // want: entries are read-only
    String.format("%d %d", 1, 2); // want: java.lang.String#format(java.lang.String,java.lang.Object[]) is forbidden
    sun.misc.Unsafe.getUnsafe(); // want: sun.misc.Unsaf?
    new com.acme.old.Cart.Line(); // want: com.acme.old.*
  }

  void allowed(byte[] bytes) {
    size();
    "a".getBytes(StandardCharsets.UTF_8);
    new String(bytes, StandardCharsets.UTF_8);
    String.format(Locale.ROOT, "%d", 1);
    new com.acme.old.kept.Cart();
  }
}
