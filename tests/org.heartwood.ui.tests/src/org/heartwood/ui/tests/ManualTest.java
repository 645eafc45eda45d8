package org.heartwood.ui.tests;

import static org.heartwood.ui.tests.Screen.click;
import static org.heartwood.ui.tests.Screen.find;
import static org.heartwood.ui.tests.Screen.get;
import static org.heartwood.ui.tests.Screen.has;
import static org.heartwood.ui.tests.Screen.keys;
import static org.heartwood.ui.tests.Screen.page;
import static org.heartwood.ui.tests.Screen.press;
import static org.heartwood.ui.tests.Screen.type;
import static org.heartwood.ui.tests.Screen.until;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Control;
import org.heartwood.ui.Ui;
import org.heartwood.ui.editor.PageKind;
import org.heartwood.ui.help.Help;
import org.heartwood.ui.help.Manual;
import org.heartwood.ui.help.ManualPage;
import org.heartwood.ui.help.ManualSearch;
import org.heartwood.ui.help.ManualWindow;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(RunningWorkbench.class)
class ManualTest {
    private static final Pattern DIALOG = Pattern.compile(
            "(?<!abstract )class \\w+(<.*>)? extends \\w*(Dialog|Wizard)\\b|new (Dialog|Wizard)\\(.*\\{");

    /** The text of each Java file of the window, by its class. */
    static Map<String, String> sources() throws IOException {
        Map<String, String> sources = new HashMap<>();
        for (String bundle : List.of("ui", "ui.diagram", "app")) {
            try (Stream<Path> files =
                    Files.walk(Manual.installed().resolveSibling("bundles/org.heartwood." + bundle + "/src"))) {
                for (Path file :
                        files.filter(each -> each.toString().endsWith(".java")).toList()) {
                    sources.merge(
                            file.getFileName().toString().replace(".java", ""), Files.readString(file), String::concat);
                }
            }
        }
        return sources;
    }

    @Test
    void everyPlaceAndLinkLeadsToAPageAndHeading() throws Exception {
        Set<String> places = new TreeSet<>(Set.of("org.heartwood.welcome", "org.heartwood.factors"));
        get(() -> Stream.concat(PageKind.all().stream(), Screen.window().views().stream())
                        .map(PageKind::id)
                        .filter(id -> id.matches("org\\.heartwood\\.\\w+"))
                        .toList())
                .forEach(places::add);
        sources().forEach((name, source) -> {
            if (DIALOG.matcher(source).find()) {
                places.add(name);
            }
        });
        assertEquals(places, new TreeSet<>(Help.places().keySet()));
        for (Locale language : List.of(Locale.ENGLISH, Locale.CHINESE)) {
            Manual manual = Manual.read(Manual.installed(), language);
            assertEquals(
                    List.of(),
                    Help.places().values().stream()
                            .filter(target -> manual.find(target).isEmpty())
                            .toList());
            assertEquals(
                    List.of(),
                    manual.contents().stream()
                            .flatMap(page -> page.links().stream()
                                    .filter(link -> link.matches("(docs/)?([\\w.-]+\\.md)?(#.*)?")
                                            && manual.follow(page, link).isEmpty())
                                    .map(link -> page.title() + ": " + link))
                            .toList());
        }
    }

    @Test
    void takesATranslationWhereThereIsOneAndSearchesIt(@TempDir Path folder) throws Exception {
        Path docs = Files.createDirectory(folder.resolve("docs"));
        Files.writeString(
                docs.resolve("a.md"), "# Wood\n\nIts allocation comes later.\n\n## Allocation by mass\n\nBoards.\n");
        Files.writeString(docs.resolve("a.zh.md"), "# 木材\n\n[English](a.md)\n\n## 按质量分配\n\n板材的环境\n负荷。\n");
        Files.writeString(docs.resolve("b.md"), "# Steel\n\n| A | B |\n|---|---|\n| Scrap | `allocation` |\n");
        Manual english = Manual.read(docs, Locale.ENGLISH);
        Manual chinese = Manual.read(docs, Locale.CHINESE);
        assertEquals(
                List.of("Wood", "Steel"),
                english.contents().stream().map(ManualPage::title).toList());
        assertEquals(
                List.of("木材", "Steel"),
                chinese.contents().stream().map(ManualPage::title).toList());
        Manual.Address mass = chinese.find("a.md#allocation-by-mass").orElseThrow();
        assertEquals("按质量分配", mass.anchor());
        assertEquals(
                "Wood", chinese.follow(mass.page(), "a.md").orElseThrow().page().title());
        assertEquals(Optional.empty(), chinese.find("a.md#no-such-heading"));

        assertEquals(List.of("Allocation by mass", "Wood", "Steel"), found(english, "ALLOCATION"));
        assertEquals(List.of("Steel"), found(english, "scrap allocation"));
        assertEquals(List.of(), found(english, "scrap boards"));
        assertEquals(List.of("按质量分配"), found(chinese, "环境负荷"));
        assertEquals(List.of("按质量分配"), found(chinese, "板材如何分配？"));
    }

    private static List<String> found(Manual manual, String question) {
        return new ManualSearch(manual)
                .find(question).stream().map(ManualSearch.Section::heading).toList();
    }

    @Test
    void opensAtThePageInFrontAndIsReadByKeys() {
        press("example wardrobe.lca");
        find("diagram");
        page("inventory");
        keys("F1");
        shows("workbench", "the-inventory");
        assertTrue(note().contains("GB/T 46486"));
        boolean chinese = Ui.locale().getLanguage().equals("zh");
        assertEquals(chinese && !Files.exists(Manual.installed().resolve("workbench.zh.md")), note().contains("英文原文"));
        Screen.capture("manual-inventory");
        // The section's first link is that to the flows.
        keys("Right", "Return");
        shows("workbench", "flows");
        keys("alt+Left");
        shows("workbench", "the-inventory");
        keys("ctrl+f");
        type("monte carlo");
        keys("Return");
        until("a result", () -> !address().page().file().toString().contains("workbench"));
        Screen.capture("manual-search");
        keys("Escape");
        until("no manual", () -> !has("manual-page"));

        Screen.activate();
        page("study");
        click("declared-unit");
        keys("F1");
        shows("workbench", "the-study-page");
        assertTrue(note().contains("6.2"));
        Screen.capture("manual-field");
        keys("Escape");
    }

    @Test
    void opensOverAModalWizard() {
        click("new");
        find("single");
        keys("F1");
        until(
                "the tutorial",
                () -> has("manual-page") && address().page().file().toString().contains("tutorial"));
        assertEquals(
                Ui.locale().getLanguage().equals("zh") ? "绘制第一个研究" : "a-first-study-by-drawing",
                address().anchor());
        Screen.capture("manual-tutorial");
        keys("Escape");
        until("the wizard alone", () -> !has("manual-page") && has("single"));
    }

    private static Manual.Address address() {
        Control page = find("manual-page");
        return get(() -> ((ManualWindow) page.getShell().getData()).address());
    }

    private static String note() {
        var note = (StyledText) find("manual-note");
        return get(note::getText);
    }

    /** In English the anchor is that of the place; a translation has its own. */
    private static void shows(String page, String anchor) {
        until(
                page + "#" + anchor,
                () -> has("manual-page")
                        && get(find("manual-page")::isFocusControl)
                        && address().page().file().getFileName().toString().startsWith(page)
                        && (address().page().isChinese() || address().anchor().equals(anchor)));
    }
}
