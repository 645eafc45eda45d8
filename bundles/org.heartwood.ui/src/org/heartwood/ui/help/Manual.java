package org.heartwood.ui.help;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.graphics.ImageData;
import org.heartwood.core.InputException;
import org.heartwood.core.text.Message;

/** The product's README and docs folder, as one language's reader sees them. */
public final class Manual {
    /** A page and one of its headings; "" for its top. */
    public record Address(ManualPage page, String anchor) {}

    private final Path folder;
    private final boolean chinese;
    private final Map<Path, ManualPage> pages = new LinkedHashMap<>();
    private final Map<Path, ImageData> pictures = new HashMap<>();

    private Manual(Path folder, boolean chinese) {
        this.folder = folder;
        this.chinese = chinese;
    }

    /** The docs folder of the running product. */
    public static Path installed() {
        return Path.of(System.getProperty("heartwood.examples")).resolveSibling("docs");
    }

    /** Reads all pages and their pictures, so that turning a page reads no file. */
    public static Manual read(Path docs, Locale locale) throws InputException {
        var manual = new Manual(docs.toAbsolutePath().normalize(), Message.isChinese(locale));
        try (Stream<Path> inside = Files.list(manual.folder);
                Stream<Path> beside = Files.list(manual.folder.resolveSibling(""))) {
            for (Path file : Stream.concat(beside, inside).sorted().toList()) {
                if (file.toString().endsWith(ManualPage.ENGLISH)) {
                    manual.add(new ManualPage(file, Markdown.read(file)));
                }
            }
        } catch (IOException e) {
            throw InputException.of(docs, e, false);
        }
        return manual;
    }

    private void add(ManualPage page) throws IOException {
        pages.put(page.file(), page);
        for (Piece piece : page.pieces()) {
            if (piece instanceof Piece.Picture picture && Files.isRegularFile(picture.file())) {
                try (InputStream in = Files.newInputStream(picture.file())) {
                    pictures.put(picture.file(), new ImageData(in));
                }
            }
        }
    }

    Optional<ImageData> picture(Path file) {
        return Optional.ofNullable(pictures.get(file));
    }

    /** Whether the reader gets this page in English for want of a translation. */
    boolean isUntranslated(ManualPage page) {
        return chinese && !page.isChinese() && !pages.containsKey(page.counterpart());
    }

    /** Each page once, in the reader's language if it can be: the README, the pages as its table lists them, and the rest. */
    public List<ManualPage> contents() {
        List<ManualPage> all = new ArrayList<>();
        Optional.ofNullable(pages.get(folder.resolveSibling("README.md"))).ifPresent(readme -> {
            all.add(readme);
            var tables = new ManualPage(
                    readme.file(),
                    readme.pieces().stream()
                            .filter(Piece.Rows.class::isInstance)
                            .toList());
            tables.links().forEach(link -> follow(readme, link).ifPresent(found -> all.add(found.page())));
        });
        all.addAll(pages.values());
        return all.stream().map(this::inLanguage).distinct().toList();
    }

    private ManualPage inLanguage(ManualPage page) {
        return page.isChinese() == chinese ? page : pages.getOrDefault(page.counterpart(), page);
    }

    /** Where a target such as {@code workbench.md#flows} leads from the docs folder. Empty if the page or heading is not there. */
    public Optional<Address> find(String target) {
        return follow(new ManualPage(folder.resolve("window"), List.of()), target);
    }

    /** Where a link of a page leads. Only one to a translation, or to that page's own original, overrides the reader's language. */
    public Optional<Address> follow(ManualPage from, String link) {
        if (link.contains(":")) {
            return Optional.empty();
        }
        String[] parts = link.split("#", 2);
        String anchor = parts.length > 1 ? parts[1] : "";
        Path file = parts[0].isEmpty()
                ? from.file()
                : from.file().resolveSibling(parts[0]).normalize();
        return Optional.ofNullable(pages.get(file)).flatMap(named -> {
            ManualPage page = parts[0].isEmpty() || named.isChinese() || file.equals(from.counterpart())
                    ? named
                    : inLanguage(named);
            return anchor.isEmpty() ? Optional.of(new Address(page, "")) : heading(page, anchor);
        });
    }

    /** A translation has its original's headings in their order, so an anchor of either language serves for both. */
    private Optional<Address> heading(ManualPage page, String anchor) {
        List<String> own = page.anchors();
        if (own.contains(anchor)) {
            return Optional.of(new Address(page, anchor));
        }
        List<String> other = pages.getOrDefault(page.counterpart(), page).anchors();
        if (!other.contains(anchor)) {
            return Optional.empty();
        }
        return Optional.of(
                other.size() == own.size()
                        ? new Address(page, own.get(other.indexOf(anchor)))
                        : new Address(pages.get(page.counterpart()), anchor));
    }
}
