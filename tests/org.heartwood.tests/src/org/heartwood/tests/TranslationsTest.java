package org.heartwood.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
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
    private static final Pattern TITLE = Pattern.compile("(?m)^#+ .*");
    private static final Pattern LINK = Pattern.compile("(?<=]\\()([\\w./-]+\\.md)?(#[^)]+)?(?=\\))");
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

    /** A code host follows a link as it is written, whatever the reader's language. */
    @ParameterizedTest
    @MethodSource("pages")
    void linksItsTranslationToTranslations(String page) throws IOException {
        String translation = page.replace(".md", ".zh.md");
        List<String> astray = new ArrayList<>();
        for (String link : found(LINK, translation)) {
            String[] parts = link.split("#", 2);
            Path target =
                    parts[0].isEmpty() ? Path.of(translation) : Path.of(page).resolveSibling(parts[0]);
            String name = target.normalize().toString();
            boolean english = Files.exists(Sheets.CHECKOUT.resolve(name.replace(".md", ".zh.md")));
            if (english && !link.equals(Path.of(page).getFileName().toString())
                    || parts.length > 1 && !anchors(name).contains(parts[1])) {
                astray.add(link);
            }
        }
        assertEquals(List.of(), astray, "Links of " + translation + " to an English page or to no heading");
    }

    private static List<String> anchors(String page) throws IOException {
        return found(TITLE, page).stream()
                .map(title -> title.toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\p{L}\\p{N}_ -]", "")
                        .strip()
                        .replace(' ', '-'))
                .toList();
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
