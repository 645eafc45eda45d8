package org.heartwood.io.pact.internal;

import static org.heartwood.io.pact.internal.Pact.TEXT;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.Year;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.heartwood.core.Catalog;
import org.heartwood.core.Exporter;
import org.heartwood.core.InputException;
import org.heartwood.core.Xml;
import org.heartwood.core.factor.Category;
import org.heartwood.core.factor.Factor;
import org.heartwood.core.factor.Grids;
import org.heartwood.core.result.Footprint;
import org.heartwood.core.result.LineResult;
import org.heartwood.core.result.Result;
import org.heartwood.core.result.Status;
import org.heartwood.core.standard.Activity;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Inventory;
import org.heartwood.core.study.Period;
import org.heartwood.core.study.Stage;
import org.heartwood.core.text.Message;
import org.heartwood.quantity.Quantity;
import org.heartwood.quantity.Unit;

/** Writes a ProductFootprint of version 3, from the cradle to the gate. */
public final class PactExporter implements Exporter {
    private static final double CARBON_PER_CO2 = 12.0 / 44;
    private static final String NOT_STATED = "not stated";
    private static final Set<Status> LEFT_OUT = Set.of(Status.CUT_OFF, Status.OUTSIDE_METHOD, Status.OUTSIDE_BOUNDARY);

    @Override
    public List<String> extensions() {
        return List.of("json");
    }

    @Override
    public Export export(Catalog catalog, Inventory study, Result result, String extension, Locale locale)
            throws InputException, IOException {
        if (!result.complete()) {
            throw new InputException(TEXT.get("incomplete"));
        }
        var writer = new Writer(catalog, result, locale);
        return new Export(
                Pact.JSON.writerWithDefaultPrettyPrinter().writeValueAsBytes(writer.footprint()),
                Stream.concat(writer.gaps.stream(), writer.omitted.stream()).toList());
    }

    /** A decimal is a string with no exponent. */
    private static String decimal(double value) {
        return BigDecimal.valueOf(value + 0.0).stripTrailingZeros().toPlainString();
    }

    private static final class Writer {
        /** What the format demands and the study does not say. The file names each in its comment. */
        final List<Message> gaps = new ArrayList<>();

        final List<Message> omitted = new ArrayList<>();
        private final Catalog catalog;
        private final Result result;
        private final Footprint figures;
        private final Entry study;
        private final Locale locale;
        private final List<LineResult> lines;

        Writer(Catalog catalog, Result result, Locale locale) {
            this.catalog = catalog;
            this.result = result;
            this.locale = locale;
            figures = result.figures();
            study = result.inventory().study();
            lines = figures.contributors().stream()
                    .filter(line -> !line.stage().isDownstream())
                    .toList();
        }

        ObjectNode footprint() throws InputException {
            String company = study.has(Field.PRODUCER) ? study.get(Field.PRODUCER) : NOT_STATED;
            ObjectNode root = Pact.JSON
                    .createObjectNode()
                    .put("id", UUID.randomUUID().toString())
                    .put("specVersion", "3.0.0")
                    .put(
                            "created",
                            Instant.now().truncatedTo(ChronoUnit.SECONDS).toString())
                    .put("status", "Active")
                    .put("companyName", company);
            var ids = new Identifiers(study, company);
            root.putArray("companyIds").add(ids.companyId());
            root.put("productNameCompany", figures.productName())
                    .put(
                            "productDescription",
                            Stream.of(
                                            figures.productName(),
                                            study.get(Field.MODEL),
                                            study.get(Field.SPECIFICATION),
                                            study.get(Field.INTRODUCTION))
                                    .filter(part -> !part.isEmpty())
                                    .collect(Collectors.joining("; ")));
            ArrayNode productIds = root.putArray("productIds").add(ids.productId(figures.productName()));
            Optional<String> gtin = result.values(study).text(Identifiers.GTIN);
            if (gtin.isPresent()) {
                productIds.add(Identifiers.gtin(gtin.get()));
            }
            ObjectNode pcf = root.putObject("pcf");
            unit(pcf);
            Period period = Period.of(study)
                    .orElse(new Period(
                            Year.now().minusYears(1).atDay(1),
                            Year.now().atDay(1).minusDays(1)));
            pcf.put("referencePeriodStart", period.start() + "T00:00:00Z")
                    .put("referencePeriodEnd", period.end().plusDays(1) + "T00:00:00Z");
            if (!study.has(Field.PRODUCER) || Period.of(study).isEmpty()) {
                gaps.add(TEXT.get("gap.draft"));
            }
            if (!new Grids(catalog.libraries(), study.get(Field.REGION))
                    .regional()
                    .isEmpty()) {
                pcf.put("geographyCountry", "CN");
            }
            emissions(pcf);
            method(pcf);
            sources(pcf);
            return root.put("comment", gaps.stream().map(gap -> gap.in(locale)).collect(Collectors.joining(" ")));
        }

        private void unit(ObjectNode pcf) throws InputException {
            Unit own = figures.per().unit();
            Map.Entry<String, String> unit = Pact.UNITS.entrySet().stream()
                    .filter(each -> Unit.parse(each.getValue())
                            .filter(known -> known.is(own.dimension()))
                            .isPresent())
                    .min(Comparator.comparing(
                            each -> Unit.parse(each.getValue()).orElseThrow().size() != own.size()))
                    .orElseThrow(() -> new InputException(TEXT.get("unit", own.symbol())));
            pcf.put("declaredUnitOfMeasurement", unit.getKey())
                    .put(
                            "declaredUnitAmount",
                            decimal(figures.per().value()
                                    * own.size()
                                    / Unit.parse(unit.getValue()).orElseThrow().size()));
            Entry product = Objects.requireNonNull(figures.product());
            // The specification gives energy and services a mass of zero.
            double mass = Stream.of(
                            new Quantity(
                                    figures.referenceFlow(),
                                    Unit.parse(product.get(Field.UNIT)).orElseThrow()),
                            figures.per())
                    .mapToDouble(amount -> amount.value()
                            * amount.unit().size()
                            * switch (amount.unit().dimension()) {
                                case MASS -> 1;
                                case VOLUME -> figures.property(Field.DENSITY).orElse(Double.NaN);
                                case COUNT, AREA ->
                                    figures.property(Field.UNIT_MASS).orElse(Double.NaN);
                                case ENERGY, TIME, FREIGHT -> 0;
                                default -> Double.NaN;
                            })
                    .filter(Double::isFinite)
                    .findFirst()
                    .orElseThrow(() -> new InputException(TEXT.get("mass", product.name())));
            pcf.put("productMassPerDeclaredUnit", decimal(mass));
        }

        private double sum(Predicate<LineResult> which) {
            return lines.stream().filter(which).mapToDouble(LineResult::gross).sum();
        }

        private void emissions(ObjectNode pcf) throws InputException {
            double gate = sum(line -> true);
            double stock = figures.carbonStock();
            double methane = sum(line -> line.activity().gas().endsWith(Activity.BIOGENIC_SUFFIX));
            double fossil = sum(line -> !line.activity().gas().endsWith(Activity.BIOGENIC_SUFFIX));
            double credits = sum(line -> line.gross() < 0);
            // The total is the sum of its parts, and the schema allows neither part to be negative.
            if (fossil < 0 || methane < 0) {
                throw new InputException(TEXT.get("negative", -credits, Math.min(fossil, methane)));
            }
            double fossilCarbon = Xml.number(study.get(Field.FOSSIL_CARBON));
            pcf.put("pcfExcludingBiogenicUptake", decimal(gate))
                    .put("pcfIncludingBiogenicUptake", decimal(gate - stock))
                    .put("fossilGhgEmissions", decimal(fossil))
                    .put("biogenicNonCO2Emissions", decimal(methane))
                    .put("biogenicCO2Uptake", decimal(-stock))
                    .put("biogenicCarbonContent", decimal(stock * CARBON_PER_CO2))
                    .put("fossilCarbonContent", decimal(fossilCarbon >= 0 ? fossilCarbon : 0))
                    .put("landUseChangeGhgEmissions", "0")
                    .put("ccsTechnologicalCO2CaptureIncluded", false);
            gaps.add(TEXT.get("gap.land"));
            if (!(fossilCarbon >= 0)) {
                gaps.add(TEXT.get("gap.fossil-carbon"));
            }
            if (stock == 0) {
                gaps.add(TEXT.get("gap.stock"));
            }
            if (lines.stream()
                    .flatMap(line -> line.sourceStudy().stream())
                    .anyMatch(source -> source.stages().stream().anyMatch(Stage::isDownstream))) {
                gaps.add(TEXT.get("gap.past-gate"));
            }
            if (credits < 0) {
                gaps.add(TEXT.get("gap.credits", -credits));
            }
            boolean packaged = lines.stream().anyMatch(line -> line.line().type() == EntryType.PACKAGING);
            pcf.put("packagingEmissionsIncluded", packaged);
            double packaging = sum(line -> line.line().type() == EntryType.PACKAGING);
            if (packaged && packaging >= 0) {
                pcf.put("packagingGhgEmissions", decimal(packaging));
            }
            if (gate != figures.gross() && figures.stages().keySet().stream().anyMatch(Stage::isDownstream)) {
                omitted.add(TEXT.get("omitted.stages", figures.gross() - gate));
            }
            if (figures.storageBenefit() != 0) {
                omitted.add(TEXT.get("omitted.benefit", figures.storageBenefit()));
            }
            omitted.add(TEXT.get("omitted.detail"));
        }

        /** PACT counts a line as primary only if its factor is too. A gas or a fuel that is measured needs none but constants. */
        private static boolean isPrimary(LineResult line) {
            return line.line().get(Field.ORIGIN).equals("measured")
                    && !line.activity().isHaulage()
                    && line.factors().stream().noneMatch(Factor::isEmissionFactor);
        }

        private void method(ObjectNode pcf) {
            double size =
                    lines.stream().mapToDouble(line -> Math.abs(line.gross())).sum();
            List<LineResult> exempted = figures.lines().stream()
                    .filter(line -> !line.stage().isDownstream()
                            && LEFT_OUT.contains(line.status())
                            && !line.line().type().isCredit()
                            && line.value().orElse(1) > 0)
                    .toList();
            if (exempted.stream().anyMatch(line -> line.value().isEmpty())) {
                gaps.add(TEXT.get("gap.exempted"));
            }
            double left = exempted.stream()
                    .flatMapToDouble(line -> line.value().stream())
                    .sum();
            pcf.put(
                            "primaryDataShare",
                            decimal(
                                    size == 0
                                            ? 0
                                            : 100
                                                    * lines.stream()
                                                            .filter(Writer::isPrimary)
                                                            .mapToDouble(line -> Math.abs(line.gross()))
                                                            .sum()
                                                    / size))
                    .put(
                            "exemptedEmissionsPercent",
                            decimal(left == 0 ? 0 : 100 * left / (sum(line -> line.gross() > 0) + left)))
                    .put(
                            "exemptedEmissionsDescription",
                            Message.list(exempted.stream()
                                            .map(line -> line.line().type())
                                            .distinct()
                                            .map(EntryType::label)
                                            .toList())
                                    .in(locale))
                    .put(
                            "boundaryProcessesDescription",
                            TEXT.get(
                                            "boundary",
                                            lines.stream()
                                                    .map(LineResult::stage)
                                                    .distinct()
                                                    .sorted()
                                                    .map(Stage::label)
                                                    .toList())
                                    .in(locale));
            if (figures.allocates()) {
                pcf.put(
                        "allocationRulesDescription",
                        TEXT.get(
                                        "allocation",
                                        figures.allocated().stream()
                                                .map(each -> each.process().basis())
                                                .distinct()
                                                .map(Field.ALLOCATION::choiceLabel)
                                                .toList())
                                .in(locale));
            }
            pcf.putArray("ipccCharacterizationFactors").add("AR6");
            pcf.putArray("crossSectoralStandards").add("ISO14067");
            String rule = result.standard().designation().in(Locale.ENGLISH);
            if (!rule.startsWith("ISO")) {
                pcf.putArray("productOrSectorSpecificRules")
                        .addObject()
                        .put("operator", "Other")
                        .put("otherOperatorName", rule.split(" ")[0])
                        .putArray("ruleNames")
                        .add(rule);
            }
        }

        /** The libraries that factors and fuels come from, and then the sources of the factors that were typed. */
        private void sources(ObjectNode pcf) {
            List<LineResult> secondary =
                    lines.stream().filter(line -> !isPrimary(line)).toList();
            Stream<List<String>> libraries = secondary.stream()
                    .flatMap(line -> line.factors().stream())
                    .filter(factor -> factor.isEmissionFactor() || factor.category() == Category.FUEL)
                    .map(factor -> List.of(
                            catalog.library(factor.library())
                                    .map(library -> library.name().in(locale))
                                    .orElse(factor.library()),
                            factor.provenance().libraryVersion()));
            Stream<List<String>> typed = secondary.stream()
                    .filter(Writer::hasTypedFactor)
                    .map(line -> line.line().get(Field.SOURCE))
                    .map(source -> List.of(source.isEmpty() ? TEXT.get("typed").in(locale) : source, ""));
            Stream.concat(libraries, typed)
                    .distinct()
                    .forEach(source -> pcf.withArrayProperty("secondaryEmissionFactorSources")
                            .addObject()
                            .put("name", source.get(0))
                            .put("version", source.get(1).isEmpty() ? NOT_STATED : source.get(1)));
        }

        private static boolean hasTypedFactor(LineResult line) {
            return Stream.of(Field.values())
                    .filter(Field::holdsFactor)
                    .flatMap(field -> line.step(field).stream())
                    .anyMatch(step -> step.factor() == null);
        }
    }
}
