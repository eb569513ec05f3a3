package app;

interface Texts {
    String loose(String key);

    String loose(String key, String defaultText);

    String prefixed(String key);

    String second(String language, String key);

    String local(String key);

    String lost(String key);

    String bare(String key);
}
