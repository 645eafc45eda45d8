package org.heartwood.io.sheet.internal;

import static org.heartwood.io.sheet.internal.Table.TEXT;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.heartwood.core.library.DataSet.Sharing;
import org.heartwood.core.result.Notice;
import org.heartwood.core.result.Notices;
import org.heartwood.core.study.Stage;
import org.heartwood.foreign.Amount;
import org.heartwood.foreign.ForeignExchange;
import org.heartwood.foreign.ForeignExchange.Kind;
import org.heartwood.foreign.ForeignFlow;
import org.heartwood.foreign.ForeignProcess;
import org.heartwood.foreign.Provider;

/** Makes a process of one activity of a Brightway workbook. */
final class BrightwayProcess {
    /** Tells ecoinvent's waste, which is sent away as a negative input, from a credit. */
    private static final Pattern WASTE = Pattern.compile(
            "(?i)^treatment of|waste|\\b(scrap|spent|used|sludge|residues?|ash|slag|dust|tailings?|spoil|sewage|leachate|disposal)\\b");

    private static final Pattern UUID = Pattern.compile("\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}");
    private static final Pattern BURDEN =
            Pattern.compile("(?i)technosphere|generic consumption|substitution|biosphere");
    private static final Set<String> UNDOCUMENTED = Set.of(
            "name",
            "reference product",
            "unit",
            "location",
            "categories",
            "type",
            "database",
            "worksheet name",
            "production amount");

    private final BrightwayLayout layout;
    private final BrightwayNodes nodes;
    private final BrightwayParameters.Scope scope;
    private final BrightwayNodes.Node node;
    private final List<Notice> said = new ArrayList<>();
    private final Notices notices = said::add;
    private final List<ForeignProcess.Product> products = new ArrayList<>();
    private final List<ForeignExchange> lines = new ArrayList<>();
    private final boolean namesItself;

    BrightwayProcess(
            BrightwayLayout layout, BrightwayNodes nodes, BrightwayParameters.Scope scope, BrightwayNodes.Node node) {
        this.layout = layout;
        this.nodes = nodes;
        this.scope = scope;
        this.node = node;
        namesItself = node.activity().exchanges.stream()
                .anyMatch(row -> row.stated("type").endsWith("production")
                        && nodes.meant(row).contains(node));
    }

    /** Empty if what it makes may be among the damaged rows, since all its amounts are per that. */
    Optional<ForeignProcess> read() {
        boolean lostProduct = false;
        for (BrightwayFields row : node.activity().exchanges) {
            try {
                add(row);
            } catch (BrightwayFields.Damage e) {
                layout.damage.add(e.notice);
                lostProduct |= !BURDEN.matcher(row.stated("type")).matches();
            }
        }
        BrightwayFields about = node.activity().about;
        if (products.isEmpty()) {
            if (lostProduct) {
                layout.damage.add(about.damage("name", TEXT.get("brightway.no-product")).notice);
                return Optional.empty();
            }
            // In Brightway an activity with no production exchange makes one unit.
            products.add(new ForeignProcess.Product(new ForeignExchange(
                    "", Kind.PRODUCT, node.flow(), Amount.of(1), Provider.UNSTATED, about.place())));
        }
        Map<String, String> documentation = new LinkedHashMap<>();
        about.labels().stream()
                .filter(label -> !UNDOCUMENTED.contains(label))
                .forEach(label -> documentation.put(label.equals("comment") ? "" : label, about.stated(label)));
        String category = Stream.of(node.database(), about.path("categories"))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining("/"));
        return Optional.of(new ForeignProcess(
                node.id(),
                node.stated("name"),
                category,
                node.stated("location"),
                0,
                Stage.PRODUCTION,
                products,
                lines,
                scope.own(),
                Sharing.Method.UNSTATED,
                documentation,
                said,
                about.place()));
    }

    private void add(BrightwayFields row) throws BrightwayFields.Damage {
        row.required("name");
        String type = row.required("type").toLowerCase(Locale.ROOT);
        Amount amount = new BrightwayAmounts(layout, notices, scope).of(row);
        switch (type) {
            case "biosphere" -> elementary(row, amount);
            case "technosphere", "generic consumption" -> line(row, Kind.INPUT, amount);
            case "substitution" -> line(row, Kind.AVOIDED_PRODUCT, amount);
            case "production", "generic production" -> product(row, amount);
            default -> throw row.damage("type", TEXT.get("brightway.type", row.stated("type")));
        }
        if (!row.stated("temporal_distribution").isEmpty()) {
            notices.unplaced("brightway.temporal", row.place(), TEXT.get("brightway.temporal"));
        }
    }

    private void elementary(BrightwayFields row, Amount amount) throws BrightwayFields.Damage {
        row.sound("categories");
        String compartment = row.path("categories");
        String id = UUID.matcher(row.stated("code")).matches() ? row.stated("code") : "";
        var flow = new ForeignFlow(
                id,
                row.stated("name"),
                BrightwayNodes.unit(row.required("unit")),
                Double.NaN,
                compartment,
                row.stated("cas number"));
        boolean taken = compartment.toLowerCase(Locale.ROOT).matches("(natural )?resource.*");
        lines.add(exchange(row, taken ? Kind.RESOURCE : Kind.EMISSION, flow, amount, Provider.UNSTATED));
    }

    /** In Brightway's matrix, making another activity's product is the same as substituting it. */
    private void product(BrightwayFields row, Amount amount) throws BrightwayFields.Damage {
        List<BrightwayNodes.Node> meant = nodes.meant(row);
        boolean listed = meant.size() == 1 && !meant.get(0).isProcess();
        if (!listed && !meant.contains(node) && (namesItself || !products.isEmpty())) {
            line(row, Kind.AVOIDED_PRODUCT, amount);
            notices.assumed("brightway.co-product", row.place(), TEXT.get("brightway.co-product"));
        } else if (amount.formula().isEmpty() && amount.value() == 0) {
            throw row.damage("amount", TEXT.get("brightway.zero"));
        } else {
            products.add(new ForeignProcess.Product(
                    exchange(row, Kind.PRODUCT, (listed ? meant.get(0) : node).flow(), amount, Provider.UNSTATED)));
        }
    }

    private void line(BrightwayFields row, Kind kind, Amount amount) throws BrightwayFields.Damage {
        String location = row.sound("location");
        String product = BrightwayNodes.first(row.sound("reference product"), row.stated("name"));
        List<BrightwayNodes.Node> meant = nodes.meant(row);
        if (meant.size() == 1) {
            BrightwayNodes.Node provider = meant.get(0);
            lines.add(exchange(
                    row,
                    kind,
                    provider.flow(),
                    amount,
                    provider.isProcess() ? new Provider.InModel(provider.id()) : Provider.UNSTATED));
            return;
        }
        var flow = new ForeignFlow("", product, BrightwayNodes.unit(row.required("unit")));
        if (!meant.isEmpty()) {
            notices.unplaced("model.providers", row.place(), TEXT.get("brightway.several"));
        }
        // Beside a formula, the stored amount may be only a placeholder.
        boolean negative =
                amount.value() < 0 || !(amount.value() > 0) && amount.formula().startsWith("-");
        boolean waste =
                negative && WASTE.matcher(row.stated("name") + " " + product).find();
        var provider =
                new Provider.Elsewhere(row.stated("database"), row.stated("name"), location, row.stated("code"), waste);
        if (waste) {
            notices.assumed("brightway.waste", row.place(), TEXT.get("brightway.waste"));
            lines.add(exchange(
                    row,
                    kind == Kind.INPUT ? Kind.WASTE : Kind.AVOIDED_WASTE,
                    flow,
                    BrightwayAmounts.negated(amount),
                    provider));
        } else {
            lines.add(exchange(row, kind, flow, amount, provider));
        }
    }

    private ForeignExchange exchange(
            BrightwayFields row, Kind kind, ForeignFlow flow, Amount amount, Provider provider) {
        String unit = BrightwayNodes.first(BrightwayNodes.unit(row.stated("unit")), flow.unit());
        return new ForeignExchange(
                String.valueOf(products.size() + lines.size()),
                kind,
                flow,
                amount,
                unit,
                unit.equalsIgnoreCase(flow.unit()) ? 1 : Double.NaN,
                provider,
                "",
                ForeignExchange.Quality.NONE,
                row.stated("comment"),
                row.place());
    }
}
