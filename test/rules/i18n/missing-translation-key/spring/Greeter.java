import java.util.Locale;
import org.springframework.context.MessageSource;

class Greeter {
    void greet(MessageSource source, Locale locale, Exception failure) {
        source.getMessage("greeting", null, locale);
        source.getMessage("farewell", null, locale); // want: "farewell"
        source.getMessage("farewell", null, "Goodbye", locale);
        failure.getMessage();
    }
}
