package org.heartwood.core.internal.lookup;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.heartwood.core.factor.FactorLibrary;

/**
 * Linear interpolation in a library's steam tables. It uses vapour points only, with the saturation line as their
 * lower edge: interpolating across boiling would be far out.
 */
public final class SteamTable {
    /** A state, in MPa absolute, °C and kJ/kg, with the errata of the cells that it comes from. */
    public record Point(double pressure, double celsius, double enthalpy, Set<String> errata) {}

    /** Every liquid cell of the superheated table is under this, and every vapour cell over it. */
    private static final double LEAST_VAPOUR_KJ_PER_KG = 1700;

    private final FactorLibrary library;
    private final List<Point> saturation;
    private final Map<Double, List<Point>> isobars = new TreeMap<>();

    private SteamTable(FactorLibrary library) {
        this.library = library;
        saturation = points(library, "steam-saturated");
    }

    /** From the lowest pressure up. Most steam is saturated, so this large table is read only when it is needed. */
    private Collection<List<Point>> isobars() {
        if (!isobars.isEmpty()) {
            return isobars.values();
        }
        for (Point point : points(library, "steam-superheated")) {
            if (point.enthalpy > LEAST_VAPOUR_KJ_PER_KG) {
                isobars.computeIfAbsent(
                                point.pressure,
                                pressure -> new ArrayList<>(
                                        saturated(pressure).stream().toList()))
                        .add(point);
            }
        }
        return isobars.values();
    }

    public static Optional<SteamTable> of(FactorLibrary library) {
        return library.table("steam-tables").isEmpty() ? Optional.empty() : Optional.of(new SteamTable(library));
    }

    /** Whether a table has a cell for the state, which then needs no interpolation. NaN °C means saturated steam. */
    public boolean prints(double pressure, double celsius) {
        return Double.isNaN(celsius)
                ? saturation.stream().anyMatch(point -> point.pressure == pressure)
                : Stream.concat(saturation.stream(), points(library, "steam-superheated").stream())
                        .anyMatch(point -> point.pressure == pressure && point.celsius == celsius);
    }

    public Optional<Point> saturated(double pressure) {
        return along(saturation, Point::pressure, pressure);
    }

    public Optional<Point> superheated(double pressure, double celsius) {
        Optional<Point> boiling = saturated(pressure);
        if (boiling.isPresent() && celsius <= boiling.get().celsius + 1e-9) {
            return boiling.filter(point -> celsius >= point.celsius - 1e-9);
        }
        // The isotherm: the isobars that are vapour at this temperature, ending where it meets the saturation line.
        List<Point> isotherm = new ArrayList<>();
        isobars().forEach(isobar -> along(isobar, Point::celsius, celsius).ifPresent(isotherm::add));
        along(saturation, Point::celsius, celsius).ifPresent(isotherm::add);
        return along(isotherm, Point::pressure, pressure);
    }

    private static Optional<Point> along(List<Point> line, ToDoubleFunction<Point> axis, double at) {
        for (int i = 0; i < line.size(); i++) {
            Point upper = line.get(i);
            if (Math.abs(axis.applyAsDouble(upper) - at) <= 1e-12 * Math.abs(at)) {
                return Optional.of(upper);
            }
            if (axis.applyAsDouble(upper) > at) {
                return i == 0 ? Optional.empty() : Optional.of(between(line.get(i - 1), upper, axis, at));
            }
        }
        return Optional.empty();
    }

    private static Point between(Point lower, Point upper, ToDoubleFunction<Point> axis, double at) {
        double weight = (at - axis.applyAsDouble(lower)) / (axis.applyAsDouble(upper) - axis.applyAsDouble(lower));
        Set<String> errata = new HashSet<>(lower.errata);
        errata.addAll(upper.errata);
        return new Point(
                lower.pressure + weight * (upper.pressure - lower.pressure),
                lower.celsius + weight * (upper.celsius - lower.celsius),
                lower.enthalpy + weight * (upper.enthalpy - lower.enthalpy),
                errata);
    }

    private static List<Point> points(FactorLibrary library, String table) {
        return library.table(table).stream()
                .map(row -> new Point(
                        Double.parseDouble(row.get("pressure_mpa")),
                        Double.parseDouble(row.get("temperature_c")),
                        Double.parseDouble(row.get("enthalpy_kj_per_kg")),
                        Set.of(row.get("errata"))))
                .toList();
    }
}
