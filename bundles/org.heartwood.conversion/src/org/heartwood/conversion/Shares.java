package org.heartwood.conversion;

import static org.heartwood.conversion.ModelFile.TEXT;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.heartwood.core.impact.FlowUnits;
import org.heartwood.core.library.DataSet.Sharing;
import org.heartwood.core.result.Notices;
import org.heartwood.core.result.Place;
import org.heartwood.core.study.CausalShares;
import org.heartwood.foreign.Amount;
import org.heartwood.foreign.ForeignExchange;
import org.heartwood.foreign.ForeignFlow;
import org.heartwood.foreign.ForeignProcess;
import org.heartwood.foreign.ForeignProcess.Product;
import org.heartwood.foreign.ParameterScope;
import org.heartwood.foreign.Uncertainty;
import org.heartwood.quantity.Dimension;
import org.heartwood.quantity.Unit;

/**
 * How a study shares a process among its products. The choice is that of a library's default allocation, so that a process
 * counts the same in the foreground and in the background.
 *
 * @param basis the process's allocation, or "" if it has one whole product
 * @param percent of each product, in their order; none if the basis gives the shares
 * @param rest the percentage that the file gives to no product, or ""
 * @param economic whether the percentages are the model's economic shares
 */
record Shares(String basis, List<String> percent, String rest, boolean economic) {
    /** A study takes shares that are so near to a whole. */
    private static final double EXACT = 5e-9;

    private static final double SAME = 1e-12;

    /** Shares that miss a whole by less were rounded, and leave no rest worth an output. */
    private static final double ROUNDING = 1e-5;

    private Shares(String basis, List<String> percent, String rest) {
        this(basis, percent, rest, false);
    }

    /** @param products one for each flow */
    static Shares of(ForeignProcess process, List<Product> products, ParameterScope scope, Notices notices) {
        Place place = process.place();
        Sharing.Method method = process.allocation();
        if (products.size() > 1 && hasOtherShares(method, products)) {
            notices.unplaced("model.allocation", place, TEXT.get("shares.others"));
        }
        if (method == Sharing.Method.CAUSAL && process.hasCausalShares()) {
            if (!products.stream()
                    .allMatch(product -> process.lines().stream()
                            .allMatch(line -> product.causal().containsKey(line.id())))) {
                notices.assumed("model.allocation", place, TEXT.get("shares.causal-missing"));
            }
            return new Shares(CausalShares.BASIS, List.of(), "");
        }
        List<Amount> physical = products.stream()
                .map(product -> scope.settled(product.physical()))
                .toList();
        List<Amount> own = method == Sharing.Method.ECONOMIC
                ? products.stream()
                        .map(product -> scope.settled(product.economic()))
                        .toList()
                : method == Sharing.Method.PHYSICAL ? physical : List.of();
        if (method == Sharing.Method.PHYSICAL && followMasses(own, products, scope)) {
            notices.assumed("model.allocation", place, TEXT.get("shares.as-masses"));
            return new Shares("mass", List.of(), "");
        }
        if (areUsable(own)) {
            Shares shares = stated(own, place, notices);
            return new Shares(
                    shares.basis,
                    shares.percent,
                    shares.rest,
                    method == Sharing.Method.ECONOMIC && !shares.percent.isEmpty());
        }
        if (products.size() == 1) {
            return new Shares("", List.of(), "");
        }
        if (method == Sharing.Method.NONE) {
            notices.assumed("model.allocation", place, TEXT.get("shares.none"));
            return toFirst(products);
        }
        if (areUsable(physical) && physical.stream().allMatch(Amount::isStated)) {
            notices.assumed("model.allocation", place, TEXT.get("shares.physical"));
            return stated(physical, place, notices);
        }
        return byMass(products, scope, place, notices);
    }

    /** Whether both kinds of share are filled in and differ, or one is beside causal shares. */
    private static boolean hasOtherShares(Sharing.Method method, List<Product> products) {
        List<Amount> physical = products.stream().map(Product::physical).toList();
        List<Amount> economic = products.stream().map(Product::economic).toList();
        return method == Sharing.Method.CAUSAL
                        && products.stream()
                                .anyMatch(product -> !product.causal().isEmpty())
                ? areUsable(physical) || areUsable(economic)
                : areUsable(physical) && areUsable(economic) && !physical.equals(economic);
    }

    /** What each product bears of a line, if that has shares of its own; else "". */
    String of(ForeignExchange line, List<Product> products, ParameterScope scope) {
        return basis.equals(CausalShares.BASIS)
                ? CausalShares.join(products.stream()
                        .map(product -> scope.settled(product.causalShare(line)))
                        .map(share -> share.isStated() ? percent(share) : "")
                        .toList())
                : "";
    }

    /** Shares that are all zero are a form that was never filled in. */
    private static boolean areUsable(List<Amount> shares) {
        return shares.stream().noneMatch(share -> share.value() < 0) && sum(shares) > 0;
    }

    /** Whether allocating by mass gives these shares, in every variant and draw. */
    private static boolean followMasses(List<Amount> shares, List<Product> products, ParameterScope scope) {
        double[] masses = masses(products, scope);
        double total = Arrays.stream(masses).sum();
        return products.size() > 1
                && areWeighed(products)
                && IntStream.range(0, masses.length)
                        .allMatch(i -> isFixed(shares.get(i))
                                && isFixed(products.get(i).exchange().amount())
                                && Math.abs(shares.get(i).value() - masses[i] / total) <= SAME);
    }

    private static boolean isFixed(Amount amount) {
        return amount.formula().isEmpty() && amount.uncertainty().equals(Uncertainty.NONE);
    }

    private static double sum(List<Amount> shares) {
        return shares.stream()
                .mapToDouble(Amount::value)
                .filter(Double::isFinite)
                .sum();
    }

    private static Shares stated(List<Amount> stated, Place place, Notices notices) {
        if (!stated.stream().allMatch(Amount::isStated)) {
            notices.assumed("model.allocation", place, TEXT.get("shares.missing"));
        }
        List<Amount> shares = stated.stream()
                .map(share -> share.isStated() ? share : Amount.of(0))
                .toList();
        double sum = sum(shares);
        boolean live = shares.stream().anyMatch(share -> !share.formula().isEmpty());
        String total = live
                ? shares.stream()
                        .map(share -> Cells.text(share, 1))
                        .map(Cells::operand)
                        .collect(Collectors.joining("+", "(", ")"))
                : Cells.number(sum);
        boolean rounded = Math.abs(sum - 1) < ROUNDING;
        if (Math.abs(sum - 1) > EXACT && (rounded || sum > 1)) {
            notices.assumed(
                    "model.allocation", place, TEXT.get(rounded ? "shares.rounded" : "shares.scaled", 100 * sum));
            return new Shares(
                    "percent",
                    shares.stream()
                            .map(share -> "=" + Cells.operand(percent(share)) + "/" + total)
                            .toList(),
                    "");
        }
        List<String> percent = shares.stream().map(Shares::percent).toList();
        if (sum < 1 - EXACT) {
            notices.assumed("model.allocation", place, TEXT.get("shares.rest", 100 * sum));
            return new Shares("percent", percent, live ? "100*(1-" + total + ")" : Cells.number(rest(percent)));
        }
        return shares.size() == 1 && !live ? new Shares("", List.of(), "") : new Shares("percent", percent, "");
    }

    private static double rest(List<String> percent) {
        return percent.stream()
                .map(BigDecimal::new)
                .reduce(BigDecimal.valueOf(100), BigDecimal::subtract)
                .doubleValue();
    }

    /** Moving the point keeps 0.07 from becoming 7.000000000000001. */
    private static String percent(Amount share) {
        return share.formula().isEmpty()
                ? BigDecimal.valueOf(share.value())
                        .movePointRight(2)
                        .stripTrailingZeros()
                        .toPlainString()
                : "100*" + Cells.operand(share.formula());
    }

    private static Shares toFirst(List<Product> products) {
        return new Shares(
                "percent",
                products.stream()
                        .map(product -> product == products.get(0) ? "100" : "0")
                        .toList(),
                "");
    }

    private static Shares byMass(List<Product> products, ParameterScope scope, Place place, Notices notices) {
        double[] masses = masses(products, scope);
        double total = Arrays.stream(masses).sum();
        if (!(total > 0 && Double.isFinite(total))) {
            notices.assumed("model.allocation", place, TEXT.get("shares.no-mass"));
            return toFirst(products);
        }
        notices.assumed("model.allocation", place, TEXT.get("shares.mass"));
        return areWeighed(products)
                ? new Shares("mass", List.of(), "")
                : new Shares(
                        "percent",
                        Arrays.stream(masses)
                                .mapToObj(mass -> Cells.number(100 * mass / total))
                                .toList(),
                        "");
    }

    /** Whether the study knows the mass of each. */
    private static boolean areWeighed(List<Product> products) {
        return products.stream().map(Product::exchange).allMatch(exchange -> {
            StudyUnit unit = StudyUnit.of(exchange, false);
            return !unit.mass(exchange.flow()).isEmpty()
                    || Unit.parse(unit.symbol())
                            .filter(own -> own.is(Dimension.MASS))
                            .isPresent();
        });
    }

    private static double[] masses(List<Product> products, ParameterScope scope) {
        return products.stream()
                .mapToDouble(product -> kilograms(product.exchange(), scope))
                .toArray();
    }

    private static double kilograms(ForeignExchange product, ParameterScope scope) {
        ForeignFlow flow = product.flow();
        return Math.abs(scope.value(product.amount()))
                * product.inReferenceUnit()
                * (Double.isNaN(flow.kilogramsPerUnit())
                        ? FlowUnits.ratio(flow.unit(), "kg")
                        : flow.kilogramsPerUnit());
    }
}
