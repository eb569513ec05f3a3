class Question {
  void ask(org.library.Prompt prompt) {
    prompt.negativeText("CANCEL"); // want: argument 1 of Prompt.negativeText
    prompt.mode("MODAL");
  }
}
