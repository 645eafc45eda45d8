package org.heartwood.core.internal.review;

import static org.heartwood.core.internal.review.Audit.TEXT;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.heartwood.core.factor.Factor;
import org.heartwood.core.factor.Grids;
import org.heartwood.core.internal.formula.EvaluatedEntry;
import org.heartwood.core.result.Check;
import org.heartwood.core.result.LineResult;
import org.heartwood.core.result.Severity;
import org.heartwood.core.result.Status;
import org.heartwood.core.result.Step;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Evidence;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Period;
import org.heartwood.core.text.Message;
import org.heartwood.core.text.Placeholders;
import org.heartwood.quantity.Dimension;
import org.heartwood.quantity.Unit;

/**
 * Claims of non-fossil power, against their documents and the study's register of certificates. A claim is a line whose factor
 * is zero or that of a non-fossil source. Amounts are compared as they are entered, for the whole plant.
 */
final class GreenPower {
    /** In kg CO2e per kWh. No non-fossil source in the tables is above it, and no grid of China is below it. */
    private static final double TYPED_BELOW = 0.09;
    /** A residual mix names non-fossil power too, as what it leaves out. */
    private static final double TABLED_BELOW = 0.25;

    /** Own generation of up to this share of all power is what a roof gives, and its missing log is only noted. */
    private static final double ROOF = 0.2;

    private static final double ROUNDING = 1e-9;
    private static final Pattern PENDING = Words.words("^(待|拟|计划|尚?未)|(申请|办理|采购)中", "pending|planned|to be ");

    /** Power that is claimed under one certificate or document. */
    private record Claim(Entry line, double kilowattHours, double certified) {}

    private final Audit audit;
    private final boolean onKnownGrid;
    private final Map<Factor, Boolean> nonFossil = new IdentityHashMap<>();
    private final Map<String, LineResult> claims = new LinkedHashMap<>();
    private String clause = "";
    private boolean strict;

    GreenPower(Audit audit) {
        this.audit = audit;
        onKnownGrid = !new Grids(audit.catalog.libraries(), audit.study.get(Field.REGION))
                .regional()
                .isEmpty();
        audit.own(EntryType.ELECTRICITY, EntryType.MACHINE)
                .filter(line -> line.counted() && !line.stage().isDownstream() && isClaim(line))
                .forEach(line -> claims.putIfAbsent(line.line().id(), line));
    }

    void askedUnder(String standardsClause, boolean shall) {
        clause = standardsClause;
        strict = shall;
    }

    boolean claims(Entry line) {
        return !claims.isEmpty() && claims.containsKey(line.id());
    }

    boolean claims(LineResult line) {
        return claims(line.line());
    }

    /** A low typed factor with a source may be the average of a clean grid abroad. */
    private boolean isClaim(LineResult line) {
        Optional<Factor> tabled = line.tabledFactor();
        if (tabled.isPresent()
                        && !nonFossil.computeIfAbsent(tabled.get(), Words::isNonFossil)
                        && tabled.get().value() != 0
                || !(kilowattHours(line) > 0)) {
            return false;
        }
        double perKilowattHour =
                line.factor() * Unit.KWH.size() / line.basis().orElseThrow().size();
        if (tabled.isPresent() || perKilowattHour <= 0 || line.line().has(Field.CERTIFICATE)) {
            return perKilowattHour < TABLED_BELOW;
        }
        return perKilowattHour < TYPED_BELOW && (onKnownGrid || !FactorOrigins.namesSource(line.line()));
    }

    /** On its process's own base; NaN if the line is not in a unit of energy. */
    private static double kilowattHours(LineResult line) {
        double amount = 1;
        for (Step step : line.steps()) {
            boolean entered = step.role() == Step.Role.AMOUNT || step.role() == Step.Role.CONVERSION;
            amount *= entered && !line.isOfFactor(step) ? step.value() : 1;
        }
        Optional<Unit> basis = line.basis().filter(unit -> unit.is(Dimension.ENERGY));
        return basis.isEmpty() ? Double.NaN : amount * basis.get().size() / Unit.KWH.size();
    }

    /** {@code elsewhere} are the lines of other products that name a certificate. */
    void review(List<EvaluatedEntry> elsewhere) {
        boolean deducts = audit.lines.anyHas(Field.DEDUCTED)
                && audit.own(EntryType.ELECTRICITY).anyMatch(line -> line.line().has(Field.DEDUCTED));
        if (!claims.isEmpty() || !clause.isEmpty()) {
            audit.checklist.add(
                    Rule.GREEN_PROOF,
                    clause,
                    TEXT.get("row.electricity.proof"),
                    claims.isEmpty() ? Check.Outcome.NOT_APPLICABLE : Check.Outcome.NEEDS_JUDGEMENT);
        }
        if (claims.isEmpty() && !deducts) {
            return;
        }
        Map<Boolean, Double> power = audit.beforeGate(EntryType.ELECTRICITY, EntryType.MACHINE)
                .collect(Collectors.partitioningBy(
                        this::claims, Collectors.summingDouble(line -> kilowattHours(line) * line.perDeclaredUnit())));
        claims.values().forEach(claim -> proof(claim, power.get(true) <= ROOF * (power.get(true) + power.get(false))));
        audit.row(Rule.GREEN_AMOUNT, claims.values().stream().allMatch(GreenPower::isComparable));
        register(elsewhere);
        consumption();
        List<Entry> certified = claims.values().stream()
                .map(LineResult::line)
                .filter(line -> line.has(Field.CERTIFICATE) || line.has(Field.CERTIFICATE_PERIOD))
                .toList();
        if (!certified.isEmpty()) {
            audit.row(Rule.GREEN_PERIOD, audit.period.isPresent());
            certified.forEach(this::period);
        }
    }

    /** A certificate is for a year's power, so it cannot be set against an amount for one unit of product. */
    private static boolean isComparable(LineResult claim) {
        return claim.line().isEvidenced()
                && claim.line().has(Field.CERTIFIED)
                && claim.process().outputs().stream()
                        .anyMatch(output -> !output.get(Field.AMOUNT).equals("1"));
    }

    private void proof(LineResult claim, boolean minor) {
        Entry line = claim.line();
        boolean own = Words.isOwnMade(line) && !line.has(Field.CERTIFICATE);
        if (!line.isEvidenced()) {
            String key = !line.evidence().isEmpty() ? "green.not-attached" : own ? "green.own" : "green.unproven";
            audit.report(
                    Rule.GREEN_PROOF.id,
                    strict || !own || claim.factor() <= 0 ? Severity.ERROR : minor ? Severity.INFO : Severity.WARNING,
                    clause,
                    Rule.GREEN_PROOF.cause,
                    line,
                    Field.SOURCE,
                    TEXT.get(key, line.evidence().stream().map(Evidence::name).toList()));
        } else if (line.evidence().stream().allMatch(this::isPicture)) {
            audit.report(
                    Rule.GREEN_PROOF.id,
                    Severity.ERROR,
                    clause,
                    Rule.GREEN_PROOF.cause,
                    line,
                    Field.SOURCE,
                    TEXT.get("green.picture"));
        } else if (line.has(Field.CERTIFICATE) && isPending(line.get(Field.CERTIFICATE))) {
            audit.report(
                    Rule.GREEN_PROOF.id,
                    Severity.WARNING,
                    clause,
                    Rule.GREEN_PROOF.cause,
                    line,
                    Field.CERTIFICATE,
                    TEXT.get("green.no-number", line.get(Field.CERTIFICATE)));
        } else if (!line.has(Field.CERTIFIED) && !line.has(Field.CERTIFICATE) && !own && hasOnlyCommonRecords(line)) {
            audit.report(
                    Rule.GREEN_PROOF.id,
                    Severity.ERROR,
                    clause,
                    Rule.GREEN_PROOF.cause,
                    line,
                    Field.SOURCE,
                    isBareNumber(claim) ? typedLow(claim) : TEXT.get("green.common-record"));
        } else if (!line.has(Field.CERTIFIED)) {
            audit.report(
                    Rule.GREEN_AMOUNT.id,
                    own ? Severity.INFO : Audit.breach(strict),
                    clause,
                    Rule.GREEN_AMOUNT.cause,
                    line,
                    Field.CERTIFIED,
                    own
                            ? TEXT.get("green.own-log")
                            : isBareNumber(claim)
                                    ? typedLow(claim)
                                    : TEXT.get("green.no-amount", Field.CERTIFIED.label()));
        }
    }

    private boolean isPicture(Evidence document) {
        return audit.inventory
                .picture()
                .filter(picture -> picture.sha256().equals(document.sha256()))
                .isPresent();
    }

    private static boolean isPending(String certificate) {
        return Placeholders.saysNothing(certificate)
                || PENDING.matcher(certificate).find();
    }

    /** Whether only a low typed factor makes it a claim, which may as well be a slip. */
    private static boolean isBareNumber(LineResult claim) {
        return claim.typedFactor().isPresent()
                && claim.factor() > 0
                && !claim.line().has(Field.CERTIFICATE);
    }

    private static Message typedLow(LineResult claim) {
        return TEXT.get("green.typed-low", claim.typedFactor().orElseThrow().value(), Field.CERTIFIED.label());
    }

    /** A file that is also the record of a material is a ledger, and no certificate. */
    private boolean hasOnlyCommonRecords(Entry line) {
        return line.evidence().stream()
                .allMatch(document -> audit.own(EntryType.MATERIAL)
                        .anyMatch(material -> material.line().evidence().contains(document)));
    }

    /** All the claims under one certificate, in whichever product, are together no more than it proves. */
    private void register(List<EvaluatedEntry> elsewhere) {
        Map<String, Map<String, Claim>> register = new LinkedHashMap<>();
        Consumer<Claim> enter =
                claim -> register.computeIfAbsent(Certificates.key(claim.line), absent -> new LinkedHashMap<>())
                        .putIfAbsent(claim.line.id(), claim);
        Stream.concat(
                        claims.values().stream(),
                        audit.figures.lines().stream()
                                .filter(line -> line.status() == Status.UNUSED
                                        && line.activity().isOwn(EntryType.ELECTRICITY)
                                        && isClaim(line)))
                .forEach(line -> enter.accept(new Claim(
                        line.line(),
                        kilowattHours(line),
                        line.activity().numbers().getOrDefault(Field.CERTIFIED, Double.NaN))));
        for (EvaluatedEntry line : elsewhere) {
            Unit unit = line.unit();
            if (unit != null && unit.is(Dimension.ENERGY) && line.has(Field.FACTOR)) {
                enter.accept(new Claim(
                        line.entry(),
                        line.amount() * unit.size() / Unit.KWH.size(),
                        line.get(Field.CERTIFIED, Double.NaN)));
            }
        }
        register.values().forEach(shared -> compare(List.copyOf(shared.values())));
        if (register.size() > 1) {
            Map<String, List<Claim>> alike = new LinkedHashMap<>();
            register.values().stream()
                    .flatMap(shared -> shared.values().stream())
                    .forEach(claim -> Certificates.likenesses(claim.line, claim.certified)
                            .forEach(likeness -> alike.computeIfAbsent(likeness, absent -> new ArrayList<>())
                                    .add(claim)));
            alike.values().forEach(this::doubt);
        }
    }

    /** Certificates that look alike may be one, which matters if one would not cover the claims. */
    private void doubt(List<Claim> alike) {
        double claimed = alike.stream().mapToDouble(Claim::kilowattHours).sum();
        double proven = alike.stream()
                .mapToDouble(Claim::certified)
                .filter(Double::isFinite)
                .max()
                .orElse(Double.NaN);
        if (claimed > proven * (1 + ROUNDING)
                && alike.stream()
                                .map(claim -> Certificates.key(claim.line))
                                .distinct()
                                .count()
                        > 1) {
            alike.stream()
                    .map(Claim::line)
                    .filter(this::claims)
                    .findFirst()
                    .ifPresent(line -> audit.report(
                            Rule.GREEN_AMOUNT,
                            Severity.INFO,
                            line,
                            Field.CERTIFICATE,
                            "green.alike",
                            Audit.names(alike.stream().map(Claim::line)),
                            claimed,
                            proven));
        }
    }

    private void compare(List<Claim> shared) {
        Entry first = shared.get(0).line;
        if (!claims.containsKey(first.id())) {
            return;
        }
        double claimed = shared.stream().mapToDouble(Claim::kilowattHours).sum();
        OptionalDouble proven = shared.stream()
                .mapToDouble(Claim::certified)
                .filter(Double::isFinite)
                .min();
        List<String> names = Audit.names(shared.stream().map(Claim::line));
        if (proven.isPresent() && claimed > proven.getAsDouble() * (1 + ROUNDING)) {
            for (Claim claim : shared) {
                if (claims.containsKey(claim.line.id())) {
                    audit.report(
                            Rule.GREEN_AMOUNT,
                            Severity.ERROR,
                            claim.line,
                            Field.AMOUNT,
                            shared.size() == 1 ? "green.above-proof" : "green.twice",
                            claimed,
                            proven.getAsDouble(),
                            shared.size(),
                            names);
                }
            }
        } else if (proven.isEmpty() && shared.size() > 1) {
            audit.report(
                    Rule.GREEN_AMOUNT, Severity.WARNING, first, Field.AMOUNT, "green.shared", shared.size(), names);
        }
    }

    /** A claim replaces metered power. It can neither push the rest below zero, nor take more off a meter than it counts. */
    private void consumption() {
        Map<String, Map<String, LineResult>> byProcess = new LinkedHashMap<>();
        audit.own(EntryType.ELECTRICITY)
                .forEach(line -> byProcess
                        .computeIfAbsent(line.process().id(), absent -> new LinkedHashMap<>())
                        .putIfAbsent(line.line().id(), line));
        for (Map<String, LineResult> lines : byProcess.values()) {
            double claimed = 0;
            double certified = 0;
            double rest = 0;
            double deducted = 0;
            Entry meter = null;
            for (LineResult line : lines.values()) {
                double kilowattHours = kilowattHours(line);
                claimed += claims(line) ? kilowattHours : 0;
                certified += claims(line) || line.line().has(Field.CERTIFICATE) ? kilowattHours : 0;
                rest += claims(line) ? 0 : kilowattHours;
                deducted += line.activity().numbers().getOrDefault(Field.DEDUCTED, 0.0);
                meter = kilowattHours < 0 || line.line().has(Field.DEDUCTED) ? line.line() : meter;
            }
            if (meter != null && claimed > 0 && rest < -ROUNDING * claimed) {
                audit.report(
                        Rule.GREEN_AMOUNT,
                        Severity.ERROR,
                        meter,
                        Field.AMOUNT,
                        "green.above-use",
                        claimed,
                        claimed + rest);
            } else if (meter != null && deducted > certified * (1 + ROUNDING)) {
                audit.report(
                        Rule.GREEN_AMOUNT,
                        Severity.ERROR,
                        meter,
                        Field.DEDUCTED,
                        "green.deducted",
                        deducted,
                        certified);
            }
        }
    }

    private void period(Entry line) {
        String typed = line.get(Field.CERTIFICATE_PERIOD);
        Optional<Period> own = Period.parse(typed);
        if (own.isEmpty()) {
            audit.report(
                    Rule.GREEN_PERIOD,
                    typed.isEmpty() ? Severity.INFO : Severity.WARNING,
                    line,
                    Field.CERTIFICATE_PERIOD,
                    typed.isEmpty() ? "green.no-period" : "period.unread",
                    typed);
            return;
        }
        audit.period.filter(studied -> !studied.contains(own.get())).ifPresent(studied -> {
            boolean partly = studied.overlaps(own.get());
            audit.report(
                    Rule.GREEN_PERIOD,
                    Audit.breach(!partly),
                    line,
                    Field.CERTIFICATE_PERIOD,
                    partly ? "green.partly-outside" : "green.outside",
                    typed,
                    studied.start(),
                    studied.end());
        });
    }
}
