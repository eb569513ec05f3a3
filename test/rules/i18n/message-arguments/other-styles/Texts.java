import java.util.Locale;
import org.springframework.context.MessageSource;

abstract class Texts {
    enum Language {}

    abstract String percent(String key, Object... arguments);

    abstract String printf(String key, Object... arguments);

    abstract String printf(String key, Language language);

    abstract String icu(Locale locale, String key, Object... arguments);

    abstract String unknown(String key, Object... arguments);

    void show(String name, Locale locale, Language language, MessageSource source) {
        percent("Copied %0 to %1", name, name);
        percent("Copied %0 to %1", name); // want: takes 2 arguments
        printf("share", 5, name);
        printf("share", 5); // want: takes 2 arguments
        printf("named", language);
        icu(locale, "plural", 2, name);
        icu(locale, "plural", 2); // want: takes 2 arguments
        icu(locale, "named", name);
        unknown("one", name, name);
        source.getMessage("one", new Object[] {name}, "Hello", locale);
        source.getMessage("one", new Object[] {name, name}, locale); // want: is given 2
    }
}
