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
import org.heartwood.analysis.Calculations;
import org.heartwood.analysis.Choices;
import org.heartwood.analysis.Comparison;
import org.heartwood.analysis.Counterparts;
import org.heartwood.analysis.ImpactComparison;
import org.heartwood.analysis.Simulation;
import org.heartwood.analysis.Simulation.Settings;
import org.heartwood.analysis.Simulator;
import org.heartwood.core.Calculator;
import org.heartwood.core.Catalog;
import org.heartwood.core.InputException;
import org.heartwood.core.Progress;
import org.heartwood.core.Request;
import org.heartwood.core.assessment.Assessment;
import org.heartwood.core.assessment.Unassessed;
import org.heartwood.core.impact.Indicator;
import org.heartwood.core.result.Finding;
import org.heartwood.core.result.Result;
import org.heartwood.core.study.Inventory;
import org.heartwood.core.text.Keys;
import org.heartwood.core.text.Names;
import org.heartwood.edit.session.LatestTask;
import org.heartwood.report.ChoicesText;
import org.heartwood.report.ComparisonText;
import org.heartwood.report.Draft;
import org.heartwood.report.UncertaintyText;
import org.heartwood.report.document.Block;
import org.heartwood.ui.Ui;
import org.heartwood.ui.api.Page;
import org.heartwood.ui.api.PageFactory;
import org.heartwood.ui.api.PageSite;
import org.heartwood.ui.impacts.TradeOffs;

/** Which is better, by how much, why, and how sure that is. */
public final class ComparePage extends DocumentPage {
    private enum Subject {
        VARIANTS,
        STUDIES,
        STANDARDS,
        CHOICES
    }

    /** A finished simulation in all indicators. {@code state} is the session's count of calculations. */
    private record Drawn(long state, Calculations calculations, Simulation simulation) {}

    private final Combo subject;
    private final Text runs;
    private final Text seed;
    private final Button fromScores;

    /** Another indicator is shown from the same draws. */
    private volatile Optional<Drawn> drawn = Optional.empty();

    /** Contributes the page. */
    public static final class Factory implements PageFactory {
        @Override
        public Page create(Composite parent, PageSite site) {
            return new ComparePage(parent, site);
        }
    }

    private ComparePage(Composite parent, PageSite site) {
        super(parent, site, "compare");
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
    LatestTask.Stepwise<List<Block>> prepare() throws InputException {
        Subject chosen = subject();
        List.of(runs, seed, fromScores).forEach(control -> control.setEnabled(chosen == Subject.VARIANTS));
        Catalog catalog = session.workspace().catalog();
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
            case CHOICES -> choices(catalog, study);
            case STANDARDS ->
                (progress, soFar) -> {
                    Result own =
                            new Calculator(catalog).with(progress.part(0, 0.1)).calculate(shown, Request.AS_STUDIED);
                    return document(
                                    Optional.empty(),
                                    Comparison.ofStandards(catalog, own, progress.part(0.1, 1)),
                                    "",
                                    Optional.empty())
                            .blocks();
                };
        };
    }

    private LatestTask.Stepwise<List<Block>> choices(Catalog catalog, Inventory study) {
        Calculations calculations =
                new Calculations(catalog, study).in(session.indicator().chosen());
        String variant = session.variant().name();
        Unassessed unassessed = session.indicator().unassessed();
        return (progress, soFar) -> {
            var draft = Draft.window(Ui.locale());
            if (!unassessed.isEmpty()) {
                draft.add(Block.Tone.WARNING, unassessed.describe());
            }
            new ChoicesText(draft, Choices.of(calculations, variant, progress)).write();
            return draft.blocks();
        };
    }

    /** The other open studies may be compared too. */
    @Override
    List<?> sources() {
        return session.workspace().sessions().stream()
                .filter(each -> each == session || subject() == Subject.STUDIES)
                .map(each -> List.of(
                        each.name(), each.calculations(), session.indicator().chosen()))
                .toList();
    }

    private Subject subject() {
        return Subject.values()[subject.getSelectionIndex()];
    }

    private static long whole(Text field, long least, long most) throws InputException {
        String digits = Names.key(field.getText());
        if (!digits.matches("[0-9]{1,18}") || Long.parseLong(digits) < least || Long.parseLong(digits) > most) {
            throw new InputException(TEXT.get("setting.whole", field.getText(), least, most));
        }
        return Long.parseLong(digits);
    }

    private LatestTask.Stepwise<List<Block>> variants(Catalog catalog, Inventory study, Settings settings) {
        long state = session.calculations();
        Indicator indicator = session.indicator().chosen();
        boolean assessed = session.indicator().assessment().isPresent();
        Optional<Drawn> kept = drawn.filter(
                last -> last.state == state && last.simulation.settings().equals(settings));
        return (progress, soFar) -> {
            Calculations calculations = kept.map(Drawn::calculations)
                    .orElseGet(() -> new Calculations(catalog, study))
                    .in(indicator);
            Comparison comparison =
                    Comparison.ofVariants(calculations.results(progress.part(0, 0.1)), progress.part(0.1, 0.1));
            Progress assessing = progress.part(0.1, 0.1);
            Optional<ImpactComparison> impacts = assessed
                    ? Optional.of(ImpactComparison.ofVariants(calculations.assessments(assessing), assessing))
                    : Optional.empty();
            String hint = study.variants().isEmpty() ? "compare.no-variants" : "";
            Function<Optional<Simulation>, Draft> write = simulation -> {
                Draft draft = document(impacts, comparison, hint, simulation);
                draft.add(new Block.Heading(1, text("compare.sure")));
                simulation.ifPresent(done -> UncertaintyText.write(draft, done));
                return draft;
            };
            if (kept.isPresent()) {
                return write.apply(Optional.of(kept.get().simulation.in(indicator)))
                        .blocks();
            }
            Simulator simulator = assessed
                    ? Simulator.inAllIndicators(calculations, settings, progress.part(0.1, 1))
                    : new Simulator(calculations, settings, progress.part(0.1, 1));
            if (simulator.findings().stream().anyMatch(Finding::fault)) {
                Draft draft = write.apply(Optional.empty());
                UncertaintyText.findings(draft, simulator.findings());
                return draft.blocks();
            }
            // One core is left to the window.
            Simulation simulation =
                    simulator.run(Math.max(1, Runtime.getRuntime().availableProcessors() - 1), partial -> {
                        soFar.accept(write.apply(Optional.of(partial)).blocks());
                        return true;
                    });
            drawn = assessed ? Optional.of(new Drawn(state, calculations, simulation)) : Optional.empty();
            return write.apply(Optional.of(simulation)).blocks();
        };
    }

    /** The open studies, each in the variant that it shows, for this one's product and under this one's impact method. */
    private LatestTask.Stepwise<List<Block>> studies(Catalog catalog) {
        Map<String, Inventory> studies = new LinkedHashMap<>();
        Stream.concat(Stream.of(session), session.workspace().sessions().stream())
                .distinct()
                .forEach(each -> {
                    String name = each.variant().id().isEmpty()
                            ? each.name()
                            : text("output.of", each.name(), each.variant().name());
                    studies.put(
                            studies.containsKey(name) ? name + " " + (studies.size() + 1) : name,
                            each.variant().inventory());
                });
        Indicator indicator = session.indicator().chosen();
        boolean assessed = session.indicator().assessment().isPresent();
        Request request = Request.AS_STUDIED.withMethod(session.indicator().method(), "");
        return (progress, soFar) -> {
            Map<String, Result> results = new LinkedHashMap<>();
            Map<String, Assessment> assessments = new LinkedHashMap<>();
            for (var study : Counterparts.inOrderOfTime(Counterparts.ofOneProduct(studies))
                    .entrySet()) {
                Calculator calculator = new Calculator(catalog).with(progress.step(results.size(), studies.size() + 1));
                if (assessed) {
                    assessments.put(study.getKey(), calculator.assess(study.getValue(), request));
                    results.put(study.getKey(), assessments.get(study.getKey()).result(indicator));
                } else {
                    results.put(study.getKey(), calculator.calculate(study.getValue(), Request.AS_STUDIED));
                }
            }
            Progress last = progress.step(studies.size(), studies.size() + 1);
            return document(
                            assessed
                                    ? Optional.of(ImpactComparison.ofStudies(assessments, last.part(0, 0.5)))
                                    : Optional.empty(),
                            Comparison.ofStudies(results, last.part(0.5, 1)),
                            results.size() == 1 ? "compare.no-studies" : "",
                            Optional.empty())
                    .blocks();
        };
    }

    private static Draft document(
            Optional<ImpactComparison> impacts, Comparison comparison, String hint, Optional<Simulation> simulation) {
        var draft = Draft.window(Ui.locale());
        impacts.ifPresent(all -> TradeOffs.write(draft, all));
        var text = new ComparisonText(draft, comparison);
        Indicator indicator = comparison.cases().get(0).result().indicator();
        draft.add(new Block.Heading(
                1, impacts.isEmpty() ? text("compare.which") : text("compare.which-in", indicator.name())));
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
