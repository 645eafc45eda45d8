package org.heartwood.conversion.export;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.heartwood.core.Catalog;
import org.heartwood.core.Exporter;
import org.heartwood.core.InputException;
import org.heartwood.core.Progress;
import org.heartwood.core.internal.calculation.Calculation;
import org.heartwood.core.internal.study.Imported;
import org.heartwood.core.result.Balance;
import org.heartwood.core.result.ProcessResult;
import org.heartwood.core.result.Result;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Inventory;
import org.heartwood.core.study.VariantEntry;
import org.heartwood.core.text.Message;
import org.heartwood.core.text.Messages;
import org.heartwood.foreign.ForeignModel;
import org.heartwood.foreign.ForeignSystem;
import org.heartwood.foreign.ForeignSystem.ParameterSet;
import org.heartwood.foreign.ForeignSystem.Redefinition;
import org.heartwood.foreign.ModelWriter;
import org.heartwood.foreign.StudyModel;

/** Exports a study through a writer of models, and says what of the study a model does not hold. */
public record ModelExporter(ModelWriter writer) implements Exporter {
    static final Messages TEXT = new Messages(ModelExporter.class);
    private static final int MOST_LISTED = 10;

    @Override
    public List<String> extensions() {
        return writer.extensions();
    }

    @Override
    public Export export(Catalog catalog, Inventory study, Result result, String extension, Locale locale)
            throws InputException, IOException {
        var calculation = new Calculation(catalog, result.inventory(), null, Progress.NONE);
        if (!StudyProcesses.canWrite(calculation)) {
            throw new InputException(TEXT.get("unwritable"));
        }
        var processes = new StudyProcesses(catalog, calculation, locale);
        ForeignModel model = processes.model();
        var cases = new StudyCases(catalog, model, locale);
        List<Message> omitted = new ArrayList<>();
        BiConsumer<String, List<Message>> list = (key, names) -> {
            List<String> all =
                    names.stream().map(name -> name.in(locale)).distinct().toList();
            if (!all.isEmpty()) {
                omitted.add(TEXT.get(key, all.size(), all.subList(0, Math.min(MOST_LISTED, all.size()))));
            }
        };
        if (!result.complete()) {
            omitted.add(TEXT.get("omitted.faults"));
        }
        if (hasUnlistedBiogenicCo2(result)) {
            omitted.add(TEXT.get("omitted.biogenic"));
        }
        if (result.figures().carbonStock() != 0) {
            omitted.add(TEXT.get(
                    result.footprint() == result.figures().gross() ? "omitted.storage" : "omitted.benefit",
                    result.figures().gross(),
                    result.footprint()));
        }
        list.accept("omitted.lines", processes.leftOut());
        list.accept(
                "omitted.basis",
                result.figures().allocated().stream()
                        .map(ProcessResult::process)
                        .filter(process -> process.basis().equals("percent") && !Imported.hasEconomicShares(process))
                        .map(process -> Message.of(process.name()))
                        .toList());
        list.accept("omitted.frozen", cases.frozen(result.inventory()));
        list.accept("omitted.spreads", processes.lostSpreads());
        List<ParameterSet> sets = new ArrayList<>();
        List<Message> others = new ArrayList<>();
        for (String name : Stream.concat(
                        Stream.of(VariantEntry.BASE), study.variants().stream().map(VariantEntry::name))
                .toList()) {
            VariantEntry variant = study.variant(name);
            Optional<List<Redefinition>> values = study.variants().isEmpty()
                    ? Optional.of(cases.inputs())
                    : cases.asParameters(new Calculation(catalog, study, variant, Progress.NONE));
            if (values.isEmpty()) {
                others.add(Message.of(name));
            } else if (variant != null || !values.get().equals(cases.inputs())) {
                sets.add(new ParameterSet(name, values.get()));
            }
        }
        list.accept("omitted.variants", others);
        if (result.inventory().study().has(Field.IMPACT_METHOD)) {
            omitted.add(TEXT.get("omitted.method"));
        }
        omitted.add(TEXT.get("omitted.rest"));
        Export written = writer.write(
                new StudyModel(with(model, cases.inputs(), sets), processes.weights(), new FormulaParts()),
                result,
                locale);
        omitted.addAll(0, written.omitted());
        return new Export(written.content(), omitted);
    }

    private static ForeignModel with(ForeignModel model, List<Redefinition> baseline, List<ParameterSet> sets) {
        ForeignSystem one = model.systems().get(0);
        var system = new ForeignSystem(
                one.id(),
                one.name(),
                one.description(),
                one.process(),
                one.product(),
                one.amount(),
                one.unit(),
                one.size(),
                one.links(),
                baseline,
                sets,
                one.place());
        return new ForeignModel(
                model.name(), model.processes(), model.parameters(), List.of(system), List.of(), List.of(), List.of());
    }

    private static boolean hasUnlistedBiogenicCo2(Result result) {
        return result.figures().fromStudies().stream()
                        .map(line -> line.sourceStudy().orElseThrow())
                        .anyMatch(source -> source.biogenicCo2().isPresent()
                                || source.removals().isPresent())
                || result.balances().stream()
                        .anyMatch(balance ->
                                balance.of(Balance.Term.BURNT_LATER) + balance.of(Balance.Term.PACKAGING_BURNT) > 0);
    }
}
