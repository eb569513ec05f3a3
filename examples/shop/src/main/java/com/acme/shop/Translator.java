package com.acme.shop;

import java.text.MessageFormat;
import java.util.ResourceBundle;

public final class Translator {
    private static final ResourceBundle MESSAGES = ResourceBundle.getBundle("messages");

    private Translator() {}

    public static String get(String key, Object... arguments) {
        return MessageFormat.format(MESSAGES.getString(key), arguments);
    }
}
