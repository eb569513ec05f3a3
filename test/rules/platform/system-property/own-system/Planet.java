package game;

class Planet {
  String star = System.getProperty("star");
  String line = java.lang.System.getProperty("line.separator"); // want: "line.separator"
}
