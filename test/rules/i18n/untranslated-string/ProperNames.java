import javax.swing.*;

class ProperNames {
  void databases() {
    new JComboBox<>(new String[] {"MySQL", "PostgreSQL", "Oracle", "Apache Derby"});
    new JComboBox<>(new String[] {"Options", "MySQL"}); // want: "Options"
  }

  enum Kind {
    Article("Article"),
    OTHER("Something else"), // want: "Something else"
    BOOK(Translator.get("book")),
    THESIS(Translator.get("thesis"));

    Kind(String text) {}
  }
}
