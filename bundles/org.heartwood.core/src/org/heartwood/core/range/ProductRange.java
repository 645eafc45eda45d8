package org.heartwood.core.range;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.heartwood.core.internal.study.Outputs;
import org.heartwood.core.result.Finding;
import org.heartwood.core.result.Result;
import org.heartwood.core.study.CircularFootprint;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Inventory;
import org.heartwood.core.study.ProcessEntry;
import org.heartwood.core.study.ProcessRole;
import org.heartwood.core.study.VariantEntry;
import org.heartwood.core.text.Names;

/** The products of one study, and the processes that each needs. */
public final class ProductRange {
    private final Inventory study;
    private final Map<String, Integer> makers = new HashMap<>();
    private final Map<String, List<Integer>> downstream = new HashMap<>();
    private final List<Entry> products = new ArrayList<>();
    private final Map<String, Entry> further = new HashMap<>();
    private @Nullable List<ProcessEntry> claimants;
    private @Nullable List<Integer> unreached;
    private @Nullable Outputs outputs;
    private @Nullable Map<String, String> routes;

    public ProductRange(Inventory study) {
        this.study = study;
        study.furtherProducts().forEach(product -> further.put(product.get(Field.PRODUCT), product));
        Set<String> used = new HashSet<>();
        for (int i = 0; i < study.processes().size(); i++) {
            ProcessEntry process = study.processes().get(i);
            for (Entry output : process.outputs()) {
                makers.put(output.id(), i);
                if (output.type() == EntryType.DOWNSTREAM) {
                    downstream
                            .computeIfAbsent(output.get(Field.PROVIDER), absent -> new ArrayList<>())
                            .add(i);
                }
            }
            used.addAll(providers(process));
        }
        for (ProcessEntry process : study.processes()) {
            for (Entry output : process.outputs()) {
                boolean described = further.containsKey(output.id())
                        || output.id().equals(study.study().get(Field.PRODUCT))
                        || process.is(ProcessRole.MODEL);
                boolean last = !used.contains(output.id())
                        && !process.entry().has(Field.ROLE)
                        && !process.entry().has(Field.CUT_OFF);
                if (output.type() == EntryType.PRODUCT && !process.entry().has(Field.OFF) && (described || last)) {
                    products.add(output);
                }
            }
        }
    }

    /** Whether the study is meant to hold several products, so that the processes of the others are not merely unused. */
    public static boolean isMeant(Inventory study) {
        return !study.furtherProducts().isEmpty()
                || study.processes().stream()
                        .filter(process -> process.is(ProcessRole.MODEL))
                        .skip(1)
                        .findAny()
                        .isPresent();
    }

    /**
     * A study that is not {@linkplain #isMeant meant} as a range is calculated whole, so that a fault in any process leaves each
     * product incomplete. This keeps the processes that have one in every product's system.
     *
     * @param whole the result of the whole study
     */
    public void keepFaulty(Result whole) {
        Set<String> faulty = whole.findings().stream()
                .filter(Finding::fault)
                .map(fault -> fault.place().element())
                .collect(Collectors.toCollection(HashSet::new));
        study.parameters().stream()
                .filter(parameter -> faulty.contains(parameter.id()))
                .map(parameter -> parameter.get(Field.PARAMETER_SCOPE))
                .toList()
                .forEach(faulty::add);
        IntStream atFault = IntStream.range(0, study.processes().size())
                .filter(i -> parts(study.processes().get(i)).map(Entry::id).anyMatch(faulty::contains));
        unreached = Stream.concat(unreached().stream(), atFault.boxed()).toList();
    }

    private static Stream<Entry> parts(ProcessEntry process) {
        return Stream.of(List.of(process.entry()), process.outputs(), process.lines())
                .flatMap(List::stream)
                .flatMap(entry -> Stream.concat(Stream.of(entry), entry.legs().stream()));
    }

    public Inventory study() {
        return study;
    }

    /** The lines that name a green certificate and are no part of one product's system. */
    public List<Entry> claimsOutside(Inventory system) {
        Set<String> own = system.processes().stream().map(ProcessEntry::id).collect(Collectors.toSet());
        List<ProcessEntry> known = claimants;
        if (known == null) {
            known = study.processes().stream()
                    .filter(process -> claims(process).findAny().isPresent())
                    .toList();
            claimants = known;
        }
        return known.stream()
                .filter(process -> !own.contains(process.id()))
                .flatMap(ProductRange::claims)
                .toList();
    }

    private static Stream<Entry> claims(ProcessEntry process) {
        return process.lines().stream().filter(line -> line.has(Field.CERTIFICATE));
    }

    /** The outputs that the study describes, the models, and the products that no process uses up. */
    public List<Entry> products() {
        return List.copyOf(products);
    }

    /** The study of one product, without the processes that only the others need. What no product needs stays, to be reported. */
    public Inventory system(String product) {
        return system(product, reach(Stream.concat(roots(product), unreached().stream())));
    }

    /** As {@link #system}, for a study whose variants have not been applied. It keeps what any variant needs, and their changes to that. */
    public Inventory systemWithVariants(String product) {
        Stream<Integer> chosen = study.variants().stream()
                .flatMap(variant -> variant.differences().stream())
                .flatMap(this::outputsNamedBy)
                .flatMap(this::roots);
        Inventory system = system(
                product,
                reach(Stream.of(roots(product), unreached().stream(), chosen).flatMap(roots -> roots)));
        Set<String> ids = system.entries().map(Entry::id).collect(Collectors.toSet());
        List<VariantEntry> variants = study.variants().stream()
                .map(variant -> variant.with(variant.differences().stream()
                        .filter(difference -> ids.contains(difference.target()))
                        .toList()))
                .toList();
        return new Inventory(
                system.study(),
                system.parameters(),
                system.processes(),
                variants,
                system.pins(),
                system.origin(),
                system.findings(),
                List.of(),
                study.review(),
                study.impactPins());
    }

    private Stream<String> outputsNamedBy(VariantEntry.Difference difference) {
        Field field = difference.field();
        if (CircularFootprint.BURDENS.contains(field)) {
            return outputs().meant(difference.value()).stream()
                    .map(made -> made.output().id());
        }
        return field == Field.PROVIDER || field == Field.PRODUCT ? Stream.of(difference.value()) : Stream.empty();
    }

    /** Each product's {@link ProductName#full full name}, by its id. */
    public Map<String, String> names() {
        Map<String, String> names = new LinkedHashMap<>();
        products.forEach(product -> names.put(product.id(), name(product).full()));
        return names;
    }

    public ProductName name(Entry product) {
        return new ProductName(product.name(), route(product.id()));
    }

    String route(String product) {
        Map<String, String> known = routes;
        if (known == null) {
            known = new HashMap<>();
            for (List<Entry> namesakes : products.stream()
                    .collect(Collectors.groupingBy(each -> Names.key(each.name())))
                    .values()) {
                if (namesakes.size() > 1) {
                    int shared = ProductName.sharedLength(
                            namesakes.stream().map(this::makerName).toList());
                    for (Entry each : namesakes) {
                        known.put(each.id(), makerName(each).substring(shared));
                    }
                }
            }
            routes = known;
        }
        return known.getOrDefault(product, "");
    }

    private String makerName(Entry product) {
        return study.processes().get(makers.get(product.id())).name();
    }

    private Entry withRoute(Entry own, String product) {
        if (route(product).isEmpty()) {
            return own;
        }
        Map<String, String> properties = new HashMap<>(own.properties());
        properties.put(ProductName.ROUTE + product, route(product));
        return new Entry(own.id(), own.type(), own.fields(), own.legs(), own.evidence(), properties, own.row());
    }

    private Inventory system(String product, BitSet kept) {
        List<ProcessEntry> processes =
                kept.stream().mapToObj(study.processes()::get).toList();
        Inventory own = new Inventory(
                        study.study(),
                        study.parameters(),
                        processes,
                        study.variants(),
                        study.pins(),
                        study.origin(),
                        List.of(),
                        further.containsKey(product) ? List.of(further.get(product)) : List.of())
                .ofProduct(product);
        Set<String> ids = study.findings().isEmpty()
                ? Set.of()
                : own.entries().map(Entry::id).collect(Collectors.toSet());
        List<Finding> findings = study.findings().stream()
                .filter(finding -> finding.place().element().isEmpty()
                        || ids.contains(finding.place().element()))
                .toList();
        return new Inventory(
                withRoute(own.study(), product),
                own.parameters(),
                processes,
                own.variants(),
                own.pins(),
                own.origin(),
                findings,
                List.of(),
                study.review(),
                study.impactPins());
    }

    private List<Integer> unreached() {
        List<Integer> known = unreached;
        if (known == null) {
            BitSet reached = reach(products.stream().flatMap(product -> roots(product.id())));
            reached.flip(0, study.processes().size());
            known = reached.stream().boxed().toList();
            unreached = known;
        }
        return known;
    }

    private Stream<Integer> roots(String product) {
        return Stream.concat(maker(product), downstream.getOrDefault(product, List.of()).stream());
    }

    private Stream<Integer> maker(String output) {
        return makers.containsKey(output) ? Stream.of(makers.get(output)) : Stream.empty();
    }

    private BitSet reach(Stream<Integer> roots) {
        var reached = new BitSet();
        Deque<Integer> open = roots.collect(Collectors.toCollection(ArrayDeque::new));
        while (!open.isEmpty()) {
            int next = open.pop();
            if (!reached.get(next)) {
                reached.set(next);
                providers(study.processes().get(next)).stream()
                        .flatMap(this::maker)
                        .forEach(open::push);
            }
        }
        return reached;
    }

    private List<String> providers(ProcessEntry process) {
        List<String> providers = new ArrayList<>();
        for (Entry line : process.lines()) {
            if (line.type() != EntryType.STORAGE && line.has(Field.PROVIDER)) {
                providers.add(line.get(Field.PROVIDER));
            }
            if (CircularFootprint.appliesTo(line)) {
                providers.addAll(outputs().recycledBy(line));
            }
        }
        return providers;
    }

    private Outputs outputs() {
        Outputs known = outputs;
        if (known == null) {
            known = new Outputs(study.processes());
            outputs = known;
        }
        return known;
    }
}
