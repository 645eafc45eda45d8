package org.heartwood.format.pdf.internal;

import com.lowagie.text.DocumentException;
import com.lowagie.text.pdf.BaseFont;
import com.lowagie.text.pdf.EmbeddedFont;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.heartwood.core.Catalog;

/** The system's fonts that a report is set in. Each character takes the first that has it. */
final class Fonts {
    /** Regular and bold, by file name in lower case: those of Windows, macOS and Linux. */
    private static final List<List<String>> CHINESE = List.of(
            List.of("msyh.ttc", "msyhbd.ttc"),
            List.of("msyh.ttf", "msyhbd.ttf"),
            List.of("deng.ttf", "dengb.ttf"),
            List.of("simsun.ttc"),
            List.of("notosanscjk-regular.ttc", "notosanscjk-bold.ttc"),
            List.of("notosanscjksc-regular.otf", "notosanscjksc-bold.otf"),
            List.of("sourcehansanssc-regular.otf", "sourcehansanssc-bold.otf"),
            List.of("hiragino sans gb.ttc"),
            List.of("arial unicode.ttf"),
            List.of("wqy-microhei.ttc"),
            List.of("wqy-zenhei.ttc"),
            List.of("droidsansfallbackfull.ttf"));

    private static final List<List<String>> LATIN = List.of(
            List.of("segoeui.ttf", "segoeuib.ttf"),
            List.of("arial.ttf", "arial bold.ttf"),
            List.of("liberationsans-regular.ttf", "liberationsans-bold.ttf"),
            List.of("notosans-regular.ttf", "notosans-bold.ttf"));

    /** They have many symbols, but their letters are too wide for tables. */
    private static final List<List<String>> SYMBOLS =
            List.of(List.of("dejavusans.ttf", "dejavusans-bold.ttf"), List.of("seguisym.ttf"));

    /** {@code thickened} marks a regular font that stands in for a bold one. */
    record Face(BaseFont font, boolean thickened) {}

    /** What is drawn for a character: one of its {@link Shapes}. */
    record Glyph(Face face, int shape, Shapes.Level level) {}

    private final Map<String, Path> files = new TreeMap<>();
    private final List<List<String>> families = new ArrayList<>();
    private final Map<String, Optional<BaseFont>> loaded = new HashMap<>();
    private final Map<Integer, Optional<Glyph>> glyphs = new HashMap<>();

    /** Marks to which Chinese fonts give a whole square: the dot of t·km and the apostrophe, and in English the other punctuation too. */
    private final String narrow;

    Fonts(boolean chinese) {
        narrow = chinese ? "·‘’" : "·‘’“”•…×±";
        String own = System.getenv().getOrDefault("HEARTWOOD_FONTS", "");
        (own.isBlank() ? usualFolders() : Arrays.stream(own.split(File.pathSeparator)))
                .map(Path::of)
                .filter(Files::isDirectory)
                .forEach(this::scan);
        families.addAll(chinese ? CHINESE : LATIN);
        families.addAll(chinese ? LATIN : CHINESE);
        families.addAll(SYMBOLS);
        if (!own.isBlank()) {
            files.keySet().forEach(name -> families.add(List.of(name)));
        }
    }

    private static Stream<String> usualFolders() {
        String home = System.getProperty("user.home");
        return Stream.of(
                System.getenv().getOrDefault("WINDIR", "C:/Windows") + "/Fonts",
                home + "/AppData/Local/Microsoft/Windows/Fonts",
                "/System/Library/Fonts",
                "/Library/Fonts",
                home + "/Library/Fonts",
                "/usr/share/fonts",
                "/usr/local/share/fonts",
                home + "/.local/share/fonts",
                home + "/.fonts");
    }

    private void scan(Path folder) {
        try (Stream<Path> all = Files.walk(folder, 5, FileVisitOption.FOLLOW_LINKS)) {
            all.filter(file -> Catalog.extension(file).matches("tt[fc]|otf"))
                    .forEach(file ->
                            files.putIfAbsent(String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT), file));
        } catch (IOException | UncheckedIOException ignored) {
            // Characters that are left without a font are reported later.
        }
    }

    Optional<Glyph> glyph(int character, boolean bold) {
        return glyphs.computeIfAbsent(
                bold ? -character : character,
                key -> Shapes.of(character).stream()
                        .flatMap(shape ->
                                face(shape, bold).map(face -> new Glyph(face, shape, Shapes.level(character))).stream())
                        .findFirst());
    }

    private Optional<Face> face(int character, boolean bold) {
        // The empty box and the ticked one are of one size only in one font.
        Optional<Face> ticked = character == '□' ? face('☑', bold) : Optional.empty();
        if (ticked.filter(face -> face.font.charExists(character)).isPresent()) {
            return ticked;
        }
        return Stream.concat(
                        narrow.indexOf(character) >= 0
                                ? Stream.concat(LATIN.stream(), SYMBOLS.stream())
                                : Stream.<List<String>>empty(),
                        families.stream())
                .flatMap(family -> Stream.concat(
                        bold && family.size() > 1
                                ? font(family.get(1)).map(font -> new Face(font, false)).stream()
                                : Stream.<Face>empty(),
                        Stream.of(family.get(0))
                                .flatMap(name -> font(name).stream())
                                .map(font -> new Face(font, bold))))
                .filter(face -> face.font.charExists(character))
                .findFirst();
    }

    /** Empty too for a font that is damaged or may not be embedded. */
    private Optional<BaseFont> font(String name) {
        return !files.containsKey(name)
                ? Optional.empty()
                : loaded.computeIfAbsent(name, key -> {
                    String file = files.get(name).toString();
                    try {
                        return Optional.of(
                                EmbeddedFont.of(name.endsWith(".ttc") ? file + "," + simplified(file) : file));
                    } catch (IOException | DocumentException | IndexOutOfBoundsException e) {
                        return Optional.empty();
                    }
                });
    }

    /** A collection may hold Japanese and Korean shapes too. */
    private static int simplified(String collection) throws IOException {
        String[] names = BaseFont.enumerateTTCNames(collection);
        return IntStream.range(0, names.length)
                .filter(i -> names[i].matches("(?i).*sc-.*"))
                .findFirst()
                .orElse(0);
    }
}
