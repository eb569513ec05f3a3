import java.text.MessageFormat;

class Cart {
    private String later;

    void show(javax.swing.JLabel label, String name, int count, Object[] values) {
        Translator.get("none");
        Translator.get("two", name, count);
        Translator.get("two", new Object[] {name, count});
        Translator.get("two", values);
        Translator.get("files", count, name);
        Translator.get("literal");
        Translator.get("unknown", name);
        Translator.get(count == 1 ? "none" : "one", count);
        Translator.get("two", name); // want: the message "two" takes 2 arguments, but is given 1
        Translator.get("two", new Object[] {name}); // want: is given 1
        Translator.get("none", name); // want: takes no arguments, but is given 1
        Translator.get("files", count); // want: takes 2 arguments
        Translator.get("quoted", name); // want: an apostrophe in the message quotes a placeholder
        Translator.get("count", name); // want: needs a number for {0}
        Translator.get("broken", name); // want: a { is never closed
        label.setText(Translator.get("one")); // want: is given none
        String greeting = Translator.get("one"); // want: is given none
        label.setText(greeting);
    }

    void fillAsPartOfMore(javax.swing.JLabel label, String name, int count) {
        MessageFormat.format(Translator.get("one") + " ({1})", name, count);
        MessageFormat.format(count == 0 ? Translator.get("none") : Translator.get("one"), name);
        String chosen = switch (count) {
            case 0 -> Translator.get("none");
            default -> Translator.get("one");
        };
        MessageFormat.format(chosen, name);
        String line = Translator.get("one") + "!"; // want: is given none
        if (count > 1) line = Translator.get("two"); // want: is given none
        label.setText(line);
        showInformation(Translator.get("one")); // want: is given none
        String question;
        question = Translator.get("one");
        MessageFormat.format(question + "?", name);
    }

    void showInformation(String text) {}

    void fillLater(String name) {
        MessageFormat.format(Translator.get("one"), name);
        MessageFormat.format(Translator.get("two"), name); // want: is given 1
        new MessageFormat(Translator.get("one"));
        Translator.get("one").replace("{0}", name);
        later = Translator.get("one");
    }
}
