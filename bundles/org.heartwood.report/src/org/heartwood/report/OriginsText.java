package org.heartwood.report;

import static org.heartwood.report.Draft.TEXT;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.heartwood.core.display.Origins;
import org.heartwood.core.display.Origins.Part;
import org.heartwood.core.text.Message;
import org.heartwood.report.document.Block;

/** The values that ISO 14067 wants stated apart. One that the study has no data for is "not assessed", and never zero. */
record OriginsText(Draft draft, Subject subject) {
    void write() {
        var origins = new Origins(subject.result(), subject.catalog());
        draft.say("origins.lead", draft.numbering.nextTable());
        Draft.Rows table = draft.table(TEXT.get("origins.table", subject.each()), "item", ">figure", "in-footprint");
        boolean unsplit = origins.value(Part.UNSPLIT).isPresent();
        row(table, origins, Part.FOSSIL, "counted");
        if (unsplit) {
            row(table, origins, Part.UNSPLIT, "within");
        }
        row(table, origins, Part.FOSSIL_REMOVALS, "counted");
        row(table, origins, Part.BIOGENIC_OTHER, "counted");
        row(table, origins, Part.LAND_USE, "counted");
        if (origins.value(Part.CREDITS).isPresent()) {
            row(table, origins, Part.CREDITS, "counted");
        }
        table.total(TEXT.get("footprint"), subject.footprint(), "");
        row(table, origins, Part.AIRCRAFT, "within");
        row(table, origins, Part.BIOGENIC_CO2, "apart");
        row(table, origins, Part.BIOGENIC_REMOVALS, "apart");
        List<Message> convention = new ArrayList<>(List.of(TEXT.get("origins.convention")));
        origins.value(Part.WITH_BIOGENIC).ifPresent(value -> {
            String total = subject.number(value);
            table.add(TEXT.get("origins.with-biogenic"), subject.marked(Message.of(total)), "");
            convention.add(TEXT.get(
                    "origins.convention.total",
                    subject.marked(Message.of(total + " kgCO2e")),
                    subject.footprintWithUnit()));
            convention.add(removals(origins));
        });
        OptionalDouble stock = subject.stocks().stream()
                .flatMapToDouble(line -> line.value().stream())
                .reduce(Double::sum);
        row(table, TEXT.get("origins.stock"), stock, "apart");
        if (origins.value(Part.FROM_STUDIES).isPresent()) {
            row(table, origins, Part.FROM_STUDIES, "apart");
        }
        draft.note(
                unsplit
                        ? List.of(TEXT.get("origins.note"), TEXT.get("origins.note.unsplit"))
                        : List.of(TEXT.get("origins.note")));
        draft.add(Block.Tone.BODY, Draft.sentences(convention));
    }

    private static Message removals(Origins origins) {
        OptionalDouble removals = origins.value(Part.BIOGENIC_REMOVALS);
        if (removals.isEmpty()) {
            return TEXT.get("origins.convention.no-removals");
        }
        boolean heldAlone = Math.abs(removals.getAsDouble() + origins.held()) <= 1e-9 * origins.held();
        return TEXT.get(heldAlone ? "origins.convention.held" : "origins.convention.stock");
    }

    private void row(Draft.Rows table, Origins origins, Part part, String treatment) {
        row(table, part.label(), origins.value(part), treatment);
    }

    private void row(Draft.Rows table, Message label, OptionalDouble value, String treatment) {
        table.add(
                label,
                value.isPresent() ? subject.number(value.getAsDouble()) : TEXT.get("origins.not-assessed"),
                value.isPresent() ? TEXT.get("origins.is-" + treatment) : "-");
    }
}
