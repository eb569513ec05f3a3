class Registry {
  void load(int mark) throws java.io.IOException {
    if (mark == 1) throw new java.io.IOException("Bad header");
    if (mark == 2) throw new java.io.IOException("Bad length");
    if (mark == 3) throw new java.io.IOException("Bad checksum");
    if (mark == 4) throw new java.io.IOException("Bad trailer");
    if (mark == 5) throw new java.io.IOException("Bad version");
    if (mark == 6) throw new java.io.IOException("Bad padding");
  }

  void rename(String name) {
    if (name.isEmpty()) throw new Refusal("The name is empty"); // want: new Refusal
    if (name.isBlank()) throw new Refusal(Translator.get("name.blank"));
  }
}
