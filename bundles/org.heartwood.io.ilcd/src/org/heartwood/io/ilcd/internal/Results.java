package org.heartwood.io.ilcd.internal;

import static org.heartwood.io.ilcd.internal.IlcdReader.TEXT;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.heartwood.core.InputException;
import org.heartwood.core.Xml;
import org.heartwood.core.library.DataSet;
import org.heartwood.core.library.Doubt;
import org.heartwood.core.text.Message;
import org.heartwood.quantity.Dimension;
import org.heartwood.quantity.Unit;

/** The climate result among the LCIA results of a process or an EPD. */
final class Results {
    private static final Pattern UNIT = Pattern.compile("^(.+?)[\\s_-]*CO");

    /** An indicator's name as the file has it, and its value in kg CO2e. */
    private record Stated(Message.Bilingual name, double value, boolean knownById) {}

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
        return results.stream()
                .map(Results::method)
                .anyMatch(method -> Indicator.byId(method)
                        .or(() -> Indicator.byName(method))
                        .isPresent());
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
        for (Indicator indicator : declaration
                ? List.of(Indicator.FOSSIL, Indicator.WITHOUT_UPTAKE, Indicator.TOTAL)
                : List.of(Indicator.WITHOUT_UPTAKE, Indicator.FOSSIL, Indicator.TOTAL)) {
            Optional<Stated> found = find(indicator);
            if (found.isEmpty()) {
                continue;
            }
            List<Stated> terms = new ArrayList<>(List.of(found.get()));
            if (indicator == Indicator.FOSSIL) {
                find(Indicator.LAND_USE)
                        .ifPresentOrElse(
                                terms::add, () -> remarks.add(new DataSet.Remark(Doubt.UNREADABLE, "GWP-luluc")));
            } else if (indicator == Indicator.TOTAL) {
                remarks.add(new DataSet.Remark(Doubt.CLIMATE_TOTAL, ""));
            }
            return terms;
        }
        return List.of();
    }

    /** An id outranks a name. */
    private Optional<Stated> find(Indicator indicator) throws InputException {
        List<Stated> found = new ArrayList<>();
        for (Xml result : results) {
            Xml method = method(result);
            Optional<Indicator> byId = Indicator.byId(method);
            double value =
                    byId.or(() -> Indicator.byName(method)).equals(Optional.of(indicator)) ? value(result) : Double.NaN;
            if (!Double.isNaN(value)) {
                Message.Bilingual name = method.languages("shortDescription");
                String id = method.attribute("refObjectId");
                found.add(new Stated(
                        name.en().isEmpty() ? new Message.Bilingual(id, id) : name, value, byId.isPresent()));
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
    private double value(Xml result) throws InputException {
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
                        ? modules.production(result)
                        : Xml.number(result.at("meanAmount").text()));
    }

    private static Xml method(Xml result) {
        return result.at("referenceToLCIAMethodDataSet");
    }
}
