package org.heartwood.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Properties;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every message exists in both languages with the same arguments, and every key that the code spells out exists. */
@Tag("source")
class MessagesTest {
    private static final Pattern KEY =
            Pattern.compile("(?:TEXT\\.get|(?<!surface\\.)\\btext|console\\.heading)\\(\\s*\"([\\w.-]+)\"\\s*[,)]");
    private static final Pattern RULE =
            Pattern.compile("\\b(?:fault|blank|warn)\\([^\";]*\"([a-z-]+\\.[a-z-]+)\"\\s*[,)]");
    private static final Pattern ERRATUM = Pattern.compile("\"([ACGPT]\\d+)\"");

    private static Properties load(Path file) throws IOException {
        var properties = new Properties() {
            /** Of two lines with one key, the later would win in silence. */
            @Override
            public Object put(Object key, Object value) {
                assertFalse(containsKey(key), key + " is twice in " + file);
                return super.put(key, value);
            }
        };
        properties.load(new StringReader(Files.readString(file)));
        return properties;
    }

    private static Set<String> found(Pattern pattern, String text) {
        return pattern.matcher(text).results().map(match -> match.group(1)).collect(Collectors.toSet());
    }

    @ParameterizedTest
    @MethodSource("org.heartwood.product.tests.Bundle#all")
    void areCompleteInChineseAndEnglish(Bundle bundle) throws IOException {
        Set<String> keys = new HashSet<>();
        Pattern argument = Pattern.compile("\\{(\\d)}");
        for (Path file : bundle.files("messages.properties")) {
            Properties english = load(file);
            Properties chinese = load(file.resolveSibling("messages_zh.properties"));
            assertEquals(english.stringPropertyNames(), chinese.stringPropertyNames());
            for (String key : english.stringPropertyNames()) {
                assertEquals(found(argument, english.getProperty(key)), found(argument, chinese.getProperty(key)), key);
            }
            keys.addAll(english.stringPropertyNames());
        }
        Set<String> used = new TreeSet<>();
        for (Path file : bundle.files(".java")) {
            String source = Files.readString(file);
            used.addAll(found(KEY, source));
            used.addAll(found(RULE, source.replace("Finding.fault(", "")));
            source.lines()
                    .filter(line -> line.matches(".*(relyOn\\(|String code :).*"))
                    .forEach(line -> found(ERRATUM, line).forEach(code -> used.add("erratum." + code)));
        }
        used.removeAll(keys);
        assertEquals(Set.of(), used);
    }
}
