package org.heartwood.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each of the user's pages of the manual has a Chinese form that keeps step with it. */
class TranslationsTest {
    /** The developers' pages stay English, and the glossary has both languages. */
    private static final Pattern UNTRANSLATED = Pattern.compile(
            "(architecture|calculation|development|extending.*|writing-plugins|plugin-(fields|window)|speed|validation|glossary)\\.md");

    private static final Pattern LISTING = Pattern.compile("(?ms)^ *```.*?^ *```");
    private static final Pattern HEADING = Pattern.compile("(?m)^#+(?= )");
    private static final Pattern CODE = Pattern.compile("`[^`]+`");

    static List<String> pages() throws IOException {
        try (Stream<Path> files = Files.list(Sheets.CHECKOUT.resolve("docs"))) {
            Stream<String> docs = files.map(file -> file.getFileName().toString())
                    .filter(name -> name.endsWith(".md") && !name.endsWith(".zh.md"))
                    .filter(UNTRANSLATED.asMatchPredicate().negate())
                    .map(name -> "docs/" + name);
            return Stream.concat(Stream.of("README.md"), docs).sorted().toList();
        }
    }

    /** The manual finds a translated heading by its position, so one more or fewer sends links astray. */
    @ParameterizedTest
    @MethodSource("pages")
    void hasATranslationWithItsHeadingsAndItsCode(String page) throws IOException {
        String translation = page.replace(".md", ".zh.md");
        assertTrue(Files.exists(Sheets.CHECKOUT.resolve(translation)), translation + " is missing");
        assertEquals(found(HEADING, page), found(HEADING, translation), "The levels of the headings of " + translation);
        assertEquals(List.of(), codeOnlyIn(page, translation), "Code that " + translation + " lacks");
        assertEquals(List.of(), codeOnlyIn(translation, page), "Code that " + page + " lacks");
    }

    private static List<String> codeOnlyIn(String page, String other) throws IOException {
        List<String> others = found(CODE, other);
        return found(CODE, page).stream().filter(code -> !others.contains(code)).toList();
    }

    /** Outside listings, whose comments may be translated. A line break in a span of code is a space. */
    private static List<String> found(Pattern pattern, String page) throws IOException {
        String text =
                LISTING.matcher(Files.readString(Sheets.CHECKOUT.resolve(page))).replaceAll("");
        return pattern.matcher(text)
                .results()
                .map(match -> match.group().replaceAll("\\s+", " "))
                .toList();
    }
}
