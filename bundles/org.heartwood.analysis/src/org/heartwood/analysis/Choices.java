package org.heartwood.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.heartwood.core.InputException;
import org.heartwood.core.Progress;
import org.heartwood.core.result.Finding;
import org.heartwood.core.result.ProcessResult;
import org.heartwood.core.result.Result;
import org.heartwood.core.result.Severity;
import org.heartwood.core.study.CausalShares;
import org.heartwood.core.study.CircularFootprint;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.ProcessEntry;
import org.heartwood.core.study.ProcessRole;
import org.heartwood.core.study.RecyclingMethod;
import org.heartwood.core.study.Section;
import org.heartwood.core.study.VariantEntry.Difference;
import org.heartwood.core.text.Message;

/**
 * A study under each recycling method and each allocation basis, with all else as it is studied.
 *
 * @param recycling empty if no line states a recycled content or end-of-life shares
 * @param allocation empty if no process is shared
 */
public record Choices(Result own, List<Choice> recycling, List<Choice> allocation) {
    private static final List<String> BASES =
            List.of("mass", "volume", "count", "economic", "area", "energy", "hours", CausalShares.BASIS);

    /** The bases that every study is shown under, whether or not it has the data. */
    private static final Set<String> USUAL = Set.of("mass", "volume", "count", "economic");

    /**
     * Its figures are NaN if the study lacks the data for it.
     *
     * @param studied whether it is the study's own choice
     * @param except the processes that lack the data for this basis, and keep their own
     * @param lacks the first fault that the choice brings
     * @param doubts of a recycling method: the warnings about the lines' recycling values under it
     */
    public record Choice(
            String key,
            Message label,
            boolean studied,
            double beforeCredits,
            double credits,
            double total,
            List<String> except,
            Optional<Finding> lacks,
            List<Finding> doubts) {

        private static Choice of(String key, Message label, boolean studied, Result result, List<String> except) {
            return new Choice(
                    key,
                    label,
                    studied,
                    result.figures().beforeCredits(),
                    result.figures().credits(),
                    result.footprint(),
                    except,
                    Optional.empty(),
                    List.of());
        }

        private static Choice of(RecyclingMethod method, boolean studied, Result result) {
            return new Choice(
                    method.key(),
                    method.label(),
                    studied,
                    result.figures().beforeCredits(),
                    result.figures().credits(),
                    result.footprint(),
                    List.of(),
                    Optional.empty(),
                    result.findings().stream().filter(Choice::doubtsRecycling).toList());
        }

        private static boolean doubtsRecycling(Finding finding) {
            Field field = finding.place().field();
            return finding.severity() == Severity.WARNING && field != null && field.section() == Section.RECYCLING;
        }

        /** Whether a line is burnt for energy, and states none that this method could credit. */
        public boolean lacksEnergyCredit() {
            return doubts.stream().anyMatch(doubt -> doubt.place().field() == Field.RECOVERED_HEAT);
        }

        private static Choice lacking(String key, Message label, Finding fault) {
            return new Choice(
                    key, label, false, Double.NaN, Double.NaN, Double.NaN, List.of(), Optional.of(fault), List.of());
        }
    }

    /** In the indicator of the calculations. A blank variant means the base. */
    public static Choices of(Calculations calculations, String variant, Progress progress) throws InputException {
        var trial = new Trial(calculations, calculations.result(variant, progress.part(0, 0.1)));
        return new Choices(trial.own, trial.methods(progress.part(0.1, 0.4)), trial.bases(progress.part(0.4, 1)));
    }

    /** The recycling methods alone. */
    static List<Choice> methods(Calculations calculations, Result own, Progress progress) throws InputException {
        return new Trial(calculations, own).methods(progress);
    }

    private record Trial(Calculations calculations, Result own) {
        Result with(List<Difference> changes, Progress progress) throws InputException {
            return new Calculations(calculations.catalog(), own.inventory().with(changes))
                    .in(calculations.indicator())
                    .result("", progress);
        }

        /** Those that the study does not have as it is. */
        List<Finding> faults(Result other) {
            Set<List<Object>> known = own.findings().stream()
                    .filter(Finding::fault)
                    .map(Trial::identity)
                    .collect(Collectors.toSet());
            return other.findings().stream()
                    .filter(finding -> finding.fault() && !known.contains(identity(finding)))
                    .toList();
        }

        private static List<Object> identity(Finding fault) {
            return List.of(
                    fault.rule(),
                    fault.place().element(),
                    Optional.ofNullable(fault.place().field()));
        }

        List<Choice> methods(Progress progress) throws InputException {
            List<Choice> choices = new ArrayList<>();
            if (own.inventory().entries().noneMatch(CircularFootprint::appliesTo)) {
                return choices;
            }
            Entry study = own.inventory().study();
            for (RecyclingMethod method : RecyclingMethod.values()) {
                boolean studied = method == RecyclingMethod.of(study);
                Result result = studied
                        ? own
                        : with(
                                List.of(new Difference(study.id(), Field.RECYCLING_METHOD, method.key())),
                                progress.step(choices.size(), RecyclingMethod.values().length));
                List<Finding> faults = faults(result);
                choices.add(
                        faults.isEmpty()
                                ? Choice.of(method, studied, result)
                                : Choice.lacking(method.key(), method.label(), faults.get(0)));
            }
            return choices;
        }

        List<Choice> bases(Progress progress) throws InputException {
            List<ProcessEntry> shared = own.figures().allocated().stream()
                    .map(ProcessResult::process)
                    .toList();
            List<Choice> choices = new ArrayList<>();
            for (String basis : BASES) {
                List<ProcessEntry> fit =
                        shared.stream().filter(process -> suits(process, basis)).toList();
                if (!fit.isEmpty()) {
                    Choice choice = basis(basis, shared, fit, progress.step(BASES.indexOf(basis), BASES.size()));
                    if (choice.lacks.isEmpty() || USUAL.contains(basis)) {
                        choices.add(choice);
                    }
                }
            }
            if (!shared.isEmpty() && choices.stream().noneMatch(Choice::studied)) {
                List<Message> bases = shared.stream()
                        .map(ProcessEntry::basis)
                        .distinct()
                        .map(Field.ALLOCATION::choiceLabel)
                        .toList();
                choices.add(0, Choice.of("as-studied", Message.list(bases), true, own, List.of()));
            }
            return choices;
        }

        private static boolean suits(ProcessEntry process, String basis) {
            return process.basis().equals(basis)
                    || switch (basis) {
                        case "hours" -> process.is(ProcessRole.PLANT);
                        case CausalShares.BASIS ->
                            process.lines().stream().anyMatch(line -> line.has(Field.CAUSAL_SHARES));
                        default -> true;
                    };
        }

        /** The basis in all processes that have the data for it. */
        private Choice basis(String basis, List<ProcessEntry> shared, List<ProcessEntry> fit, Progress progress)
                throws InputException {
            Message label = Field.ALLOCATION.choiceLabel(basis);
            if (shared.stream().allMatch(process -> process.basis().equals(basis))) {
                return Choice.of(basis, label, true, own, List.of());
            }
            List<ProcessEntry> changed = fit;
            while (true) {
                Result result = with(
                        changed.stream()
                                .flatMap(process -> changes(process, basis))
                                .toList(),
                        progress);
                List<Finding> faults = faults(result);
                Set<String> taken = changed.stream().map(ProcessEntry::id).collect(Collectors.toSet());
                if (faults.isEmpty()) {
                    List<String> except = shared.stream()
                            .filter(process -> !taken.contains(process.id()))
                            .map(ProcessEntry::name)
                            .toList();
                    return Choice.of(basis, label, false, result, except);
                }
                Set<String> faulty =
                        faults.stream().map(fault -> fault.place().element()).collect(Collectors.toSet());
                changed = changed.stream()
                        .filter(process -> Stream.of(List.of(process.entry()), process.outputs(), process.lines())
                                .flatMap(List::stream)
                                .noneMatch(entry -> faulty.contains(entry.id())))
                        .toList();
                if (changed.isEmpty() || changed.size() == taken.size()) {
                    return Choice.lacking(basis, label, faults.get(0));
                }
            }
        }

        /** An output's allocation quantity measures its process's own basis, or a plant's hours, and no other. */
        private static Stream<Difference> changes(ProcessEntry process, String basis) {
            if (process.basis().equals(basis)) {
                return Stream.empty();
            }
            List<Field> cleared = switch (basis) {
                case CausalShares.BASIS -> List.of(Field.ALLOCATION_QUANTITY);
                case "area", "energy" -> List.of(Field.ALLOCATION_SHARE, Field.ALLOCATION_QUANTITY);
                default -> List.of(Field.ALLOCATION_SHARE);
            };
            return Stream.concat(
                    Stream.of(new Difference(process.id(), Field.ALLOCATION, basis)),
                    process.outputs().stream()
                            .flatMap(output -> cleared.stream().map(field -> new Difference(output.id(), field, ""))));
        }
    }
}
