class OwnFile {
  static class File {}

  String separator = System.getProperty("file.separator"); // want: use File.separator
}
