package org.heartwood.io.ilcd.internal;

import static org.heartwood.io.ilcd.internal.IlcdReader.TEXT;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.heartwood.core.InputException;
import org.heartwood.core.Xml;
import org.heartwood.core.library.ClimateIndicator;
import org.heartwood.core.library.DataSet;
import org.heartwood.core.library.Doubt;
import org.heartwood.core.text.Message;
import org.heartwood.quantity.Dimension;
import org.heartwood.quantity.Unit;

/** The climate result among the LCIA results of a process or an EPD. */
final class Results {
    private static final Pattern UNIT = Pattern.compile("^(.+?)[\\s_-]*CO");

    /** An indicator's name as the file has it, and its value in kg CO2e. */
    private record Stated(Message.Bilingual name, double value, boolean knownById) {
        Stated subtracted() {
            return new Stated(new Message.Bilingual("−" + name.zh(), "−" + name.en()), -value, knownById);
        }
    }

    private final List<Xml> results;
    private final Modules modules;
    private final boolean declaration;

    Results(Xml process) {
        results = process.at("LCIAResults").all("LCIAResult");
        modules = new Modules(process);
        declaration = Process.type(process).equals("EPD") || hasModules();
    }

    /** Then its exchanges are indicators too, and no inventory. */
    boolean hasModules() {
        return results.stream().anyMatch(result -> !Modules.amounts(result).isEmpty());
    }

    boolean isEmpty() {
        return results.isEmpty();
    }

    /** Whether it is an environmental product declaration. */
    boolean isDeclaration() {
        return declaration;
    }

    boolean hasClimate() {
        return !climateResults().isEmpty();
    }

    /** The name and amount of each. */
    List<String> climateResults() {
        return results.stream()
                .filter(result -> Indicator.of(method(result)).isPresent())
                .map(result -> name(method(result)).en() + " = "
                        + result.at("meanAmount").text())
                .toList();
    }

    /** Without the uptake of biogenic CO2, if the file allows it. Refused if there is no result, or more than one. */
    DataSet.Release climate(Notes notes, List<DataSet.Remark> remarks) throws InputException {
        List<Stated> terms = terms(remarks);
        if (terms.isEmpty()) {
            throw new InputException(TEXT.get(declaration ? "no-production" : "no-climate"));
        }
        notes.assumedOfAll(
                declaration ? "declared-result" : "stated-result",
                terms.stream().map(Stated::name).toList());
        terms.stream().filter(term -> !term.knownById()).forEach(term -> notes.assumed("indicator-name", term.name()));
        return new DataSet.Release(
                "CO2e", "air", terms.stream().mapToDouble(Stated::value).sum(), "kg", false);
    }

    private List<Stated> terms(List<DataSet.Remark> remarks) throws InputException {
        // A carbon standard takes an EPD's fossil and land-use terms. Elsewhere biogenic methane need not be lost.
        for (ClimateIndicator indicator : declaration
                ? List.of(ClimateIndicator.FOSSIL, ClimateIndicator.WITHOUT_UPTAKE, ClimateIndicator.TOTAL)
                : List.of(ClimateIndicator.WITHOUT_UPTAKE, ClimateIndicator.FOSSIL, ClimateIndicator.TOTAL)) {
            Optional<Stated> found = find(indicator, false);
            if (found.isEmpty()) {
                continue;
            }
            List<Stated> terms = new ArrayList<>(List.of(found.get()));
            if (indicator == ClimateIndicator.FOSSIL) {
                Optional<Stated> land = find(ClimateIndicator.LAND_USE, false);
                if (land.isEmpty()) {
                    // The modules that are declared still count.
                    land = find(ClimateIndicator.LAND_USE, true);
                    remarks.add(new DataSet.Remark(Doubt.UNREADABLE, "GWP-luluc"));
                }
                land.ifPresent(terms::add);
            } else if (indicator == ClimateIndicator.TOTAL) {
                find(ClimateIndicator.BIOGENIC, false)
                        .ifPresentOrElse(
                                biogenic -> terms.add(biogenic.subtracted()),
                                () -> remarks.add(new DataSet.Remark(Doubt.CLIMATE_TOTAL, "")));
            }
            return terms;
        }
        return List.of();
    }

    /** An id outranks a name. With {@code partial}, it is the sum of those of A1, A2 and A3 that are not blank. */
    private Optional<Stated> find(ClimateIndicator indicator, boolean partial) throws InputException {
        List<Stated> found = new ArrayList<>();
        for (Xml result : results) {
            Xml method = method(result);
            double value = Indicator.of(method).equals(Optional.of(indicator)) ? value(result, partial) : Double.NaN;
            if (!Double.isNaN(value)) {
                found.add(new Stated(name(method), value, Indicator.byId(method).isPresent()));
            }
        }
        if (found.stream().anyMatch(Stated::knownById)) {
            found.removeIf(each -> !each.knownById());
        }
        for (Stated other : found) {
            Stated first = found.get(0);
            if (other.value() != first.value()) {
                throw new InputException(
                        TEXT.get("two-results", first.name(), first.value(), other.name(), other.value()));
            }
        }
        return found.stream().findFirst();
    }

    /** The indicators are defined in kg, but an EPD names a unit beside each. */
    private double value(Xml result, boolean partial) throws InputException {
        double kilograms = UNIT.matcher(result.at("other", "referenceToUnitGroupDataSet")
                        .languages("shortDescription")
                        .en())
                .results()
                .flatMap(unit -> Unit.parse(unit.group(1)).stream())
                .filter(unit -> unit.is(Dimension.MASS))
                .mapToDouble(Unit::size)
                .findFirst()
                .orElse(1);
        return kilograms
                * (declaration
                        ? partial ? modules.declaredParts(result) : modules.production(result)
                        : Xml.number(result.at("meanAmount").text()));
    }

    private static Message.Bilingual name(Xml method) {
        Message.Bilingual name = method.languages("shortDescription");
        String id = method.attribute("refObjectId");
        return name.en().isEmpty() ? new Message.Bilingual(id, id) : name;
    }

    private static Xml method(Xml result) {
        return result.at("referenceToLCIAMethodDataSet");
    }
}
