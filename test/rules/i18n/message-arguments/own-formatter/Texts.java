import java.text.MessageFormat;

class Texts {
    static String get(String key, Object... arguments) {
        return key;
    }

    static String format(String pattern, Object... arguments) {
        return MessageFormat.format(pattern, arguments);
    }

    static String formatAsWritten(String pattern, Object... arguments) {
        pattern = pattern.replace("'", "''");
        return MessageFormat.format(pattern, arguments);
    }

    static String formatWithName(String pattern, Object... arguments) {
        pattern = pattern.replace("{0}", "Shop");
        return MessageFormat.format(pattern, arguments);
    }

    static String withoutMnemonic(String text) {
        return text;
    }
}
