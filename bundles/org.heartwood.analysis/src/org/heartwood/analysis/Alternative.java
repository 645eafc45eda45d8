package org.heartwood.analysis;

import static org.heartwood.analysis.Breakdowns.TEXT;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.heartwood.core.Calculator;
import org.heartwood.core.Catalog;
import org.heartwood.core.InputException;
import org.heartwood.core.Progress;
import org.heartwood.core.Request;
import org.heartwood.core.factor.Category;
import org.heartwood.core.factor.Factor;
import org.heartwood.core.factor.Grids;
import org.heartwood.core.result.Check;
import org.heartwood.core.result.Finding;
import org.heartwood.core.result.LineResult;
import org.heartwood.core.result.ProcessResult;
import org.heartwood.core.result.Result;
import org.heartwood.core.standard.Activity;
import org.heartwood.core.standard.Standard;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.ProcessEntry;
import org.heartwood.core.study.ProcessRole;
import org.heartwood.core.study.VariantEntry;
import org.heartwood.core.text.Message;
import org.heartwood.core.text.Names;

/**
 * The footprint under another choice of method. For a service life it is the gross emissions less the storage benefit.
 *
 * @param change from the study's own choice; NaN if the study lacks the data for this one
 * @param scope the part of the study's power that another factor applies to, if it is not all of it
 * @param grid that other factor
 */
public record Alternative(
        Topic topic, Message choice, double footprint, double change, Optional<Message> scope, Optional<Factor> grid) {
    private static final int MOST_PROCESSES = 5;
    private static final List<String> BASES = List.of("mass", "volume", "count", "economic");
    private static final List<String> PLANT_BASES = List.of("mass", "hours", "count", "economic");
    private static final List<Integer> LIVES = List.of(2, 5, 10, 15, 20, 25);

    public enum Topic {
        ALLOCATION("allocation"),

        RECYCLING("recycling"),

        ELECTRICITY("electricity"),

        LIFE("life");

        private final String key;

        Topic(String key) {
            this.key = key;
        }

        /** Its name in JSON, which scripts rely on. */
        public String key() {
            return key;
        }

        public Message label() {
            return TEXT.get("topic." + key);
        }
    }

    private Alternative(Topic topic, Message choice, double footprint, double change) {
        this(topic, choice, footprint, change, Optional.empty(), Optional.empty());
    }

    /** The choice with its scope. */
    public Message inFull() {
        return scope.map(part -> TEXT.get("choice.for", choice, part)).orElse(choice);
    }

    public static List<Alternative> of(Catalog catalog, Sensitivity sensitivity) throws InputException {
        return of(catalog, sensitivity, Progress.NONE);
    }

    public static List<Alternative> of(Catalog catalog, Sensitivity sensitivity, Progress progress)
            throws InputException {
        Result own = sensitivity.result();
        // Other grids and GWPs are known in CO2e alone.
        return own.isFootprint() ? of(catalog, own, grids(catalog, own), progress) : List.of();
    }

    /** Those that the study has the data for and that differ from its own choice, with only the grids that serve its site and those that its standard names. */
    static List<Alternative> atTheSite(Catalog catalog, Result own, Progress progress) throws InputException {
        var site = new Site(catalog, own);
        double rounding = 1e-9 * own.figures().beforeCredits();
        var power = new Electricity(catalog, own);
        List<Factor> grids = new ArrayList<>(
                latestGrids(catalog, own).stream().filter(site::isServedBy).toList());
        Site.defaultGrid(catalog, own.standard())
                .filter(usual -> grids.stream().noneMatch(grid -> power.perKwh(grid) == power.perKwh(usual)))
                .ifPresent(grids::add);
        if (own.checks().stream()
                .anyMatch(check -> check.topic() == Check.Topic.RESIDUAL_GRID
                        && check.outcome() != Check.Outcome.NOT_APPLICABLE)) {
            Grids.residual(catalog.libraries()).ifPresent(grids::add);
        }
        return of(catalog, own, grids, progress).stream()
                .filter(alternative -> Math.abs(alternative.change) > rounding)
                .toList();
    }

    private static List<Alternative> of(Catalog catalog, Result own, List<Factor> grids, Progress progress)
            throws InputException {
        progress.begin(TEXT.get("task.alternatives"));
        List<Alternative> alternatives = new ArrayList<>();
        allocations(new Calculator(catalog), own, alternatives, progress.part(0, 0.5));
        for (Choices.Choice method :
                Choices.methods(new Calculations(catalog, own.inventory()), own, progress.part(0.5, 0.75))) {
            Message label = method.lacksEnergyCredit() ? TEXT.get("choice.no-energy", method.label()) : method.label();
            alternatives.add(new Alternative(Topic.RECYCLING, label, method.total(), method.total() - own.footprint()));
        }
        progress.check();
        electricity(catalog, own, grids, alternatives);
        lives(new Calculator(catalog), own, alternatives, progress.part(0.75, 1));
        progress.reached(1);
        return List.copyOf(alternatives);
    }

    private static void allocations(
            Calculator calculator, Result own, List<Alternative> alternatives, Progress progress)
            throws InputException {
        List<ProcessEntry> shared = own.figures().allocated().stream()
                .sorted(Comparator.comparingDouble(process -> -Math.abs(process.direct())))
                .limit(MOST_PROCESSES)
                .map(ProcessResult::process)
                .toList();
        int done = 0;
        for (ProcessEntry process : shared) {
            for (String basis : process.is(ProcessRole.PLANT) ? PLANT_BASES : BASES) {
                List<VariantEntry.Difference> changes =
                        new ArrayList<>(List.of(new VariantEntry.Difference(process.id(), Field.ALLOCATION, basis)));
                process.outputs()
                        .forEach(output ->
                                changes.add(new VariantEntry.Difference(output.id(), Field.ALLOCATION_SHARE, "")));
                Result other = calculator
                        .with(progress.step(done++, shared.size() * BASES.size()))
                        .calculate(own.inventory().with(changes), Request.AS_STUDIED);
                boolean possible = other.findings().stream()
                                .filter(Finding::fault)
                                .count()
                        <= own.findings().stream().filter(Finding::fault).count();
                double footprint = possible ? other.footprint() : Double.NaN;
                alternatives.add(new Alternative(
                        Topic.ALLOCATION,
                        TEXT.get("choice.basis", process.name(), TEXT.get("basis." + basis)),
                        footprint,
                        footprint - own.footprint()));
            }
        }
    }

    private static void electricity(Catalog catalog, Result own, List<Factor> grids, List<Alternative> alternatives) {
        var power = new Electricity(catalog, own);
        for (Factor grid : grids) {
            power.onGrid(grid)
                    .ifPresent(swap -> alternatives.add(new Alternative(
                            Topic.ELECTRICITY,
                            TEXT.get(
                                    "choice.grid",
                                    isDefault(grid, own.standard())
                                            ? TEXT.get("choice.default", grid.name())
                                            : grid.name(),
                                    power.describe(grid),
                                    grid.provenance().kind().label()),
                            own.footprint() + swap.change(),
                            swap.change(),
                            swap.scope(),
                            Optional.of(grid))));
        }
    }

    private static boolean isDefault(Factor grid, Standard standard) {
        return grid.library().equals(standard.library());
    }

    /** The latest factor of each region and kind, the cleanest first. */
    private static List<Factor> latestGrids(Catalog catalog, Result own) {
        var power = new Electricity(catalog, own);
        Map<List<Object>, Factor> latest = new LinkedHashMap<>();
        catalog.libraries().stream()
                .filter(library -> library.general() && !library.byReference())
                .flatMap(library -> library.factors().stream())
                .filter(factor -> factor.category() == Category.ELECTRICITY && !Double.isNaN(power.perKwh(factor)))
                .forEach(factor -> latest.merge(
                        List.of(
                                factor.provenance().region(),
                                factor.provenance().kind()),
                        factor,
                        (kept, other) ->
                                other.provenance().year() > kept.provenance().year() ? other : kept));
        return latest.values().stream()
                .sorted(Comparator.comparingDouble(power::perKwh))
                .toList();
    }

    /** The latest national factor of each kind, the study's own province's, and the cleanest and dirtiest regional grid's. */
    private static List<Factor> grids(Catalog catalog, Result own) {
        List<Factor> latest = latestGrids(catalog, own);
        String region = Names.key(own.inventory().study().get(Field.REGION));
        List<Factor> regional = latest.stream()
                .filter(factor -> factor.provenance().region().matches("[A-Z]{2}-\\w{3,}"))
                .toList();
        return latest.stream()
                .filter(factor -> factor.provenance().region().length() == 2
                        || region.length() > 1
                                && (factor.name().zh().startsWith(region.substring(0, 2))
                                        || Names.key(factor.name().en()).startsWith(region))
                        || !regional.isEmpty()
                                && (factor == regional.get(0) || factor == regional.get(regional.size() - 1)))
                .toList();
    }

    private static void lives(Calculator calculator, Result own, List<Alternative> alternatives, Progress progress)
            throws InputException {
        List<LineResult> benefits = own.figures().memos(Activity.Part.BENEFIT);
        for (int years : benefits.isEmpty() ? List.<Integer>of() : LIVES) {
            Result other = calculator
                    .with(progress.step(LIVES.indexOf(years), LIVES.size()))
                    .calculate(
                            own.inventory()
                                    .with(benefits.stream()
                                            .map(line -> new VariantEntry.Difference(
                                                    line.line().id(), Field.LIFE, String.valueOf(years)))
                                            .toList()),
                            Request.AS_STUDIED);
            double benefit = other.figures().storageBenefit();
            alternatives.add(new Alternative(
                    Topic.LIFE,
                    TEXT.get("choice.life", years),
                    other.figures().gross() - benefit,
                    own.figures().storageBenefit() - benefit));
        }
    }
}
