package org.heartwood.core.internal.review;

import java.util.Set;
import org.heartwood.core.result.Finding;
import org.heartwood.core.result.Finding.Cause;
import org.heartwood.core.result.Severity;

/** What is physically impossible under every standard. */
final class Conservation {
    /** An error of one of these causes is a physical impossibility. */
    private static final Set<Cause> LAWS = Set.of(Cause.MASS_BALANCE, Cause.ENERGY, Cause.PHYSICAL, Cause.STOCKS);

    private Conservation() {}

    static void review(Audit audit, Balances goods) {
        var ledger = new Ledger(audit, goods);
        var masses = new MassLimits(audit, goods, ledger);
        masses.review();
        new DisposalLimits(audit, goods, ledger).review();
        new PlantOutflows(audit, goods, ledger, masses).review();
        new WaterLimits(audit, ledger).review(masses::dissolved);
        new LineLimits(audit).review();
        goods.review();
        var carbon = new CarbonLimits(audit, ledger, masses::leftOver);
        carbon.review();
        new Generators(audit).review();
        RatedUse.review(audit, ledger);
        new EnergyLimits(audit, ledger, carbon, goods.productKilograms()).review();
    }

    static boolean isBreach(Finding finding) {
        return finding.severity() == Severity.ERROR && LAWS.contains(finding.cause());
    }

    /** Whether it only says that a figure is unlikely. */
    static boolean isDoubt(Finding finding) {
        return finding.severity() != Severity.ERROR && LAWS.contains(finding.cause());
    }
}
