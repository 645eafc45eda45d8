package org.heartwood.ui.tests;

import static org.heartwood.ui.tests.Screen.find;
import static org.heartwood.ui.tests.Screen.get;
import static org.heartwood.ui.tests.Screen.page;
import static org.heartwood.ui.tests.Screen.press;
import static org.heartwood.ui.tests.Screen.run;
import static org.heartwood.ui.tests.Screen.settle;
import static org.heartwood.ui.tests.Screen.until;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.heartwood.core.standard.Standard;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Section;
import org.heartwood.edit.table.Column;
import org.heartwood.ui.Ui;
import org.heartwood.ui.editor.PageKind;
import org.heartwood.ui.meanings.Meaning;
import org.heartwood.ui.meanings.Meanings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(RunningWorkbench.class)
class MeaningsTest {
    private static final Pattern MAKES_COLUMNS =
            Pattern.compile("Tables\\.columns\\(|new (Table|Tree)(Viewer)?Column\\(");
    private static final Pattern GIVEN = Pattern.compile("giveColumns\\(([^;]*);|Meaning\\.of\\((\"[^\"]*\")\\)");
    private static final Pattern INPUT = Pattern.compile(
            "named\\(\\s*new (?:Combo\\([^)]*|Text\\((?![^)]*READ_ONLY)[^)]*|Button\\([^)]*(?:CHECK|RADIO))\\),\\s*\"([^\"]+)\",");

    @Test
    void everyFieldAndColumnHasOneInBothLanguages() {
        Stream.concat(
                        Stream.of(Field.values())
                                .filter(field -> field.section() != Section.PLUGINS)
                                .map(Meaning::of),
                        Column.all().stream().map(Meaning::of))
                .forEach(meaning -> {
                    String english = meaning.text().in(Locale.ENGLISH);
                    assertTrue(english.matches("[A-Z].* .*\\."), english);
                    assertTrue(meaning.text().in(Locale.CHINESE).endsWith("。"), english);
                });
    }

    @Test
    void citesTheClauseOfTheStandardThatHasOne() throws Exception {
        String life =
                "The years for which the product keeps its carbon. It weights the storage benefit, under a standard that has one.";
        assertEquals(life, under("gbt-46486", Field.LIFE));
        assertEquals(life, under("iso-14067", Field.LIFE));
        assertTrue(under("anji-bamboo", Field.LIFE).endsWith(", clause 8.2."));
        assertTrue(under("cciasd-floor", Field.LIFE).endsWith(", clause 7.5.2."));
        assertTrue(under("tsnr-001", Field.LIFE).endsWith(", clause 5.2.2.4."));
        assertTrue(under("cpqs-zc005", Field.TIR).endsWith(", clause 8."));
        assertTrue(under("gbt-46486", Field.CERTIFICATE).endsWith(" See GB/T 46486-2025, annex D.2."));
    }

    private static String under(String id, Field field) throws Exception {
        Standard standard = get(Screen::window).workspace().catalog().standard(id);
        return Meaning.of(field).under(Optional.of(standard)).in(Locale.ENGLISH);
    }

    /** This reaches the dialogs, without opening each. */
    @Test
    void theSourceMakesNoInputOrColumnWithoutOne() throws Exception {
        Set<String> lacking = new TreeSet<>();
        ManualTest.sources().forEach((name, source) -> {
            if (MAKES_COLUMNS.matcher(source).find() && !source.contains("Meanings.giveColumn")) {
                lacking.add(name);
            }
            Stream.concat(
                            GIVEN.matcher(source)
                                    .results()
                                    .flatMap(call -> Pattern.compile("\"([^\"]*[^\".])\"")
                                            .matcher(call.group().replaceAll("\"\\w+\\.\"", ""))
                                            .results()),
                            INPUT.matcher(source).results())
                    .map(found -> found.group(1))
                    .filter(key -> Meaning.named(key).isEmpty())
                    .forEach(lacking::add);
        });
        // Tables makes the columns of others, three lists have no headings, and the manual explains itself.
        assertEquals(Set.of("Tables", "FactorsView", "ToDoList", "PaletteTable", "manual-search"), lacking);
    }

    @Test
    void everyInputAndColumnOfThePagesHasOne() {
        press("example wardrobe.lca");
        find("diagram");
        Set<String> lacking = new TreeSet<>();
        for (PageKind kind : get(PageKind::all)) {
            run(() -> Screen.window().editor().orElseThrow().show(kind.id()));
            settle();
            run(() -> collect(Ui.shell(), lacking));
        }
        assertEquals(Set.of(), lacking);

        page("study");
        Point field = Screen.at(find("declared-unit"));
        Screen.send("mousemove", field.x, field.y);
        until(
                "the tooltip",
                () -> String.valueOf(get(find("declared-unit")::getToolTipText))
                        .replace('\n', ' ')
                        .contains(" 6.2"));
    }

    private static void collect(Control control, Set<String> lacking) {
        // The editor of a cell has its column's.
        if (Meanings.isInput(control)
                && Meanings.columns(control.getParent()).isEmpty()
                && Meanings.of(control).isEmpty()) {
            lacking.add(Ui.name(control) + " " + control + " in " + Ui.name(control.getParent()));
        }
        Meanings.columns(control).stream()
                .filter(column ->
                        !column.getText().isEmpty() && Meanings.of(column).isEmpty())
                .forEach(column -> lacking.add(Ui.name(control) + " " + column.getText()));
        if (control instanceof Composite parent) {
            Stream.of(parent.getChildren()).forEach(child -> collect(child, lacking));
        }
    }
}
