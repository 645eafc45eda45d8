package org.heartwood.io.sheet.internal;

import static org.heartwood.io.sheet.internal.Table.TEXT;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.heartwood.core.text.Names;
import org.heartwood.foreign.ForeignFlow;

/** The activities of a Brightway workbook, and which of them an exchange means. */
final class BrightwayNodes {
    /** The names that bw2io gives units. */
    private static final Map<String, String> UNITS = Stream.of("""
            kilogram=kg; gram=g; ton=t; litre=L; cubic meter=m3; normal cubic meter=Nm3; standard cubic meter=Sm3; square meter=m2;
            hectare=ha; meter=m; kilometer=km; kilojoule=kJ; megajoule=MJ; gigajoule=GJ; watt hour=Wh; kilowatt hour=kWh; hour=h;
            unit=piece; p=piece; item(s)=piece; ton kilometer=tkm; ton-kilometer=tkm; metric ton*km=tkm; t*km=tkm;
            kilogram kilometer=kg*km; becquerel=Bq; kilo becquerel=kBq; square meter-year=m2*a; cubic meter-year=m3*a""".split(";\\s+"))
            .map(pair -> pair.split("="))
            .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));

    private static final Pattern NO_PROCESS = Pattern.compile(
            "(?i)product|waste|biosphere|emission|(natural )?resource|inventory indicator|economic|social");

    /** An activity, with the flow that stands for it in other activities. */
    record Node(BrightwayLayout.Activity activity, String id, String database, ForeignFlow flow) {
        String stated(String label) {
            return activity.about.stated(label);
        }

        /** Brightway 2.5 also lists products and elementary flows as activities. */
        boolean isProcess() {
            return !NO_PROCESS.matcher(stated("type")).matches();
        }
    }

    private final List<Node> all = new ArrayList<>();
    private final Map<List<String>, List<Node>> index = new HashMap<>();
    private final Set<String> databases = new HashSet<>();

    BrightwayNodes(BrightwayLayout layout) {
        layout.databases.forEach(database -> databases.add(database.name()));
        Set<String> ids = new HashSet<>();
        for (BrightwayLayout.Activity activity : layout.activities) {
            try {
                Node node =
                        node(activity, layout.databases.get(activity.database).name());
                if (!ids.add(node.id)) {
                    throw activity.about.damage("name", TEXT.get("brightway.activity-twice"));
                }
                all.add(node);
                String name = Names.key(node.stated("name"));
                Stream.of(
                                List.of(name),
                                List.of(name, Names.key(node.stated("location"))),
                                List.of("", "", node.stated("code")))
                        .forEach(key -> index.computeIfAbsent(key, first -> new ArrayList<>())
                                .add(node));
            } catch (BrightwayFields.Damage e) {
                layout.damage.add(e.notice);
            }
        }
    }

    /** What an activity leaves unsaid is taken from its only production exchange, as bw2io does. */
    private static Node node(BrightwayLayout.Activity activity, String database) throws BrightwayFields.Damage {
        BrightwayFields about = activity.about;
        String name = about.required("name");
        List<BrightwayFields> made = activity.exchanges.stream()
                .filter(row -> row.stated("type").equalsIgnoreCase("production"))
                .toList();
        BrightwayFields only = made.size() == 1 ? made.get(0) : about;
        String product =
                first(about.sound("reference product"), only.stated("reference product"), only.stated("name"), name);
        String unit = unit(first(about.sound("unit"), only.stated("unit"), "unit"));
        String id = database + "/"
                + first(
                        about.stated("code"),
                        String.join(
                                "|",
                                name,
                                product,
                                about.sound("location"),
                                unit,
                                about.stated("categories"),
                                about.stated("type")));
        return new Node(activity, id, database, new ForeignFlow(id, product, unit));
    }

    static String first(String... texts) {
        return Stream.of(texts).filter(text -> !text.isEmpty()).findFirst().orElse("");
    }

    static String unit(String name) {
        return UNITS.getOrDefault(name.toLowerCase(Locale.ROOT), name);
    }

    List<Node> all() {
        return all;
    }

    /**
     * Those that agree with all that the exchange states. Its database only decides among several, since bw2io links within a
     * workbook whatever that column says.
     */
    List<Node> meant(BrightwayFields exchange) {
        String database = exchange.stated("database");
        String name = Names.key(exchange.stated("name"));
        String location = Names.key(exchange.stated("location"));
        String product = Names.key(exchange.stated("reference product"));
        String unit = unit(exchange.stated("unit"));
        boolean own = database.isEmpty() || databases.contains(database);
        List<Node> coded = own && !exchange.stated("code").isEmpty()
                ? index.getOrDefault(List.of("", "", exchange.stated("code")), List.of())
                : List.of();
        List<Node> found = !coded.isEmpty()
                ? coded
                : index
                        .getOrDefault(own && location.isEmpty() ? List.of(name) : List.of(name, location), List.of())
                        .stream()
                        .filter(node -> product.isEmpty() || product.equals(Names.key(node.flow.name())))
                        .filter(node -> unit.isEmpty() || unit.equalsIgnoreCase(node.flow.unit()))
                        .toList();
        found = narrowed(found, node -> node.database.equals(database));
        found = narrowed(found, node -> node.stated("categories").equals(exchange.stated("categories")));
        return narrowed(found, node -> !node.isProcess());
    }

    private static List<Node> narrowed(List<Node> nodes, Predicate<Node> preferred) {
        return nodes.stream().anyMatch(preferred)
                ? nodes.stream().filter(preferred).toList()
                : nodes;
    }
}
