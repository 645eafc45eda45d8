package org.heartwood.tests;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/**
 * A seeded sheet with loops, co-products under each basis, waste, credits, downstream processes, every kind of line, and
 * parameters of both scopes. Its variant "other" changes parameters alone. No link takes a fifth of what its provider makes.
 */
final class RandomModels {
    /** Each is between 0.3 and 1.4 for parameters between 0.5 and 1. */
    private static final List<String> FORMULAS = List.of(
            "a",
            "A",
            "e",
            "损耗",
            "own",
            "derived",
            "mixed",
            "1.3-a^2",
            "-a^2+1.3",
            "a^2^0.5",
            "2^-a",
            "if(a>e;a;own)",
            "if(a>0.7 and not(e>0.9);1;0.5)",
            "0.5+(a<0.7 or own<0.7)/2",
            "if(a-a;1/(a-a);1)",
            "min(a;e;own)",
            "max(a;0.7)",
            "sqrt(abs(-e))",
            "exp(-a)",
            "1+ln(a)",
            "1+log10(e)",
            "round(a;1)",
            "-round(-10*own)/10",
            "a*90%",
            "ceil(a)",
            "sin(a)+cos(e)*tan(own)/4",
            "(asin(a/2)+acos(e/2))*atan(own)/2",
            "sinh(a)/cosh(e)+tanh(own)/4",
            "floor(4*a)/4",
            "trunc(-4*a)/-4",
            "a/(e/a)/2+0.2",
            "1-(1-a)");

    /** Under ISO 14067, with # for an amount. */
    private static final List<String> LINES = List.of(
            "material,board,#,kg,factor=1.7,loss=5*$,distance=120*$,vehicle=0.1",
            "material,timber,#,L,density=600*$,factor=0.4 kgCO2e/kg",
            "material,resin,#,g,factor=2*a,gsd=1.2",
            "material,glue,#,kg,factor=2*own",
            "packaging,box,#,piece,unit mass=0.3*$,factor=1.1 tCO2e/t",
            "material,plywood,#,lb,factor=gbt-46486:wood-plywood",
            "electricity,grid,#,MJ,factor=0.58 kgCO2e/kWh",
            "machine,saw,#,h,power=4*$,idle time=2*$,idle power=0.5,factor=0.6",
            "fuel,diesel,#,kg,factor=cciasd-floor:diesel,supply factor=0.6",
            "fuel,gas,#,kg,ncv=45*$,carbon content=0.0153,oxidation=85+10*$",
            "transport,lorry,#,t,distance=30*$,factor=0.08",
            "steam,steam,#,kg,pressure=1,factor=0.11 tCO2e/GJ",
            "hot-water,water,#,kg,temperature=80,factor=0.11 tCO2e/GJ",
            "wastewater,effluent,#,m3,COD in=900,COD out=100",
            "waste,ash,#,kg,factor=0.02,distance=15,vehicle=0.1",
            "export,solar power,#,kWh,factor=0.05",
            "avoided-product,sawdust,#,kg,displaces=gas heat,displacement ratio=12*$ MJ/kg,factor=0.01",
            "avoided-waste,scrap,#,kg,displaces=landfill,factor=0.1",
            "material,tube,#,kg,factor=2,loss=8*$,material=steel,recycled content=40*$,recycled material factor=1,recycled share=60*$,disposal factor=0.1",
            "waste,film,#,kg,factor=0.3,recovery share=50*$,energy recovery factor=2,waste heating value=30*$"
                    + ",recovered as power=20*$,displaced power factor=0.6",
            "emission,CH4,#,g",
            "emission,CH4 biogenic,#,g",
            "emission,CO2 biogenic,#,kg",
            "fugitive,HFC-134a,#,g",
            "emission,Sulfur dioxide,#,g,compartment=air",
            "material,trim,#,kg,factor=9,cut off=yes");

    private record Output(String name, boolean treated, double amount, String unit) {}

    private final Random random;
    private final StringBuilder rows = new StringBuilder();

    private RandomModels(int seed) {
        random = new Random(31L * seed + 1_000_003L * seed * seed);
    }

    /** As {@link Sheets#csv} takes it. The study's product is "flow 0.0". */
    static String rows(int seed) {
        return new RandomModels(seed).write();
    }

    private <T> T any(List<T> among) {
        return among.get(random.nextInt(among.size()));
    }

    private double number(double from, double to) {
        return Math.round(random.nextDouble(from, to) * 1e4) / 1e4;
    }

    private String amount(double about) {
        return random.nextBoolean() ? String.valueOf(about) : about + "*$";
    }

    /** Each $ becomes a formula. */
    private void row(String process, String cells) {
        rows.append(process + "," + Pattern.compile("\\$").matcher(cells).replaceAll(sign -> "(" + any(FORMULAS) + ")")
                + "\n");
    }

    private void parameter(String name, String scope) {
        row(
                "",
                "parameter,%s,%s,,parameter scope=%s,variant: other=%s"
                        .formatted(name, number(0.5, 1), scope, random.nextBoolean() ? number(0.5, 1) : ""));
    }

    private String write() {
        List<List<Output>> outputs = new ArrayList<>();
        for (int left = random.nextInt(3, 7); left > 0; left--) {
            List<Output> made = new ArrayList<>();
            for (int count = any(List.of(1, 1, 2, 3)); count > 0; count--) {
                String unit = any(List.of("kg", "t", "m3", "piece"));
                made.add(new Output(
                        "flow " + outputs.size() + "." + made.size(),
                        left == 1 && made.isEmpty(),
                        number(1, 90),
                        unit));
            }
            outputs.add(made);
        }
        List<Output> all = outputs.stream().flatMap(List::stream).toList();
        for (int i = 0; i < outputs.size(); i++) {
            process(
                    "P" + i,
                    outputs.get(i),
                    List.of(outputs.get((i + 1) % outputs.size()).get(0), any(all), any(all)));
        }
        if (random.nextBoolean()) {
            Output product = all.get(0);
            row(
                    "Disposal",
                    "downstream,%s,2,%s,stage=end-of-life,share=100*mixed".formatted(product.name, product.unit));
            row("Disposal", "emission,CO2,3*$,kg");
            link("Disposal", all.get(all.size() - 1), "");
        }
        List.of("a", "A", "e", "损耗", "own").forEach(name -> parameter(name, ""));
        row("", "parameter,mixed,(a+e)/2,");
        row("", "parameter,derived,own*a+0.1,");
        return rows.toString();
    }

    private void process(String name, List<Output> outputs, List<Output> drawn) {
        String basis = outputs.size() == 1 ? "" : any(List.of("mass", "economic", "percent", "causal", "hours"));
        List<String> percent = shares(outputs.size());
        for (Output output : outputs) {
            String weight = switch (basis) {
                case "economic" -> ",price=" + amount(number(1, 9));
                case "hours" -> ",allocation quantity=" + amount(number(1, 9));
                case "percent", "causal" -> ",allocation share=" + percent.get(outputs.indexOf(output));
                default -> "";
            };
            String mass =
                    output.unit.equals("m3") ? ",density=650" : output.unit.equals("piece") ? ",unit mass=2.5" : "";
            row(
                    name,
                    "%s,%s,%s,%s,allocation=%s"
                                    .formatted(
                                            output.treated ? "treatment" : "product",
                                            output.name,
                                            output.amount + any(List.of("", "*(0.5+own)")),
                                            output.unit,
                                            basis)
                            + weight
                            + mass);
        }
        Supplier<String> causal = () -> basis.equals("causal") && random.nextBoolean()
                ? ",causal shares=" + String.join(";", shares(outputs.size()))
                : "";
        drawn.forEach(output -> link(name, output, causal.get()));
        for (int left = 5; left > 0; left--) {
            row(name, any(LINES).replace("#", amount(number(1, 20))) + causal.get());
        }
        if (random.nextBoolean()) {
            parameter("own", name);
            row("", "parameter,derived,own*e+0.1,,parameter scope=" + name);
        }
    }

    private List<String> shares(int count) {
        String first = random.nextBoolean() ? "40*own" : String.valueOf(random.nextInt(5, 60));
        return count == 2 ? List.of(first, "100-" + first) : List.of(first, "70-" + first, "30");
    }

    private void link(String process, Output output, String more) {
        boolean avoided = random.nextInt(5) == 0;
        String type = output.treated ? avoided ? "avoided-waste" : "waste" : avoided ? "avoided-product" : "input";
        double amount = output.amount * number(0.01, 0.14);
        boolean converted = random.nextBoolean() && !output.unit.equals("kg");
        double kilograms =
                Map.of("kg", 1.0, "t", 1000.0, "m3", 650.0, "piece", 2.5).get(output.unit);
        row(
                process,
                "%s,%s,%s,%s,provider=%s"
                                .formatted(
                                        type,
                                        output.name,
                                        amount(converted ? amount * kilograms : amount),
                                        converted ? "kg" : output.unit,
                                        output.name)
                        + more);
    }
}
