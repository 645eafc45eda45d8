package org.heartwood.core.internal.review;

import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.heartwood.core.factor.Factor;
import org.heartwood.core.factor.Grids;
import org.heartwood.core.result.LineResult;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.core.text.Numbers;
import org.heartwood.quantity.Dimension;
import org.heartwood.quantity.Unit;

/** Low factors of power that are no claims under a certificate: far below the site's grid, or assumed for the product's users. */
final class PowerFactors {
    /** In kg CO2e per kWh. Only a grid that is mostly of non-fossil power is below it. */
    private static final double LOW = 0.25;

    /** A rule of thumb: the share of the lowest official factor of the site's grid or province that a typed one should reach. */
    private static final double OF_GRID = 0.6;

    private final Audit audit;
    private final GreenPower green;
    private final Map<Factor, Boolean> fired = new IdentityHashMap<>();
    private Optional<Factor> ofSite = Optional.empty();

    PowerFactors(Audit audit, GreenPower green) {
        this.audit = audit;
        this.green = green;
    }

    void review() {
        address();
        audit.own(EntryType.ELECTRICITY, EntryType.MACHINE).forEach(this::review);
    }

    /** The factor of one kind of power station is that of no region's grid. */
    private void technology(LineResult figure, Factor factor) {
        if (!fired.computeIfAbsent(factor, PowerFactors::isFired)) {
            return;
        }
        Entry line = figure.line();
        audit.checklist.leaveToJudgement("electricity.current");
        audit.checklist.leaveToJudgement("electricity.regional");
        if (!Excuse.POWER_STATION.isGiven(line) && !line.has(Field.PROXY)) {
            audit.flag(Rule.FACTOR_FIT, Audit.unlessNoted(line), line, Field.FACTOR, "fit.technology", factor.name());
        }
    }

    private static boolean isFired(Factor factor) {
        return factor.name().en().contains("-fired");
    }

    private void review(LineResult figure) {
        figure.tabledFactor().ifPresent(factor -> technology(figure, factor));
        Optional<Unit> basis = figure.basis();
        if (basis.isPresent() && basis.get().is(Dimension.ENERGY)) {
            double perKilowattHour =
                    figure.factor() * Unit.KWH.size() / basis.get().size();
            if (perKilowattHour < LOW
                    && figure.isElectricity()
                    && !green.claims(figure)
                    && !audit.isQuestioned(figure.line())) {
                low(figure, perKilowattHour);
            }
        }
    }

    /** A regional factor is shown to fit the site only if the address, too, is in the stated province. */
    private void address() {
        Grids region = new Grids(audit.catalog.libraries(), audit.study.get(Field.REGION));
        List<Grids> places = Stream.of(audit.study.get(Field.SITE), audit.study.get(Field.ADDRESS))
                .map(place -> new Grids(region.libraries(), place))
                .toList();
        boolean unplaced = places.stream().allMatch(place -> place.regional().isEmpty())
                && places.stream().anyMatch(place -> place.site().matches("(?is).*([市县州]|city|county).*"));
        if ((unplaced
                        || places.stream().anyMatch(region::contradicts)
                        || places.get(0).contradicts(places.get(1)))
                && audit.beforeGate(EntryType.ELECTRICITY, EntryType.MACHINE)
                        .flatMap(line -> line.factors().stream())
                        .anyMatch(factor -> factor.provenance().region().contains("-"))) {
            audit.checklist.leaveToJudgement("electricity.current");
            audit.checklist.leaveToJudgement("electricity.regional");
        }
    }

    private void low(LineResult figure, double perKilowattHour) {
        Entry line = figure.line();
        boolean typed = figure.typedFactor().isPresent();
        if (figure.stage().isDownstream()) {
            if (typed
                    ? Words.saysNonFossil(line) || line.get(Field.FACTOR_REGION).matches("CN|中国")
                    : figure.tabledFactor().filter(Words::isNonFossil).isPresent()) {
                audit.flag(
                        Rule.FACTOR_FIT,
                        Audit.unlessNoted(line),
                        line,
                        Field.FACTOR,
                        "fit.users-power",
                        Numbers.rounded(perKilowattHour));
            }
        } else if (typed) {
            lowestOfSite()
                    .filter(grid -> perKilowattHour < OF_GRID * grid.value())
                    .ifPresent(grid -> audit.flag(
                            Rule.FACTOR_FIT,
                            Audit.unlessNoted(line),
                            line,
                            Field.FACTOR,
                            "fit.below-grid",
                            Numbers.rounded(perKilowattHour),
                            grid.name(),
                            grid.value()));
        }
    }

    private Optional<Factor> lowestOfSite() {
        var grids = new Grids(audit.catalog.libraries(), audit.study.get(Field.REGION));
        if (ofSite.isEmpty() && !grids.regional().isEmpty()) {
            ofSite = grids.libraries().stream()
                    .filter(library -> !library.table("grids").isEmpty())
                    .flatMap(library -> library.factors().stream())
                    .filter(factor -> factor.provenance().region().contains("-") && !grids.isElsewhere(factor))
                    .min(Comparator.comparingDouble(Factor::value));
        }
        return ofSite;
    }
}
