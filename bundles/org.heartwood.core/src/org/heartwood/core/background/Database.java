package org.heartwood.core.background;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.heartwood.core.library.DataSet;
import org.heartwood.core.library.Doubt;
import org.heartwood.core.text.Names;
import org.heartwood.engine.SparseSystem;
import org.heartwood.quantity.Unit;

/** A database linked and solved: one transposed solve for each gas gives the factors of all its products. */
public final class Database {
    /** An input that several data sets could provide. */
    public record Choice(DataSet consumer, DataSet.Flow flow, List<Product> makers, Optional<Product> chosen) {}

    private static final List<String> ALWAYS_LISTED = List.of("CO2", "CO2 biogenic", "CH4", "CH4 biogenic", "N2O");

    /** Past so many in one loop, all of it is given up. */
    private static final int MOST_CULPRITS = 40;

    private final Linking linking;
    private final List<Product> products = new ArrayList<>();
    private final Map<String, Product> byId = new HashMap<>();
    private final Map<String, List<Product>> makers = new HashMap<>();
    private final List<Choice> choices = new ArrayList<>();

    /** The data sets' releases are those that {@link Gathered} has kept: kg of a gas, by its key. */
    Database(List<DataSet> dataSets, Linking linking) {
        this.linking = linking;
        List<List<Product>> grouped = new ArrayList<>();
        for (DataSet dataSet : dataSets) {
            int first = products.size();
            dataSet.outputs().forEach(output -> products.add(new Product(dataSet, output, products.size())));
            grouped.add(List.copyOf(products.subList(first, products.size())));
        }
        Map<String, Long> perId = products.stream()
                .collect(Collectors.groupingBy(product -> product.dataSet.id(), Collectors.counting()));
        for (Product product : products) {
            product.id = Names.key(product.dataSet.id()
                    + (perId.get(product.dataSet.id()) > 1
                            ? "/" + product.flow().id()
                            : ""));
            byId.put(product.id, product);
            makers.computeIfAbsent(product.flow().id(), key -> new ArrayList<>())
                    .add(product);
        }
        grouped.forEach(own -> Shares.assign(own, linking.allocation()));
        grouped.forEach(this::link);
        solve();
        spreadDoubts();
    }

    public List<Product> products() {
        return Collections.unmodifiableList(products);
    }

    public Optional<Product> product(String id) {
        return byId.containsKey(id) ? Optional.of(byId.get(id)) : Optional.empty();
    }

    public List<Choice> choices() {
        return Collections.unmodifiableList(choices);
    }

    private void link(List<Product> own) {
        DataSet dataSet = own.get(0).dataSet;
        List<DataSet.Remark> remarks = new ArrayList<>(dataSet.remarks());
        List<Product.Draw> draws = new ArrayList<>();
        for (DataSet.Input input : dataSet.inputs()) {
            provider(dataSet, input, remarks).ifPresent(provider -> {
                // A negative input of a negative product is waste that is sent to its treatment.
                double amount = input.amount()
                        * ratio(input.flow().unit(), provider.flow().unit())
                        * (input.waste() ? 1 : Math.signum(provider.output.amount()));
                if (Double.isFinite(amount)) {
                    draws.add(new Product.Draw(provider, amount));
                } else {
                    remarks.add(new DataSet.Remark(
                            Doubt.UNREADABLE, input.flow().name().en()));
                }
            });
        }
        for (Product product : own) {
            double scale = product.share / Math.abs(product.output.amount());
            if (scale != 0 && product.hasFactor()) {
                remarks.forEach(remark -> product.doubt(remark.doubt(), remark.subject()));
                draws.forEach(draw -> product.draws.add(new Product.Draw(draw.provider(), draw.amount() * scale)));
                dataSet.releases()
                        .forEach(
                                release -> product.direct.merge(release.name(), release.amount() * scale, Double::sum));
            }
        }
    }

    static double ratio(String from, String to) {
        return from.equals(to)
                ? 1
                : Unit.parse(from)
                        .flatMap(one -> Unit.parse(to)
                                .filter(other -> other.is(one.dimension()))
                                .map(other -> one.size() / other.size()))
                        .orElse(Double.NaN);
    }

    private Optional<Product> provider(DataSet consumer, DataSet.Input input, List<DataSet.Remark> remarks) {
        String flow = input.flow().id();
        List<Product> able = makers.getOrDefault(flow, List.of()).stream()
                .filter(maker -> input.waste() ? maker.isTreatment() : !maker.output.treated())
                .toList();
        Function<String, Optional<Product>> named = id -> id.isEmpty()
                ? Optional.empty()
                : able.stream().filter(maker -> maker.dataSet.id().equals(id)).findFirst();
        Optional<Product> stated = named.apply(input.provider());
        // A step that takes in as much of its product as it gives out, such as cutting, cannot be its own source.
        List<Product> likely = able.stream()
                .filter(maker -> maker.dataSet != consumer
                        || Math.abs(input.amount()
                                        * ratio(
                                                input.flow().unit(),
                                                maker.flow().unit()))
                                < Math.abs(maker.output.amount()))
                .toList();
        Optional<Product> provider = linking.choice(consumer.id(), flow)
                .flatMap(named)
                .or(() -> stated)
                .or(() -> linking.link() == Linking.Link.DEFAULTS ? Optional.empty() : only(likely))
                .or(() -> linking.link() != Linking.Link.REGIONAL
                                || consumer.region().isEmpty()
                        ? Optional.empty()
                        : only(able.stream()
                                .filter(maker ->
                                        maker.dataSet.region().equals(consumer.region()) && maker.dataSet != consumer)
                                .toList()))
                .or(() -> linking.choice("", flow).flatMap(named));
        if (stated.isEmpty() && able.size() > (linking.link() == Linking.Link.DEFAULTS ? 0 : 1)) {
            choices.add(new Choice(consumer, input.flow(), able, provider));
        }
        if (stated.isEmpty() && !input.provider().isEmpty()) {
            remarks.add(new DataSet.Remark(
                    Doubt.PROVIDER_MISSING, input.flow().name().en()));
        }
        if (provider.isEmpty()) {
            remarks.add(new DataSet.Remark(
                    likely.size() > 1 ? Doubt.PROVIDERS : Doubt.CUT_OFF,
                    input.flow().name().en()));
        }
        return provider;
    }

    private static Optional<Product> only(List<Product> able) {
        return able.size() == 1 ? Optional.of(able.get(0)) : Optional.empty();
    }

    private void solve() {
        products.stream()
                .filter(product -> product.draws.stream().anyMatch(draw -> !Double.isFinite(draw.amount()))
                        || !product.direct.values().stream().allMatch(Double::isFinite))
                .forEach(product -> withdraw(product, Doubt.UNREADABLE));
        SparseSystem system = system();
        for (int round = 0; !system.unsolvableLoops().isEmpty(); round++) {
            for (int[] members : system.unsolvableLoops()) {
                List<Product> loop =
                        Arrays.stream(members).mapToObj(products::get).toList();
                (round < MOST_CULPRITS ? List.of(Culprit.of(loop)) : loop)
                        .forEach(product -> withdraw(product, Doubt.LOOP));
            }
            system = system();
        }
        Set<String> gases = new TreeSet<>(ALWAYS_LISTED);
        products.forEach(product -> gases.addAll(product.direct.keySet()));
        for (String gas : gases) {
            double[] total = system.cumulate(products.stream()
                    .mapToDouble(product -> product.direct.getOrDefault(gas, 0.0))
                    .toArray());
            products.stream()
                    .filter(product ->
                            product.hasFactor() && (total[product.index] != 0 || ALWAYS_LISTED.contains(gas)))
                    .forEach(product -> product.total.put(gas, total[product.index] + 0.0));
        }
        products.stream()
                .filter(product -> !product.total.values().stream().allMatch(Double::isFinite))
                .forEach(product -> withdraw(product, Doubt.UNREADABLE));
    }

    private static void withdraw(Product product, Doubt why) {
        product.share = Double.NaN;
        product.draws.clear();
        product.direct.clear();
        product.total.clear();
        product.doubts.clear();
        product.doubt(why, "");
    }

    /** What is drawn of a product that has no factor is cut off, and said to be. */
    private SparseSystem system() {
        for (Product product : products) {
            product.draws.stream()
                    .filter(draw -> !draw.provider().hasFactor())
                    .forEach(draw -> product.doubt(
                            Doubt.CUT_OFF, draw.provider().flow().name().en()));
            product.draws.removeIf(draw -> !draw.provider().hasFactor());
        }
        return SparseSystem.of(
                products.size(),
                products.stream()
                        .flatMap(product -> product.draws.stream())
                        .mapToInt(draw -> draw.provider().index)
                        .toArray(),
                products.stream()
                        .flatMapToInt(product -> product.draws.stream().mapToInt(draw -> product.index))
                        .toArray(),
                products.stream()
                        .flatMap(product -> product.draws.stream())
                        .mapToDouble(Product.Draw::amount)
                        .toArray());
    }

    private void spreadDoubts() {
        Map<Product, List<Product>> consumers = new HashMap<>();
        products.forEach(product -> product.draws.forEach(draw -> consumers
                .computeIfAbsent(draw.provider(), key -> new ArrayList<>())
                .add(product)));
        Deque<Product> changed = new ArrayDeque<>(products);
        while (!changed.isEmpty()) {
            Product provider = changed.remove();
            Set<Doubt> doubts = provider.doubts();
            consumers.getOrDefault(provider, List.of()).stream()
                    .filter(consumer -> consumer.upstream.addAll(doubts))
                    .forEach(changed::add);
        }
        for (Product product : products) {
            if (product.hasFactor() && product.total.values().stream().allMatch(mass -> mass == 0)) {
                product.doubt(Doubt.NO_GAS, "");
            } else if (product.total.getOrDefault("CO2", 0.0) < 0) {
                product.doubt(Doubt.NEGATIVE, "");
            }
        }
    }
}
