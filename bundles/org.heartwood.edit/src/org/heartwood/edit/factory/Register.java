package org.heartwood.edit.factory;

import static org.heartwood.edit.factory.FactoryMessages.TEXT;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Inventory;
import org.heartwood.core.study.ProcessEntry;
import org.heartwood.core.study.ProcessRole;
import org.heartwood.core.text.Message;
import org.heartwood.core.text.Names;
import org.heartwood.edit.Edits;
import org.heartwood.edit.Refusal;
import org.heartwood.quantity.Formula;
import org.heartwood.store.Snapshot;

/** Edits of the register of green certificates. Each keeps the meter's deduction in step, so that no power counts twice. */
public final class Register {
    /**
     * A certificate as the user types it.
     *
     * @param certified its whole amount in kWh
     * @param claimed the kWh of it that this study counts; "" for all
     * @param factor what that power is counted at; "" for the standard's usual factor
     */
    public record Certificate(String number, String certified, String claimed, String period, String factor) {
        public static Certificate of(Entry line) {
            double kWh = Amounts.kilowattHours(line);
            String claimed = Double.isNaN(kWh) ? line.get(Field.AMOUNT) : Amounts.text(kWh);
            String whole = line.has(Field.CERTIFIED) ? line.get(Field.CERTIFIED) : claimed;
            return new Certificate(
                    line.get(Field.CERTIFICATE),
                    whole,
                    Formula.plainNumber(whole) == kWh ? "" : claimed,
                    line.get(Field.CERTIFICATE_PERIOD),
                    line.get(Field.FACTOR));
        }

        public String counted() {
            return claimed.isBlank() ? certified : claimed;
        }
    }

    private Register() {}

    /** The process that has the register: the plant, else the one that has certificates, else the one that buys the most power. */
    public static Optional<ProcessEntry> holder(Inventory study) {
        return study.processes().stream()
                .filter(process -> process.is(ProcessRole.PLANT)
                        || process.lines().stream().anyMatch(line -> line.type() == EntryType.ELECTRICITY))
                .max(Comparator.<ProcessEntry, Boolean>comparing(process -> process.is(ProcessRole.PLANT))
                        .thenComparing(
                                process -> !Certificates.of(process.lines()).isEmpty())
                        .thenComparingDouble(process -> Certificates.deductedMeter(process.lines())
                                .map(Amounts::kilowattHours)
                                .filter(Double::isFinite)
                                .orElse(0.0)));
    }

    /** What the certificates take off the meter, in a sentence. */
    public static Message balance(Optional<ProcessEntry> holder) {
        return holder.flatMap(process -> Certificates.deductedMeter(process.lines()))
                .map(meter -> {
                    double claimed = meter.has(Field.DEDUCTED) ? Formula.plainNumber(meter.get(Field.DEDUCTED)) : 0;
                    double metered = Amounts.kilowattHours(meter);
                    return Double.isNaN(metered)
                            ? TEXT.get("register.deducted", meter.name(), claimed)
                            : TEXT.get("register.balance", meter.name(), metered, claimed, metered - claimed);
                })
                .orElse(TEXT.get("register.no-meter"));
    }

    /** Changes the certificate of that line, or adds one if {@code line} is "". Returns the line's id. */
    public static String put(Edits edits, String process, String line, Certificate certificate, Locale locale)
            throws Refusal {
        String number = certificate.number.strip();
        double certified = Formula.plainNumber(certificate.certified.strip());
        double claimed = Formula.plainNumber(certificate.counted().strip());
        if (number.isEmpty()) {
            throw new Refusal(TEXT.get("register.no-number"));
        } else if (Certificates.of(lines(edits, process)).stream()
                .anyMatch(other -> !other.id().equals(line)
                        && Names.key(other.get(Field.CERTIFICATE)).equals(Names.key(number)))) {
            throw new Refusal(TEXT.get("register.twice", number));
        } else if (!(certified > 0 && claimed > 0)) {
            throw new Refusal(TEXT.get("register.no-amount"));
        } else if (claimed > certified) {
            throw new Refusal(TEXT.get("register.overclaimed", claimed, certified));
        }
        String id = line.isEmpty()
                ? edits.addLine(
                        process,
                        EntryType.ELECTRICITY,
                        TEXT.get("line.certified", number).in(locale))
                : line;
        edits.set(id, Field.CERTIFICATE, number);
        edits.set(id, Field.CERTIFIED, certificate.certified);
        edits.set(id, Field.CERTIFICATE_PERIOD, certificate.period);
        edits.set(id, Field.FACTOR, certificate.factor);
        if (Amounts.kilowattHours(Snapshot.entry(edits.element(id))) != claimed) {
            edits.set(id, Field.MONTHLY, "");
            edits.set(id, Field.UNIT, "kWh");
            edits.set(id, Field.AMOUNT, certificate.counted());
        }
        Entry meter = deduct(edits, process).orElseThrow(() -> new Refusal(TEXT.get("register.no-meter")));
        double all = Formula.plainNumber(meter.get(Field.DEDUCTED));
        if (all > Amounts.kilowattHours(meter) * (1 + 1e-12)) {
            throw new Refusal(TEXT.get("register.exceeds", all, meter.name(), Amounts.kilowattHours(meter)));
        }
        return id;
    }

    public static void delete(Edits edits, String process, List<String> lines) throws Refusal {
        edits.delete(lines);
        deduct(edits, process);
    }

    private static Optional<Entry> deduct(Edits edits, String process) throws Refusal {
        Optional<Entry> meter = Certificates.deductedMeter(lines(edits, process));
        if (meter.isPresent()) {
            edits.set(meter.get().id(), Field.DEDUCTED, meter.get().get(Field.DEDUCTED));
        }
        return meter;
    }

    private static List<Entry> lines(Edits edits, String process) throws Refusal {
        return Snapshot.process(edits.process(process)).lines();
    }
}
