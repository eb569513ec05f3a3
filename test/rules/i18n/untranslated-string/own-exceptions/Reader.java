class Reader {
  void read(int mark) {
    if (mark == 1) throw new Refusal("Bad header");
    if (mark == 2) throw new Refusal("Bad length");
    if (mark == 3) throw new Refusal("Bad checksum");
    if (mark == 4) throw new Refusal("Bad trailer");
  }
}
