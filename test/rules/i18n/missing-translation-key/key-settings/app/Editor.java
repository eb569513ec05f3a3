package app;

class Editor {
    void show(Texts texts) {
        texts.loose("Save File");
        texts.loose("french"); // want: not in app_en.properties
        texts.loose("optional", "Optional");
        texts.prefixed("title");
        texts.prefixed("save_file");
        texts.prefixed("titel"); // want: did you mean "title"?
        texts.second("en", "save_file");
        texts.second("save_file", "en"); // want: the key "en"
        texts.local("near");
        texts.local("far"); // want: "far"
        texts.lost("title"); // want: no file matches i18n/lost*.properties
        texts.bare("anything");
    }
}
