import java.io.IOException;
import java.util.Map;

class Series {
  void check(String name) throws Exception {
    if (name == null) throw new IOException(Translator.get("name.missing"));
    if (name.isEmpty()) throw new java.text.ParseException("The name is empty", 0); // want: stands between exceptions
    if (name.isBlank()) throw new java.io.EOFException(Translator.get("name.blank"));
    if (name.length() > 80) throw new java.io.FileNotFoundException(Translator.get("name.long"));
    if (name.length() > 60) throw new IllegalStateException("The limit is not set");
  }

  void load(int mark) throws Exception {
    if (mark == 0) throw new java.util.zip.ZipException(Translator.get("not.an.archive"));
    if (mark == 1) throw new java.net.ProtocolException(Translator.get("too.new"));
    if (mark == 2) throw new java.net.SocketException("unexpected mark");
    if (mark == 3) throw new java.net.BindException(Translator.get("busy"));
    if (mark == 4) throw new java.net.ConnectException(Translator.get("refused"));
    if (mark == 5) throw new java.io.SyncFailedException("Bad header");
    if (mark == 6) throw new java.io.SyncFailedException("Bad length");
    if (mark == 7) throw new java.io.SyncFailedException("Bad checksum");
  }

  void choose(String nearest) {
    throw new java.util.NoSuchElementException(
        nearest == null ? "No such agent" : Translator.get("did.you.mean")); // want: is used together with
  }

  void validate(Map<String, String> errors, Map<String, String> headers) {
    errors.put("name", Translator.get("name.missing"));
    errors.put("mail", "Not a mail address"); // want: translated
    errors.put("password", Translator.get("password.short"));
    headers.put("User-Agent", "Order client");
  }

  void docking(org.library.Settings settings, org.library.Settings theme) {
    settings.put("Dock.close", Translator.get("close"));
    settings.put("Dock.restore", Translator.get("restore"));
    settings.put("Dock.float", "Detach"); // want: is stored between translated values
    theme.put("Dock.font", "Lucida Grande");
  }
}
