class Cart {
    void show(boolean isEmpty, String name, java.util.Map<String, String> settings) {
        Translator.get("cart.title");
        Translator.get("cart total");
        Translator.get("long.key");
        Translator.get(Keys.TITLE);
        Translator.get("""
            cart.empty""");
        Translator.get("cart.titel"); // want: did you mean "cart.title"?
        Translator.get("cart.old"); // want: the key "cart.old" is not in messages.properties
        Translator.get("cart.german"); // want: messages_de.properties has it
        Translator.get(Keys.GONE); // want: "cart.gone"
        Translator.get(isEmpty ? "cart.empty" : "cart.full"); // want: "cart.full"
        Translator.get("cart." + (isEmpty ? "empty" : "filled")); // want: "cart.filled"
        Translator.get("cart." + (isEmpty ? "emp" : "ti") + (isEmpty ? "ty" : "tle"));
        Translator.get("cart." + name);
        settings.get("cart.colour");
    }
}
