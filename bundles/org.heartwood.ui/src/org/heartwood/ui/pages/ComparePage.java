package org.heartwood.ui.pages;

import static org.heartwood.ui.Ui.TEXT;
import static org.heartwood.ui.Ui.text;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.heartwood.analysis.Comparison;
import org.heartwood.analysis.Simulation;
import org.heartwood.analysis.Simulation.Settings;
import org.heartwood.analysis.Simulator;
import org.heartwood.core.Calculator;
import org.heartwood.core.Catalog;
import org.heartwood.core.InputException;
import org.heartwood.core.Request;
import org.heartwood.core.result.Finding;
import org.heartwood.core.result.Result;
import org.heartwood.core.study.Inventory;
import org.heartwood.core.text.Keys;
import org.heartwood.core.text.Names;
import org.heartwood.report.ComparisonText;
import org.heartwood.report.Draft;
import org.heartwood.report.UncertaintyText;
import org.heartwood.report.document.Block;
import org.heartwood.runtime.Installation;
import org.heartwood.ui.Documents;
import org.heartwood.ui.Session;
import org.heartwood.ui.StudyEditor;
import org.heartwood.ui.Ui;

/** Which is better, by how much, why, and how sure that is. */
public final class ComparePage extends DocumentPage {
    private enum Subject {
        VARIANTS,
        STUDIES,
        STANDARDS
    }

    private final Combo subject;
    private final Text runs;
    private final Text seed;
    private final Button fromScores;

    public ComparePage(Composite parent, Session session) {
        super(parent, session, "compare");
        subject = list("subject");
        subject.setItems(Arrays.stream(Subject.values())
                .map(each -> text("subject." + Keys.of(each)))
                .toArray(String[]::new));
        subject.select(0);
        runs = field("runs", String.valueOf(Settings.USUAL.runs()));
        seed = field("seed", String.valueOf(Settings.USUAL.seed()));
        fromScores = Ui.named(new Button(settings, SWT.CHECK), "from-scores", text("setting.from-scores"));
        fromScores.setText(text("setting.from-scores"));
        fromScores.setFont(Ui.font(12, false));
        fromScores.addListener(SWT.Selection, event -> rewrite());
    }

    @Override
    Writer prepare() throws InputException {
        Subject chosen = Subject.values()[subject.getSelectionIndex()];
        List.of(runs, seed, fromScores).forEach(control -> control.setEnabled(chosen == Subject.VARIANTS));
        Catalog catalog = Installation.running().catalog();
        Inventory study = session.snapshot();
        Inventory shown = session.variant().inventory();
        return switch (chosen) {
            case VARIANTS ->
                variants(
                        catalog,
                        study,
                        new Settings(
                                (int) whole(runs, 1, Settings.MOST_RUNS),
                                whole(seed, 0, Long.MAX_VALUE),
                                fromScores.getSelection()));
            case STUDIES -> studies(catalog);
            case STANDARDS ->
                show -> show.test(document(
                                Comparison.ofStandards(
                                        catalog, new Calculator(catalog).calculate(shown, Request.AS_STUDIED)),
                                "")
                        .blocks());
        };
    }

    private static long whole(Text field, long least, long most) throws InputException {
        String digits = Names.key(field.getText());
        if (!digits.matches("[0-9]{1,18}") || Long.parseLong(digits) < least || Long.parseLong(digits) > most) {
            throw new InputException(TEXT.get("setting.whole", field.getText(), least, most));
        }
        return Long.parseLong(digits);
    }

    private static Writer variants(Catalog catalog, Inventory study, Settings settings) {
        return show -> {
            var simulator = new Simulator(catalog, study, settings);
            Comparison comparison = Comparison.ofVariants(simulator.results());
            String hint = study.variants().isEmpty() ? "compare.no-variants" : "";
            Function<Optional<Simulation>, List<Block>> write = simulation -> {
                Draft draft = document(comparison, hint, simulation);
                draft.add(new Block.Heading(1, text("compare.sure")));
                simulation.ifPresentOrElse(
                        done -> UncertaintyText.write(draft, done),
                        () -> UncertaintyText.findings(draft, simulator.findings()));
                return draft.blocks();
            };
            // One core is left to the window.
            int threads = Math.max(1, Runtime.getRuntime().availableProcessors() - 1);
            show.test(write.apply(
                    simulator.findings().stream().anyMatch(Finding::fault)
                            ? Optional.empty()
                            : Optional.of(
                                    simulator.run(threads, soFar -> show.test(write.apply(Optional.of(soFar)))))));
        };
    }

    /** Each open study as it is shown, against this one. */
    private Writer studies(Catalog catalog) {
        Map<String, Inventory> studies = new LinkedHashMap<>();
        Stream.concat(Stream.of(session), Documents.all().stream().map(StudyEditor::session))
                .distinct()
                .forEach(each -> {
                    String name = each.variant().id().isEmpty()
                            ? each.name()
                            : text("output.of", each.name(), each.variant().name());
                    studies.put(
                            studies.containsKey(name) ? name + " " + (studies.size() + 1) : name,
                            each.variant().inventory());
                });
        return show -> {
            Map<String, Result> results = new LinkedHashMap<>();
            for (var study : studies.entrySet()) {
                results.put(study.getKey(), new Calculator(catalog).calculate(study.getValue(), Request.AS_STUDIED));
            }
            show.test(document(Comparison.ofStudies(results), results.size() == 1 ? "compare.no-studies" : "")
                    .blocks());
        };
    }

    private static Draft document(Comparison comparison, String hint) {
        return document(comparison, hint, Optional.empty());
    }

    private static Draft document(Comparison comparison, String hint, Optional<Simulation> simulation) {
        var draft = new Draft(Ui.locale());
        var text = new ComparisonText(draft, comparison);
        draft.add(new Block.Heading(1, text("compare.which")));
        if (!hint.isEmpty()) {
            draft.add(Block.Tone.BODY, TEXT.get(hint));
        }
        text.verdicts(simulation);
        text.stages();
        if (comparison.cases().stream().anyMatch(each -> !each.differences().isEmpty())) {
            draft.add(new Block.Heading(1, text("compare.why")));
            text.waterfalls();
        }
        return draft;
    }
}
