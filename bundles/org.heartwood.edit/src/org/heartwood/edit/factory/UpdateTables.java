package org.heartwood.edit.factory;

import static org.heartwood.edit.factory.FactoryMessages.TEXT;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.heartwood.core.result.Finding;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.PluginField;
import org.heartwood.core.text.Message;
import org.heartwood.report.table.Tabulation;

/** What an update does, as worksheets: every product before and after, the rows that change, and the notices. */
public final class UpdateTables {
    public static final List<String> OF_EFFECTS =
            List.of("product", "before", "after", "activity", "factor", "allocation", "certificates", "other", "state");
    public static final List<String> OF_CHANGES = List.of("change", "process", "code", "name", "field", "was", "now");

    private UpdateTables() {}

    /** Of one of {@link #OF_EFFECTS} or {@link #OF_CHANGES}. */
    public static Message heading(String column) {
        return TEXT.get("update." + column);
    }

    public static List<Tabulation> of(List<Effect> effects, Update update, List<PluginField> declared, Locale locale) {
        return List.of(
                effects(effects, locale),
                changes(update.changes(), declared, locale),
                notices(update.notices(), locale));
    }

    private static Tabulation notices(List<Finding> notices, Locale locale) {
        List<Tabulation.Row> rows = notices.stream()
                .map(notice -> new Tabulation.Row(
                        Tabulation.Look.PLAIN,
                        List.of(
                                new Tabulation.Text(notice.place().text().in(locale)),
                                new Tabulation.Text(notice.message().in(locale)))))
                .toList();
        return new Tabulation(
                TEXT.get("update.notices").in(locale), headings(locale, List.of("place", "notice")), rows, List.of());
    }

    private static Tabulation effects(List<Effect> effects, Locale locale) {
        List<Tabulation.Row> rows = new ArrayList<>();
        for (Effect effect : effects) {
            List<Tabulation.Value> cells = new ArrayList<>(List.of(
                    new Tabulation.Text(effect.product()),
                    new Tabulation.Figure(effect.before().orElse(Double.NaN)),
                    new Tabulation.Figure(effect.after())));
            effect.split().forEach(change -> cells.add(new Tabulation.Figure(change)));
            cells.add(new Tabulation.Text(
                    effect.complete() ? "" : TEXT.get("update.incomplete").in(locale)));
            rows.add(
                    new Tabulation.Row(effect.complete() ? Tabulation.Look.PLAIN : Tabulation.Look.PROVISIONAL, cells));
        }
        return new Tabulation(
                TEXT.get("update.effects").in(locale),
                headings(locale, OF_EFFECTS),
                rows,
                List.of(TEXT.get("update.unit").in(locale)));
    }

    private static Tabulation changes(List<Change> changes, List<PluginField> declared, Locale locale) {
        List<Tabulation.Row> rows = changes.stream()
                .map(change -> Stream.of(
                                change.kind().label(),
                                Message.of(change.process()),
                                Message.of(change.code()),
                                Message.of(change.name()),
                                change.field().map(Field::label).orElse(Message.of("")),
                                change.inWords(change.was(), declared),
                                change.inWords(change.now(), declared))
                        .<Tabulation.Value>map(cell -> new Tabulation.Text(cell.in(locale)))
                        .toList())
                .map(cells -> new Tabulation.Row(Tabulation.Look.PLAIN, cells))
                .toList();
        return new Tabulation(TEXT.get("update.changes").in(locale), headings(locale, OF_CHANGES), rows, List.of());
    }

    private static List<String> headings(Locale locale, List<String> columns) {
        return columns.stream().map(column -> heading(column).in(locale)).toList();
    }
}
