package org.heartwood.core.text;

import java.util.Collection;
import java.util.Locale;
import java.util.stream.Collectors;

/** Text whose language is chosen when it is shown, so that one result serves both languages. */
@FunctionalInterface
public interface Message {
    String in(Locale locale);

    /** Text that is the same in every language, such as a name that the user typed. */
    static Message of(String text) {
        return new Bilingual(text, text);
    }

    /** The parts as a list, with the language's own separator. */
    static Message list(Collection<Message> parts) {
        return locale ->
                parts.stream().map(part -> part.in(locale)).collect(Collectors.joining(isChinese(locale) ? "、" : ", "));
    }

    static boolean isChinese(Locale locale) {
        return locale.getLanguage().equals("zh");
    }

    /** Text that comes with data rather than from a message bundle. */
    record Bilingual(String zh, String en) implements Message {
        @Override
        public String in(Locale locale) {
            return isChinese(locale) ? zh : en;
        }
    }
}
