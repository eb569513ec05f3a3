package shop;

import java.util.List;

class Separators {
  String line = System.getProperty("line.separator"); // want: "line.separator"
  String file = System.getProperty("file.separator", "/"); // want: "file.separator"
  char path = System.getProperty("path.separator").charAt(0); // want: "path.separator"

  void leftAlone(List<String> defaults) {
    System.getProperty("file.separator"); // want: "file.separator"
    Runnable warm = () -> System.getProperty("path.separator"); // want: "path.separator"
    line = System.getProperty("line.separator", defaults.remove(0)); // want: "line.separator"
    line = System.getProperty(/* as on the host */ "line.separator"); // want: "line.separator"
  }
}
