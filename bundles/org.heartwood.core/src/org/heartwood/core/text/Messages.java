package org.heartwood.core.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The {@code messages.properties} and {@code messages_zh.properties} beside a class, in UTF-8. A pattern marks its
 * arguments {0}, {1} and so on; nothing else in it is special, and an argument is never read as a pattern.
 */
public final class Messages {
    private static final Pattern ARGUMENT = Pattern.compile("\\{(\\d)}");

    private final Class<?> anchor;
    private final Map<String, Properties> files = new ConcurrentHashMap<>();

    public Messages(Class<?> anchor) {
        this.anchor = anchor;
    }

    public boolean has(String key) {
        return file("messages").containsKey(key);
    }

    public Set<String> keys() {
        return file("messages").stringPropertyNames();
    }

    /** Arguments may be messages, collections, numbers (shown to six figures) or anything else as its string. */
    public Message get(String key, Object... arguments) {
        return locale -> {
            String english = file("messages").getProperty(key, key);
            String pattern = Message.isChinese(locale) ? file("messages_zh").getProperty(key, english) : english;
            return pattern.indexOf('{') < 0
                    ? pattern
                    : ARGUMENT.matcher(pattern)
                            .replaceAll(match ->
                                    Matcher.quoteReplacement(message(arguments[Integer.parseInt(match.group(1))])
                                            .in(locale)));
        };
    }

    private static Message message(Object argument) {
        if (argument instanceof Message message) {
            return message;
        }
        if (argument instanceof Collection<?> parts) {
            List<Message> messages = new ArrayList<>();
            for (Object part : parts) {
                messages.add(message(Objects.requireNonNull(part)));
            }
            return Message.list(messages);
        }
        return Message.of(argument instanceof Double number ? Numbers.brief(number) : argument.toString());
    }

    private Properties file(String name) {
        return files.computeIfAbsent(name, unused -> {
            var properties = new Properties();
            try (InputStream in = anchor.getResourceAsStream(name + ".properties")) {
                if (in != null) {
                    properties.load(new StringReader(new String(in.readAllBytes(), StandardCharsets.UTF_8)));
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            return properties;
        });
    }
}
