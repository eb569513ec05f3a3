class Cart {
    private static final String PREFIX = "cart.";

    void show(int count, String name, StringBuilder text) {
        String a = Translator.get("have") + " " + count + " " + Translator.get("items"); // want: glued together
        String b = count + " " + Translator.get("items"); // want: glued together
        String c = Translator.get("have") + " nothing"; // want: glued together
        String d = Translator.get("have").concat(Translator.get("items")); // want: glued together
        text.append(Translator.get("have")).append(' ').append(Translator.get("items")); // want: glued together
        String e = Translator.get("name") + ": " + name;
        String f = Translator.get("label") + " " + name;
        String g = Translator.get("saved") + " " + Translator.get("close");
        String h = "<b>" + Translator.get("name") + "</b> (" + count + ")";
        String i = Translator.get("name") + System.lineSeparator() + Translator.get("items");
        String j = "--name      " + Translator.get("name");
    }

    void keys(String state) {
        Translator.get("state." + state); // want: key is computed
        String key = PREFIX + state;
        Translator.get(key); // want: key is computed
        Translator.get(PREFIX + "title");
        Translator.get(library.Keys.PREFIX + "title");
        Translator.get(state);
    }
}
