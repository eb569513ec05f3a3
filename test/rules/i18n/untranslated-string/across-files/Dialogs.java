interface Dialogs {
  void warn(String topic, String message);
}
