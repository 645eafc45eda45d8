package org.heartwood.io.ecospold.internal;

import static org.heartwood.io.ecospold.internal.EcoSpoldReader.TEXT;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.heartwood.core.InputException;
import org.heartwood.core.Xml;
import org.heartwood.core.library.ClimateIndicator;
import org.heartwood.core.library.DataSet;
import org.heartwood.core.library.Doubt;
import org.heartwood.quantity.Dimension;
import org.heartwood.quantity.Unit;

/**
 * One of a data set's impact indicators, seen as its carbon footprint.
 *
 * @param label its method, category and name
 * @param value in kg CO2e, or NaN if its unit is another
 */
record ClimateResult(String label, double value) {
    private static final Pattern UNIT = Pattern.compile("(?i)^(.+?)[\\s_-]*CO[2₂]");
    private static final Pattern WITH_BIOGENIC = Pattern.compile("incl\\w*\\.? biogenic");

    private static final Pattern IPCC = Pattern.compile("ipcc\\D*(\\d{4})?");
    private static final Comparator<ClimateResult> PREFERENCE = Comparator.comparing(
                    (ClimateResult result) -> !result.isNetOfUptake())
            .thenComparing(ClimateResult::ipccYear)
            .thenComparing(result -> !result.text().contains("no lt"))
            .thenComparing(result -> result.text().contains("100"));

    /** The total over 100 years that {@link #PREFERENCE} puts first. Refused if there is none, or a tie between figures. */
    static DataSet.Release among(List<Xml> indicators, Notes notes) throws InputException {
        List<ClimateResult> totals = totals(indicators);
        ClimateResult best =
                totals.stream().max(PREFERENCE).orElseThrow(() -> new InputException(TEXT.get("no-climate")));
        for (ClimateResult other : totals) {
            if (PREFERENCE.compare(best, other) == 0 && other.value != best.value) {
                throw new InputException(TEXT.get("two-results", best.label, best.value, other.label, other.value));
            }
        }
        notes.assumed("stated-result", best.label);
        if (best.isNetOfUptake()) {
            notes.doubt(Doubt.CLIMATE_TOTAL, "");
        }
        return new DataSet.Release("CO2e", "air", best.value, "kg", false);
    }

    static List<ClimateResult> totals(List<Xml> indicators) {
        return indicators.stream()
                .map(ClimateResult::of)
                .filter(ClimateResult::isTotal)
                .toList();
    }

    private static ClimateResult of(Xml indicator) {
        return new ClimateResult(
                Stream.of("impactMethodName", "impactCategoryName", "name")
                        .map(part -> indicator.languages(part).en())
                        .filter(part -> !part.isEmpty())
                        .collect(Collectors.joining(" | ")),
                UNIT.matcher(indicator.languages("unitName").en())
                        .results()
                        .flatMap(unit -> Unit.parse(unit.group(1)).stream())
                        .filter(unit -> unit.is(Dimension.MASS))
                        .mapToDouble(unit -> unit.size() * Activity.amount(indicator))
                        .findFirst()
                        .orElse(Double.NaN));
    }

    private String text() {
        return label.toLowerCase(Locale.ROOT);
    }

    private boolean isTotal() {
        return Double.isFinite(value)
                && ClimateIndicator.named(label)
                        .filter(kind -> kind == ClimateIndicator.TOTAL || kind == ClimateIndicator.WITHOUT_UPTAKE)
                        .isPresent();
    }

    /** EN 15804 counts biogenic CO2 as −1 when it is taken up and +1 when it is released. */
    private boolean isNetOfUptake() {
        return WITH_BIOGENIC.matcher(text()).find() || text().contains("15804");
    }

    /** 0 for another's method, and 1 for one of the IPCC with no year. */
    private int ipccYear() {
        return IPCC.matcher(text())
                .results()
                .mapToInt(found -> found.group(1) == null ? 1 : Integer.parseInt(found.group(1)))
                .findFirst()
                .orElse(0);
    }
}
