package org.heartwood.edit.drawing;

import static org.heartwood.edit.drawing.Questions.TEXT;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNull;
import org.heartwood.core.internal.study.WasteMaterial;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.RecycledMaterial;
import org.heartwood.core.study.RecyclingMethod;
import org.heartwood.core.study.Stage;
import org.heartwood.core.text.Keys;
import org.heartwood.core.text.Message;
import org.heartwood.core.text.Numbers;
import org.heartwood.core.text.UnitNames;
import org.heartwood.edit.Edits;
import org.heartwood.edit.Links;
import org.heartwood.edit.Parameters;
import org.heartwood.edit.Refusal;
import org.heartwood.model.Exchange;
import org.heartwood.model.OutputExchange;
import org.heartwood.quantity.Formula;
import org.heartwood.store.Elements;
import org.heartwood.store.Fields;

/**
 * Adds a ready downstream process for one material of a product. Its constants are parameters of its own, each with its place in
 * the 2006 IPCC Guidelines, volume 5. What they do not give is left blank.
 *
 * @param from a process that makes the product, or one of its downstream processes
 */
public record EndOfLife(String from) implements Gesture {
    private static final String MASS = "mass";

    private enum Route {
        LANDFILL,
        INCINERATION,
        RECYCLING
    }

    /** The kinds of landfill in Table 3.1, with their methane correction factors. */
    private enum Site {
        ANAEROBIC("1"),
        SEMI_AEROBIC("0.5"),
        DEEP("0.8"),
        SHALLOW("0.4"),
        UNCATEGORISED("0.6");

        private final String correction;

        Site(String correction) {
            this.correction = correction;
        }
    }

    @Override
    public Done make(Edits edits, Questions ask) throws Refusal {
        OutputExchange output = Ends.output(edits, ask, from, each -> Elements.type(each) == EntryType.PRODUCT);
        OutputExchange product = Ends.provider(output).orElse(output);
        Route route = choose(ask, "route", Route.values());
        String material = ask.chooseOrName(
                "waste",
                Stream.concat(
                                Stream.of(WasteMaterial.values()).map(WasteMaterial::label),
                                WasteMaterial.INERT.stream().map(RecycledMaterial::label))
                        .map(ask::say)
                        .toList());
        String name = ask.say("route.named." + Keys.of(route), material);
        List<OutputExchange> earlier = routes(edits, product, material);
        double routed = earlier.stream()
                .map(base -> Fields.get(base, Field.SHARE))
                .mapToDouble(share -> share.isEmpty() ? 100 : Formula.plainNumber(share))
                .sum();
        String process = edits.addProcess(EntryType.DOWNSTREAM, ask.processName(edits, name), Stage.END_OF_LIFE);
        OutputExchange base = edits.process(process).getOutputs().get(0);
        edits.set(base.getId(), Field.UNIT, Fields.get(product, Field.UNIT));
        Links.provide(edits, base, product);
        edits.set(base.getId(), Field.ROUTE_MATERIAL, material);
        new Recipe(edits, ask, process, material).write(route, name, base, mass(earlier, base));
        ask.share(
                edits,
                base,
                Double.isNaN(routed) ? "100" : Numbers.brief(Math.max(0, 100 - routed)),
                share -> afterShare(routed, share));
        return new Done(TEXT.get("end-of-life"), Ends.sentence(base), process);
    }

    /** The base rows of the product's routes that take a share of a material. */
    private static List<OutputExchange> routes(Edits edits, OutputExchange product, String material) {
        List<String> taking = List.of("", WasteMaterial.key(material));
        return edits.study().getSystem().getProcesses().stream()
                .filter(process ->
                        !process.isOff() && Fields.get(process, Field.STAGE).equals(Stage.END_OF_LIFE.key()))
                .flatMap(process -> process.getOutputs().stream())
                .filter(base -> Fields.get(base, Field.PROVIDER).equals(product.getId())
                        && taking.contains(WasteMaterial.key(Fields.get(base, Field.ROUTE_MATERIAL))))
                .toList();
    }

    /** The material's mass as an earlier route for the same amount of product has it, or "". */
    private static String mass(List<OutputExchange> earlier, OutputExchange base) {
        return earlier.stream()
                .filter(other -> Stream.of(Field.AMOUNT, Field.UNIT)
                        .allMatch(field -> Fields.get(other, field).equals(Fields.get(base, field))))
                .filter(other -> !Fields.get(other, Field.ROUTE_MATERIAL).isEmpty())
                .flatMap(other -> Elements.parameter(other, MASS).stream())
                .filter(mass ->
                        mass.getScope() != null && Fields.get(mass, Field.UNIT).equals("kg"))
                .map(mass -> Fields.get(mass, Field.AMOUNT))
                .findFirst()
                .orElse("");
    }

    private static Message afterShare(double routed, double share) {
        double sum = routed + share;
        return routed > 0 && !Double.isNaN(sum)
                ? TEXT.get(sum > 100 + 1e-6 ? "route.share.over" : "route.share.sum", Numbers.brief(sum))
                : TEXT.get("route.share.after");
    }

    private static <T extends @NonNull Enum<T>> T choose(Questions ask, String id, T[] options) throws Refusal {
        return ask.choose(id, List.of(options), option -> ask.say(id + "." + Keys.of(option)), 0);
    }

    private record Recipe(Edits edits, Questions ask, String process, String materialName) {
        void write(Route route, String name, OutputExchange base, String usualMass) throws Refusal {
            var waste = (Exchange) edits.element(edits.addLine(process, EntryType.WASTE, name));
            edits.set(waste.getId(), Field.MATERIAL, materialName);
            ask.value(
                    edits,
                    parameter(MASS, "", "kg"),
                    MASS,
                    usualMass,
                    waste,
                    Field.AMOUNT,
                    TEXT.get("route.mass.after", UnitNames.of(Fields.get(base, Field.UNIT))));
            edits.set(waste.getId(), Field.AMOUNT, MASS);
            Optional<WasteMaterial> tabled = WasteMaterial.named(materialName);
            if (tabled.isPresent()) {
                carbon(route, waste, tabled.get());
            }
            // Where nothing is known of a material, the user's factor has to hold what it releases too.
            Message operation = TEXT.get(
                    tabled.isPresent() || WasteMaterial.inert(materialName).isPresent()
                            ? "route.operation"
                            : "route.all-emissions");
            switch (route) {
                case LANDFILL -> ask.field(edits, waste, Field.FACTOR, operation, TEXT.get("route.per-kg"));
                case INCINERATION -> incineration(waste, operation);
                case RECYCLING -> recycling(waste);
            }
        }

        /** The carbon that the waste holds, and the gases that it becomes. */
        private void carbon(Route route, Exchange waste, WasteMaterial material) throws Refusal {
            if (material.hasBiomass() || route == Route.INCINERATION) {
                constant("dry", material.dryMatter / 100.0, "2.4");
                constant("carbon", material.carbon / 100.0, "2.4");
            }
            if (material.fossil > 0 && (material.hasBiomass() || route == Route.INCINERATION)) {
                constant("fossil", material.fossil / 100.0, "2.4");
            }
            if (material.hasBiomass()) {
                edits.set(waste.getId(), Field.MOISTURE, "100*(1-dry)");
                edits.set(waste.getId(), Field.MOISTURE_BASIS, "wet");
                edits.set(waste.getId(), Field.CARBON_FRACTION, biogenicCarbon(material));
            }
            if (route == Route.LANDFILL && material.degradable > 0) {
                decay(waste, material);
            } else if (route == Route.INCINERATION) {
                burning(material);
            }
        }

        private static String biogenicCarbon(WasteMaterial material) {
            return material.fossil > 0 ? "carbon*(1-fossil)" : "carbon";
        }

        /** All that ever decays is counted. Methane that is captured or oxidised leaves as CO2. */
        private void decay(Exchange waste, WasteMaterial material) throws Refusal {
            constant("DOC", material.degradable / 100.0, "2.4");
            cite(parameter("DOCf", "0.5", ""), "route.page", "3.13");
            cite(parameter("MCF", choose(ask, "site", Site.values()).correction, ""), "route.table", "3.1");
            cite(parameter("F", "0.5", ""), "route.page", "3.15");
            constant("OX", 0, "3.2");
            ask.value(
                    edits,
                    parameter("captured", "", ""),
                    "captured",
                    "",
                    waste,
                    Field.RECOVERY_SHARE,
                    TEXT.get("route.captured.after"));
            String decayed = "mass*DOC*DOCf*MCF";
            String escapes = "F*(1-captured/100)*(1-OX)";
            gas("methane", "ch4-biogenic", decayed + "*" + escapes + "*16/12");
            gas("biogenic", "co2-biogenic", decayed + "*(1-" + escapes + ")*44/12");
        }

        private void burning(WasteMaterial material) throws Refusal {
            constant("oxidised", 1, "5.2");
            if (material.fossil > 0) {
                gas("fossil", "CO2", "mass*dry*carbon*fossil*oxidised*44/12");
            }
            if (material.hasBiomass()) {
                gas("biogenic", "co2-biogenic", "mass*dry*" + biogenicCarbon(material) + "*oxidised*44/12");
            }
        }

        /** The study's recycling method decides whether the energy earns a credit. */
        private void incineration(Exchange waste, Message operation) throws Refusal {
            edits.set(waste.getId(), Field.RECOVERY_SHARE, "100");
            Message perKg = TEXT.get("route.per-kg");
            ask.field(
                    edits,
                    waste,
                    Field.RECOVERY_FACTOR,
                    operation,
                    givesCredits() ? perKg : TEXT.get("route.no-credit", perKg));
            if (givesCredits()) {
                ask.field(edits, waste, Field.RECOVERY_LHV, TEXT.get("route.lhv"), Message.of("MJ/kg"));
                ask.field(edits, waste, Field.RECOVERED_POWER, TEXT.get("route.power"), TEXT.get("route.power.after"));
                ask.field(
                        edits,
                        waste,
                        Field.DISPLACED_POWER,
                        TEXT.get("route.displaced-power"),
                        TEXT.get("route.per-kwh"));
            }
        }

        private void recycling(Exchange waste) throws Refusal {
            String key = WasteMaterial.key(materialName);
            if (key.equals(Keys.of(WasteMaterial.PAPER))
                    || WasteMaterial.inert(materialName).isPresent()) {
                edits.set(waste.getId(), Field.CFF_MATERIAL, key);
            }
            ask.field(edits, waste, Field.RECYCLED_SHARE, TEXT.get("route.yield"), TEXT.get("route.yield.after"));
            ask.field(edits, waste, Field.FACTOR, TEXT.get("route.rejects"), TEXT.get("route.per-kg"));
            if (givesCredits()) {
                ask.field(
                        edits, waste, Field.RECYCLING_FACTOR, TEXT.get("route.reprocessing"), TEXT.get("route.per-kg"));
                ask.field(edits, waste, Field.DISPLACED_FACTOR, TEXT.get("route.displaced"), TEXT.get("route.per-kg"));
            }
        }

        private boolean givesCredits() {
            return RecyclingMethod.named(Fields.get(edits.study(), Field.RECYCLING_METHOD))
                    .filter(method -> method != RecyclingMethod.CUT_OFF)
                    .isPresent();
        }

        private void gas(String key, String gas, String formula) throws Refusal {
            String line = edits.addLine(process, EntryType.EMISSION, ask.say("route.gas." + key));
            edits.set(line, Field.AMOUNT, formula);
            edits.set(line, Field.FACTOR, gas);
            edits.set(line, Field.SOURCE, ask.say("route.source"));
        }

        private void constant(String name, double value, String table) throws Refusal {
            cite(parameter(name, Numbers.brief(value), ""), "route.table", table);
        }

        private void cite(String parameter, String key, String place) throws Refusal {
            edits.set(parameter, Field.SOURCE, ask.say(key, ask.say("route.source"), place));
        }

        private String parameter(String name, String value, String unit) throws Refusal {
            return Parameters.add(
                    edits,
                    Entry.of(
                            "",
                            EntryType.PARAMETER,
                            Map.of(
                                    Field.NAME, name,
                                    Field.AMOUNT, value,
                                    Field.UNIT, unit,
                                    Field.NOTE, ask.say("route.parameter." + name))),
                    process);
        }
    }
}
