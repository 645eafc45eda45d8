package org.heartwood.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.heartwood.core.Calculator;
import org.heartwood.core.Catalog;
import org.heartwood.core.InputException;
import org.heartwood.core.Progress;
import org.heartwood.core.Request;
import org.heartwood.core.factor.Factor;
import org.heartwood.core.factor.Provenance;
import org.heartwood.core.gas.GasFlow;
import org.heartwood.core.internal.lookup.GwpSet;
import org.heartwood.core.result.Footprint;
import org.heartwood.core.result.LineResult;
import org.heartwood.core.result.LinkResult;
import org.heartwood.core.result.Result;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Inventory;
import org.heartwood.core.text.Message;
import org.heartwood.core.text.Messages;

/** A result by gas, and by product. */
public final class Breakdowns {
    static final Messages TEXT = new Messages(Breakdowns.class);

    private static final int MOST_PRODUCTS = 40;
    private static final Set<String> USUAL_GASES = Set.of("CO2", "CH4", "N2O");
    private static final String OTHER_GASES = "*";

    /** The letters that tell a refrigerant's isomer, as in HFC-134a. */
    private static final Pattern ISOMER = Pattern.compile("(?<=FC-\\d{2,4})[A-Z]+$");

    /** The kg CO2e of one gas, net and before credits, with the lines that hold some of it. */
    public record Part(Message name, List<LineResult> lines, double value, double beforeCredits) {}

    /** The fraction of a line's figure that is one gas. */
    private record Portion(LineResult line, String gas, double fraction) {}

    /** One product's own result. */
    public record ProductResult(Entry product, Result result) {}

    private Breakdowns() {}

    /** The gross emissions by gas, largest first. A factor in CO2e does not say which gases it holds, and is shown as such. */
    public static List<Part> gases(Catalog catalog, Result result) {
        Footprint figures = result.figures();
        return gases(
                catalog,
                result,
                Stream.concat(
                                figures.contributors().stream(),
                                figures.lines().stream().filter(line -> line.gross() == 0 && line.credit() > 0))
                        .toList());
    }

    /** The same for some of a carbon footprint's lines. */
    public static List<Part> gases(Catalog catalog, Result result, List<LineResult> lines) {
        GwpSet warming = GwpSet.of(catalog, result.standard(), result.pins());
        return lines.stream()
                .flatMap(line -> portions(line, warming))
                .collect(Collectors.groupingBy(Portion::gas, TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(Breakdowns::part)
                .sorted(Comparator.comparingDouble(part -> -Math.abs(part.value())))
                .toList();
    }

    private static Part part(List<Portion> portions) {
        return new Part(
                gasName(portions.get(0).gas),
                portions.stream().map(Portion::line).toList(),
                portions.stream()
                        .mapToDouble(each -> each.fraction * each.line.gross())
                        .sum(),
                portions.stream()
                        .mapToDouble(each -> each.fraction * each.line.beforeCredits())
                        .sum());
    }

    private static Stream<Portion> portions(LineResult line, GwpSet warming) {
        Map<String, Double> gases = line.tabledFactor().map(Factor::gases).orElse(Map.of());
        double whole = warming.weigh(gases);
        if (whole == 0) {
            return Stream.of(new Portion(line, gas(line), 1));
        }
        Map<String, Double> fractions = new TreeMap<>();
        new TreeMap<>(gases)
                .forEach((key, kg) -> fractions.merge(group(key), warming.weigh(Map.of(key, kg)) / whole, Double::sum));
        return fractions.keySet().stream()
                .filter(gas -> fractions.get(gas) != 0)
                .map(gas -> new Portion(line, gas, fractions.get(gas)));
    }

    /** A supply chain has traces of dozens of gases, so only the three usual ones are named. */
    private static String group(String key) {
        if (key.equals(GwpSet.EQUIVALENT)) {
            return "";
        }
        GasFlow gas = GasFlow.ofKey(key);
        return USUAL_GASES.contains(gas.formula()) ? gas.fullId() : OTHER_GASES;
    }

    /** A factor that covers only CO2 says which gas it holds, whatever its unit. */
    private static String gas(LineResult line) {
        boolean co2Only = line.tabledFactor()
                .filter(factor -> factor.provenance().kind() == Provenance.Kind.CO2_ONLY)
                .isPresent();
        return line.activity().gas().isEmpty() && co2Only
                ? GasFlow.CO2.fullId()
                : line.activity().gas();
    }

    private static Message gasName(String id) {
        if (id.isEmpty() || id.equals(OTHER_GASES)) {
            return TEXT.get(id.isEmpty() ? "gas.unsplit" : "gas.others");
        }
        GasFlow gas = GasFlow.ofId(id);
        return gas.biogenic()
                ? TEXT.get("gas.biogenic", gas.formula())
                : Message.of(ISOMER.matcher(gas.formula())
                        .replaceAll(letters -> letters.group().toLowerCase(Locale.ROOT)));
    }

    /** The study's product, then each product that shares a process with another or that nothing draws on, per one of its own unit. */
    public static List<ProductResult> products(Calculator calculator, Result base, Progress progress)
            throws InputException {
        Entry own = base.figures().product();
        Set<String> drawn =
                base.figures().links().stream().map(LinkResult::provider).collect(Collectors.toSet());
        List<Entry> others = base.inventory().processes().stream()
                .filter(process -> !process.entry().has(Field.CUT_OFF))
                .flatMap(process -> process.outputs().stream()
                        .filter(output -> process.outputs().size() > 1 || !drawn.contains(output.id())))
                .filter(output -> output.type() == EntryType.PRODUCT && output != own)
                .limit(MOST_PRODUCTS)
                .toList();
        List<ProductResult> results = new ArrayList<>();
        if (own != null) {
            results.add(new ProductResult(own, base));
        }
        for (Entry product : others) {
            Inventory study = base.inventory()
                    .withStudy(Field.PRODUCT, product.id())
                    .withStudy(Field.FUNCTIONAL_UNIT, "")
                    .withStudy(Field.DECLARED_UNIT, "1 " + product.get(Field.UNIT));
            results.add(new ProductResult(
                    product,
                    calculator
                            .with(progress.step(others.indexOf(product), others.size()))
                            .calculate(study, Request.AS_STUDIED)));
        }
        progress.reached(1);
        return results;
    }
}
