package org.heartwood.report;

import static org.heartwood.report.Draft.TEXT;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.heartwood.core.factor.Factor;
import org.heartwood.core.result.Balance;
import org.heartwood.core.result.FactorRank;
import org.heartwood.core.result.Footprint;
import org.heartwood.core.result.LineResult;
import org.heartwood.core.result.Result;
import org.heartwood.core.study.CircularFootprint;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.core.text.Message;
import org.heartwood.core.text.Numbers;
import org.heartwood.report.document.Block;
import org.heartwood.report.document.Block.Tone;

/** The balances, and how far the figures rest on records and on the better sources of factors. The {@code check} command prints the same. */
public record BalanceText(Draft draft, Result result) {
    private static final int MOST_LINES = 20;
    private static final Set<Balance.Term> OF_PACKAGING = Set.of(
            Balance.Term.PACKAGING,
            Balance.Term.PACKAGING_RECYCLED,
            Balance.Term.PACKAGING_BURNT,
            Balance.Term.PACKAGING_DISPOSED);

    public void write() {
        balances();
        ranks();
        evidence();
    }

    private void balances() {
        if (result.balances().isEmpty()) {
            return;
        }
        Footprint figures = result.figures();
        List<Message> lead = new ArrayList<>(List.of(TEXT.get("balance.lead", Units.per(figures.per()))));
        if (figures.processes().stream()
                        .filter(each -> !each.process().isDownstream())
                        .count()
                > 1) {
            lead.add(TEXT.get("balance.lead.processes"));
        }
        if (result.balances().stream().anyMatch(balance -> balance.of(Balance.Term.CO_PRODUCTS) != 0)) {
            lead.add(TEXT.get("balance.lead.whole"));
        } else if (figures.allocates()) {
            lead.add(TEXT.get("balance.lead.shared"));
        }
        if (has(EntryType.PACKAGING)
                && result.balances().stream().anyMatch(balance -> balance.kind() == Balance.Kind.MASS)) {
            lead.add(TEXT.get("balance.lead.packaging"));
        }
        if (result.balances().stream().anyMatch(BalanceText::passesTheGate)) {
            lead.add(TEXT.get("balance.lead.life"));
        }
        draft.add(Tone.BODY, Draft.sentences(lead));
        result.balances().forEach(this::balance);
    }

    private static boolean passesTheGate(Balance balance) {
        return Stream.of(
                                Balance.Term.RELEASED_LATER,
                                Balance.Term.DISPOSED,
                                Balance.Term.RECYCLED,
                                Balance.Term.BURNT_LATER)
                        .anyMatch(term -> balance.of(term) > 0)
                || OF_PACKAGING.stream().anyMatch(term -> balance.of(term) > 0);
    }

    private boolean has(EntryType... types) {
        return result.figures().lines().stream()
                .anyMatch(line -> line.activityData() != 0 && line.activity().isOwn(types));
    }

    /** How each starred figure is estimated. */
    private List<Message> estimates(Balance balance) {
        return balance.items().stream()
                .filter(Balance.Item::estimated)
                .flatMap(item -> switch (balance.kind()) {
                    case MASS -> Stream.of("mass");
                    case BIOGENIC_CARBON ->
                        Stream.of(
                                item.term() == Balance.Term.BIOMASS_FUEL
                                        ? "bought"
                                        : result.figures().carbonStock() > 0
                                                        && item.term() != Balance.Term.WASTE
                                                        && !OF_PACKAGING.contains(item.term())
                                                ? "as-stored"
                                                : "usual-carbon");
                    case ENERGY -> heatContents(item.term());
                })
                .distinct()
                .map(key -> TEXT.get("balance.estimated." + key))
                .toList();
    }

    private Stream<String> heatContents(Balance.Term term) {
        return switch (term) {
            case BIOMASS_FUEL -> Stream.of("biomass");
            case FUEL, VEHICLE_FUEL -> Stream.of("fuel");
            case HEAT ->
                Stream.concat(
                        Stream.of("steam").filter(any -> has(EntryType.HEAT, EntryType.STEAM)),
                        Stream.of("hot-water").filter(any -> has(EntryType.HOT_WATER)));
            default -> Stream.of("steam");
        };
    }

    private void balance(Balance balance) {
        List<ToDoubleFunction<Balance.Item>> figures = balance.hasDryBasis()
                ? List.of(Balance.Item::amount, Balance.Item::dry)
                : List.of(Balance.Item::amount);
        List<Block.Column> columns = new ArrayList<>(List.of(draft.column("direction"), draft.column("item")));
        columns.add(new Block.Column(draft.text("balance.amount", balance.kind().unit()), true));
        if (balance.hasDryBasis()) {
            columns.add(draft.column(">dry-mass"));
        }
        Draft.Rows table = draft.table(balance.kind().label(), columns);
        double scale = Math.max(balance.inputs(Balance.Item::amount), balance.outputs(Balance.Item::amount));
        for (Balance.Item item : balance.items()) {
            Message label = item.estimated()
                    ? TEXT.get("balance.starred", item.term().label())
                    : item.term().label();
            List<Object> cells =
                    new ArrayList<>(List.of(TEXT.get(item.term().isInput() ? "balance.in" : "balance.out"), label));
            figures.forEach(figure -> cells.add(draft.number(figure.applyAsDouble(item), scale)));
            table.add(Tone.BODY, cells);
        }
        double water = waterLost(balance);
        if (water > 0) {
            table.add(TEXT.get("balance.out"), TEXT.get("balance.water"), draft.number(water, scale), "-");
        }
        double left = balance.remainder(Balance.Item::amount) - water;
        // An excess below the last digit of the table is only rounding.
        boolean excess = left < 0 && Numbers.aligned(left, scale).matches(".*[1-9].*");
        List<Object> cells = new ArrayList<>(
                List.of(TEXT.get("balance.difference"), excess ? TEXT.get("balance.excess") : remainder(balance)));
        cells.add(draft.number(left, scale));
        if (balance.hasDryBasis()) {
            cells.add(draft.number(balance.remainder(Balance.Item::dry), scale));
        }
        table.add(Tone.STRONG, cells);
        if (balance.kind() == Balance.Kind.BIOGENIC_CARBON
                && !balance.inputLines().isEmpty()) {
            draft.note(
                    "balance.biomass",
                    Draft.some(
                            draft.distinct(balance.inputLines().stream().map(line -> Message.of(line.name()))),
                            MOST_LINES));
        }
        if (balance.kind() == Balance.Kind.MASS) {
            MassGap.sharedWaste(result).ifPresent(note -> draft.note(List.of(note)));
        }
        if (balance.items().stream().anyMatch(Balance.Item::estimated)) {
            draft.note("balance.estimated", Draft.sentences(estimates(balance)));
        }
        if (balance.kind() == Balance.Kind.BIOGENIC_CARBON
                && result.figures().lines().stream()
                        .anyMatch(line -> line.step(Field.BOILER_EFFICIENCY).isPresent())) {
            draft.note("balance.released-in-part");
        }
        if (!balance.unknown().isEmpty()) {
            draft.note(
                    "balance.unknown",
                    Draft.some(
                            draft.distinct(balance.unknown().stream().map(line -> Message.of(line.name()))),
                            MOST_LINES));
        }
    }

    /** With no carbon stock, the product's own carbon is part of what is left. */
    private Message remainder(Balance balance) {
        return balance.kind() == Balance.Kind.BIOGENIC_CARBON
                        && result.figures().carbonStock() == 0
                        && !passesTheGate(balance)
                ? TEXT.get("balance.unstored")
                : balance.kind().remainder();
    }

    /** The stated moisture that does not come out again. It can only account for mass that is missing. */
    private static double waterLost(Balance balance) {
        double missing = balance.remainder(Balance.Item::amount);
        return balance.hasDryBasis() ? Math.max(0, missing - Math.max(0, balance.remainder(Balance.Item::dry))) : 0;
    }

    /** The emissions by the rank of their factors. With those that have no factor, and the credits, they add up to the total. */
    private void ranks() {
        Footprint figures = result.figures();
        double all = figures.beforeCredits();
        if (all == 0) {
            return;
        }
        Set<String> borrowed = result.borrowed().stream().map(Factor::library).collect(Collectors.toSet());
        Map<FactorRank, Double> sums = new EnumMap<>(FactorRank.class);
        double direct = 0;
        for (LineResult line : figures.lines()) {
            double emitted = line.beforeCredits();
            Optional<FactorRank> rank =
                    Lines.rank(line, result.standard(), factor -> borrowed.contains(factor.library()));
            if (rank.isEmpty()) {
                direct += emitted;
            } else if (emitted > 0) {
                sums.merge(rank.get(), emitted, Double::sum);
            }
        }
        Draft.Rows table = draft.table(TEXT.get("rank.table"), "factor-rank", ">kg", ">percent");
        sums.forEach((rank, sum) -> table.add(rank.label(), draft.number(sum, all), Digits.percent(sum, all)));
        if (direct > 0) {
            table.add(TEXT.get("rank.none"), draft.number(direct, all), Digits.percent(direct, all));
        }
        boolean credited = figures.credits() > 0;
        table.total(
                TEXT.get(credited ? "rank.before-credits" : "total"), draft.number(all, all), Digits.percent(all, all));
        if (credited) {
            table.add(TEXT.get("rank.credits"), draft.number(-figures.credits(), all), "");
            table.total(TEXT.get("total"), draft.number(figures.gross(), all), "");
        }
    }

    /** A credit needs its record as much as an emission, so the lines are chosen by their size. */
    private void evidence() {
        Footprint figures = result.figures();
        List<Footprint.Unevidenced> lacking = figures.withoutEvidence();
        if (lacking.isEmpty()) {
            draft.say("unevidenced.none");
            return;
        }
        Map<String, List<LineResult>> byLine = figures.lines().stream()
                .collect(Collectors.groupingBy(line -> line.line().id()));
        Function<Footprint.Unevidenced, List<LineResult>> parts =
                each -> byLine.get(each.line().id());
        double all = figures.beforeCredits();
        boolean credited = lacking.stream().anyMatch(each -> LineResult.credits(parts.apply(each)) > 0);
        Draft.Rows table = credited
                ? draft.table(TEXT.get("unevidenced.table"), "process", "item", ">kg", ">percent", ">credit-kg")
                : draft.table(TEXT.get("unevidenced.table"), "process", "item", ">kg", ">percent");
        BiConsumer<List<Object>, List<LineResult>> row = (names, lines) -> {
            double emitted = LineResult.beforeCredits(lines);
            double credit = LineResult.credits(lines);
            List<Object> cells = new ArrayList<>(names);
            cells.add(emitted > 0 ? draft.number(emitted, all) : "-");
            cells.add(emitted > 0 ? Digits.percent(emitted, all) : "-");
            if (credited) {
                cells.add(credit > 0 ? draft.number(-credit, all) : "-");
            }
            table.add(cells.toArray());
        };
        lacking.stream()
                .limit(MOST_LINES)
                .sorted(Comparator.comparingDouble(each -> -LineResult.beforeCredits(parts.apply(each))))
                .forEach(each -> {
                    Entry line = each.line();
                    row.accept(
                            List.of(
                                    Lines.laterStage(line)
                                            .map(stage -> TEXT.get(
                                                    "bracket", each.process().name(), stage))
                                            .orElse(Message.of(each.process().name())),
                                    line.has(Field.PROVIDER) ? TEXT.get("records.haulage", line.name()) : line.name()),
                            parts.apply(each));
                });
        if (lacking.size() > MOST_LINES) {
            row.accept(
                    List.of("", TEXT.get("unevidenced.rest", lacking.size() - MOST_LINES)),
                    lacking.stream()
                            .skip(MOST_LINES)
                            .flatMap(each -> parts.apply(each).stream())
                            .toList());
        }
        List<Message> notes = new ArrayList<>();
        Lines.extras(figures.lines().stream().filter(LineResult::lacksEvidence).toList())
                .ifPresent(notes::add);
        if (lacking.stream().anyMatch(each -> CircularFootprint.appliesTo(each.line()))) {
            notes.add(TEXT.get("unevidenced.recycling"));
        }
        if (figures.credits() > 0) {
            notes.add(TEXT.get("unevidenced.credits"));
        }
        draft.note(notes);
    }
}
