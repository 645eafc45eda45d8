import com.google.gson.Gson;
import java.io.File;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.openlca.core.database.Derby;
import org.openlca.core.database.IDatabase;
import org.openlca.core.math.SystemCalculator;
import org.openlca.core.matrix.ProductSystemBuilder;
import org.openlca.core.matrix.cache.MatrixCache;
import org.openlca.core.matrix.linking.LinkingConfig;
import org.openlca.core.matrix.linking.ProviderLinking;
import org.openlca.core.model.*;
import org.openlca.core.model.Process;
import org.openlca.jsonld.ZipStore;
import org.openlca.jsonld.input.JsonImport;
import org.openlca.jsonld.output.JsonExport;

/**
 * openLCA's side of OpenLcaWitnessTest. It calculates each archive in FOLDER/ours, in an empty database and in one "in use",
 * which has some units and a global parameter already. Then it builds, calculates and exports SEEDS random product systems into
 * FOLDER/theirs. FOLDER/results.json gets each archive's climate result by parameter set, with the baseline under "".
 *
 * <pre>java -cp 'lib/*' Witness.java FOLDER SEEDS</pre>
 */
public class Witness {
    public static void main(String[] arguments) throws Exception {
        var folder = new File(arguments[0]);
        Map<String, Map<String, Double>> results = new TreeMap<>();
        try (IDatabase database = Derby.createInMemory()) {
            for (File zip : new File(folder, "ours").listFiles()) {
                database.clear();
                results.put(zip.getName(), importAndCalculate(database, zip));
                database.clear();
                new Units(database);
                database.insert(Parameter.global("a", 7));
                results.put(zip.getName() + " in use", importAndCalculate(database, zip));
            }
            for (int seed = 0; seed < Integer.parseInt(arguments[1]); seed++) {
                database.clear();
                ProductSystem system = new RandomSystem(database, seed).build();
                var zip = new File(folder, "theirs/system-" + seed + ".zip");
                try (var store = ZipStore.open(zip)) {
                    var export = new JsonExport(database, store).withDefaultProviders(true);
                    export.write(system);
                    database.getAll(Process.class).forEach(export::write);
                }
                results.put(zip.getName(), calculate(database));
            }
        }
        Files.writeString(new File(folder, "results.json").toPath(), new Gson().toJson(results));
    }

    static Map<String, Double> importAndCalculate(IDatabase database, File zip) throws Exception {
        try (var store = ZipStore.open(zip)) {
            new JsonImport(store, database).run();
        }
        return calculate(database);
    }

    static Map<String, Double> calculate(IDatabase database) {
        ProductSystem system = database.getAll(ProductSystem.class).get(0);
        Map<String, List<ParameterRedef>> sets = new LinkedHashMap<>(Map.of("", List.of()));
        system.parameterSets.forEach(set -> sets.put(set.isBaseline ? "" : set.name, set.parameters));
        Map<String, Double> results = new LinkedHashMap<>();
        sets.forEach((name, parameters) -> {
            var result = new SystemCalculator(database).calculateLazy(CalculationSetup.of(system)
                    .withImpactMethod(database.getAll(ImpactMethod.class).get(0))
                    .withAllocation(AllocationMethod.USE_DEFAULT)
                    .withParameters(parameters));
            results.put(name, result.getTotalImpacts().stream().mapToDouble(impact -> impact.value()).sum());
            result.dispose();
        });
        return results;
    }

    /** Three flow properties of openLCA's reference data, with some of their units. */
    static class Units {
        final FlowProperty mass;
        final FlowProperty volume;
        final FlowProperty energy;

        Units(IDatabase database) {
            mass = property(database, "Mass", "93a60a56-a3c8-11da-a746-0800200b9a66", "93a60a57-a4c8-11da-a746-0800200c9a66",
                    unit("kg", 1, "20aadc24-a391-41cf-b340-3e4529f44bde"),
                    unit("g", 0.001, "e1317ffc-7f83-4a85-bc65-4fb229a25cf8"),
                    unit("t", 1000, "83192ffa-5990-490b-a23a-b45ca072db6f"),
                    unit("lb av", 0.45359237, "lb av"));
            volume = property(database, "Volume", "93a60a56-a3c8-22da-a746-0800200c9a66", "93a60a57-a3c8-12da-a746-0800200c9a66",
                    unit("m3", 1, "1c3a9695-398d-4b1f-b07e-a8715b610f70"),
                    unit("l", 0.001, "b80a512e-e402-4363-8ad0-7d02dcf4a459"));
            energy = property(database, "Energy", "f6811440-ee37-11de-8a39-0800200c9a66", "93a60a57-a3c8-11da-a746-0800200c9a66",
                    unit("MJ", 1, "52765a6c-3896-43c2-b2f4-c679acf13efe"),
                    unit("kWh", 3.6, "86ad2244-1f0e-4912-af53-7865283103e4"),
                    unit("GJ", 1000, "01e58eb9-0aba-4c76-ba0c-03f6f3be1353"),
                    unit("MWh", 3600, "92e3bd49-8ed5-4885-9db6-fc88c7afcfcb"),
                    unit("btu", 0.001055056, "btu"));
        }

        static Unit unit(String name, double size, String id) {
            Unit unit = Unit.of(name, size);
            unit.refId = id;
            return unit;
        }

        static FlowProperty property(IDatabase database, String name, String id, String groupId, Unit... units) {
            var group = UnitGroup.of("Units of " + name, units[0]);
            group.refId = groupId;
            group.units.addAll(List.of(units).subList(1, units.length));
            var property = FlowProperty.of(name, database.insert(group));
            property.refId = id;
            return database.insert(property);
        }
    }

    /**
     * Processes that draw on each other and on themselves, with co-products under each kind of allocation, waste, avoided
     * flows, and global and local parameters. No line takes more than a fifth of what its provider makes, so every loop closes.
     */
    static class RandomSystem {
        /** Each is between 0.3 and 1.4 for parameters between 0.5 and 1. */
        static final List<String> FORMULAS = List.of(
                "a", "A*b+0.1", "mixed", "own", "derived", "if(a>b;a;own)", "min(a;b;own)", "max(a;0.7)^2", "-a^2+0.1",
                "if(a>0.7 && not(b>0.9);1;0.5)", "if(a<0.6 || own<0.7;b;1)", "sqrt(abs(-b))", "exp(-a)", "1+ln(a)", "1+log(b)",
                "round(10*a)/10", "a^2^0.5", "avg(a;b;own)", "(7 mod 3)*b", "pi/4*a", "sqr(a)+0.1",
                "sin(a)+cos(b)*tan(own)/4", "(arcsin(a/2)+acos(b/2))*atan(own)/2", "sinh(a)/cosh(b)+tanh(own)/4", "cotan(a)*0.7");

        record Supply(Process process, Exchange made, double amount) {}

        final IDatabase database;
        final Random random;
        final Units units;
        final List<Flow> gases = new ArrayList<>();
        final List<Supply> supplies = new ArrayList<>();

        RandomSystem(IDatabase database, int seed) {
            this.database = database;
            random = new Random(31L * seed + 1_000_003L * seed * seed);
            units = new Units(database);
        }

        <T> T any(List<T> among) {
            return among.get(random.nextInt(among.size()));
        }

        double parameter() {
            return random.nextDouble(0.5, 1);
        }

        ProductSystem build() {
            var climate = ImpactCategory.of("Climate change", "kg CO2e");
            Category air = database.insert(Category.of("Emission to air", ModelType.FLOW));
            new TreeMap<>(Map.of("Carbon dioxide, fossil", 1.0, "Methane, fossil", 29.8, "Dinitrogen monoxide", 273.0, "Sulfur dioxide", 0.0))
                    .forEach((name, gwp) -> {
                        Flow gas = Flow.elementary(name, units.mass);
                        gas.category = air;
                        gases.add(database.insert(gas));
                        climate.factor(gas, gwp);
                    });
            database.insert(ImpactMethod.of("IPCC AR6").add(database.insert(climate)));
            Parameter a = database.insert(Parameter.global("a", parameter()));
            Parameter b = database.insert(Parameter.global("b", parameter()));
            database.insert(Parameter.global("mixed", "(a+b)/2"));
            List<Process> processes = new ArrayList<>();
            for (int left = random.nextInt(4, 9); left > 0; left--) {
                processes.add(process(processes.size(), left == 1 || random.nextInt(6) == 0));
            }
            processes.forEach(this::addLines);
            Process first = database.get(Process.class, processes.get(0).id);
            ProductSystem system = ProductSystem.of(first);
            system.targetAmount = random.nextDouble(1, 50);
            system.targetUnit = any(system.targetFlowPropertyFactor.flowProperty.unitGroup.units);
            new ProductSystemBuilder(MatrixCache.createLazy(database), new LinkingConfig().providerLinking(ProviderLinking.ONLY_DEFAULTS))
                    .autoComplete(system);
            ParameterRedefSet baseline = ParameterRedefSet.of("Baseline", ParameterRedef.of(b, parameter()));
            baseline.isBaseline = true;
            Parameter own = first.parameters.stream().filter(each -> each.name.equals("own")).findFirst().orElseThrow();
            system.parameterSets.add(baseline);
            system.parameterSets.add(ParameterRedefSet.of("other", ParameterRedef.of(a, parameter()), ParameterRedef.of(own, first, parameter())));
            return database.insert(system);
        }

        Process process(int number, boolean treats) {
            var process = new Process();
            process.refId = "process-" + number;
            process.name = "Process " + number;
            process.processType = ProcessType.UNIT_PROCESS;
            process.parameters.add(Parameter.process("own", parameter()));
            process.parameters.add(Parameter.process("derived", "own*a+0.1"));
            if (random.nextBoolean()) {
                process.parameters.add(Parameter.process("a", parameter()));
            }
            int count = any(List.of(1, 1, 2, 3));
            for (int i = 0; i < count; i++) {
                boolean waste = treats && i == 0;
                FlowProperty property = any(List.of(units.mass, units.volume, units.energy));
                Flow flow = Flow.of("flow " + number + "." + i, waste ? FlowType.WASTE_FLOW : FlowType.PRODUCT_FLOW, property);
                if (property != units.mass) {
                    flow.property(units.mass, random.nextDouble(0.1, 900));
                }
                double amount = random.nextDouble(1, 100);
                Exchange made = exchange(process, database.insert(flow), amount, waste);
                if (random.nextInt(3) == 0) {
                    made.formula = made.amount + "*(0.5+own)";
                }
                supplies.add(new Supply(process, made, amount));
            }
            process.quantitativeReference = process.exchanges.get(0);
            return database.insert(process);
        }

        /** So much of a flow's reference unit, in any unit of any of its properties. */
        Exchange exchange(Process process, Flow flow, double amount, boolean input) {
            Exchange exchange = input ? process.input(flow, 0) : process.output(flow, 0);
            exchange.flowPropertyFactor = any(flow.flowPropertyFactors);
            exchange.unit = any(exchange.flowPropertyFactor.flowProperty.unitGroup.units);
            exchange.amount = amount * exchange.flowPropertyFactor.conversionFactor / exchange.unit.conversionFactor;
            return exchange;
        }

        void addLines(Process process) {
            List<Exchange> products = List.copyOf(process.exchanges);
            List<Exchange> lines = new ArrayList<>();
            // The next process's first product keeps them all in the system.
            int position = supplies.stream().map(Supply::process).toList().lastIndexOf(process);
            for (Supply supply : List.of(supplies.get((position + 1) % supplies.size()), any(supplies), any(supplies))) {
                Flow flow = supply.made.flow;
                Exchange line = exchange(process, flow, supply.amount * random.nextDouble(0.01, 0.14), flow.flowType == FlowType.PRODUCT_FLOW);
                line.defaultProviderId = supply.process.id;
                line.isAvoided = random.nextInt(5) == 0;
                lines.add(line);
            }
            gases.forEach(gas -> lines.add(exchange(process, gas, random.nextDouble(0.01, 2), false)));
            lines.stream().filter(line -> random.nextBoolean()).forEach(line -> line.formula = line.amount + "*(" + any(FORMULAS) + ")");
            if (products.size() > 1) {
                process.defaultAllocationMethod = any(List.of(AllocationMethod.PHYSICAL, AllocationMethod.ECONOMIC, AllocationMethod.CAUSAL));
                allocate(process, products, AllocationMethod.PHYSICAL, null);
                allocate(process, products, AllocationMethod.ECONOMIC, null);
                lines.forEach(line -> allocate(process, products, AllocationMethod.CAUSAL, line));
            }
            database.update(process);
        }

        /** Shares that add up to 1. Those of the first two products may follow a parameter. */
        void allocate(Process process, List<Exchange> products, AllocationMethod method, Exchange line) {
            double[] weights = random.doubles(products.size(), 0.1, 1).toArray();
            double total = Arrays.stream(weights).sum();
            boolean live = random.nextBoolean();
            for (int i = 0; i < weights.length; i++) {
                AllocationFactor factor = AllocationFactor.physical(products.get(i).flow, weights[i] / total);
                factor.method = method;
                factor.exchange = line;
                if (live && i < 2) {
                    factor.formula = (weights[0] + weights[1]) / total + (i == 0 ? "*own*b" : "*(1-own*b)");
                }
                process.allocationFactors.add(factor);
            }
        }
    }
}
