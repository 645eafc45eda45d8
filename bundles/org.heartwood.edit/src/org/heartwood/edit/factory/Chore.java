package org.heartwood.edit.factory;

import org.heartwood.core.result.Finding;
import org.heartwood.core.result.Severity;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.core.text.Message;

/** A kind of thing that is left to do. Each has one remedy. */
public enum Chore {
    NO_BILL("no-bill"),
    NO_OUTPUT("no-output"),
    /** The basis that the plant is shared by lacks a model's data. */
    SHARING("sharing"),
    NO_FACTOR("no-factor"),
    NO_VEHICLE("no-vehicle"),
    NO_HAULAGE("no-haulage"),
    NO_MASS("no-mass"),
    ESTIMATED_MASS("estimated-mass"),
    PROXY("proxy"),
    STEAM("steam"),
    WASTEWATER("wastewater"),
    NO_DOCUMENT("no-document"),
    /** Power under a green certificate has no factor of its own, and counts as the grid's. */
    GREEN_POWER("green-power"),
    /** Green power that is more than was used or proven, or whose certificate is of another time. */
    CLAIM("claim"),
    NO_RECORD("no-record"),
    STORAGE("storage"),
    ENERGY("energy"),
    ZERO("zero"),
    PERIOD("period"),
    DOUBLE_COUNT("double-count"),
    FACTOR_ORIGIN("factor-origin"),
    MASS_SUM("mass-sum"),
    SOURCES("sources"),
    STUDY_FIELDS("study-fields"),
    /** Any other field that is needed and blank. */
    BLANK("blank"),
    OTHER("other"),
    LOSSES("losses"),
    STORED_CARBON("stored-carbon"),
    /** It is to be read, and asks for nothing. */
    NOTE("note");

    private final String key;

    Chore(String key) {
        this.key = key;
    }

    /** {@code entry} is what the finding is about, and {@code ofSharing} says that this is the plant or one of its outputs. */
    static Chore of(Finding finding, Entry entry, boolean ofSharing) {
        Field field = finding.place().field();
        if (field == Field.SOURCE && lacksDocument(entry)) {
            return NO_DOCUMENT;
        } else if (finding.cause() == Finding.Cause.NO_EVIDENCE) {
            return entry.type() == EntryType.STUDY ? STUDY_FIELDS : NO_RECORD;
        } else if (finding.cause() == Finding.Cause.FACTOR_ORIGIN) {
            return FACTOR_ORIGIN;
        } else if (finding.severity() == Severity.INFO) {
            return NOTE;
        } else if (finding.fault() && Mark.NO_BILL.isOn(entry)) {
            return NO_BILL;
        } else if (finding.fault() && Mark.PLANT_SHARE.isOn(entry) && !entry.has(Field.PROVIDER)) {
            return NO_OUTPUT;
        } else if (finding.fault() && ofSharing) {
            return SHARING;
        } else if (finding.fault()
                && entry.type() == EntryType.STEAM
                && !entry.has(Field.PRESSURE)
                && (field == Field.PRESSURE || field == Field.UNIT)) {
            return STEAM;
        } else if (finding.isGap()
                && entry.type() == EntryType.WASTEWATER
                && (field == Field.COD_IN || field == Field.COD_OUT)) {
            return WASTEWATER;
        } else if (field == Field.ABSENT) {
            return SOURCES;
        } else if (entry.type() == EntryType.STUDY && field != null && !finding.fault() && !entry.has(field)) {
            return STUDY_FIELDS;
        }
        return switch (finding.cause()) {
            case NO_FACTOR, UNKNOWN_FACTOR ->
                field == Field.VEHICLE || entry.type() == EntryType.TRANSPORT
                        ? NO_VEHICLE
                        : field == Field.FACTOR || field == Field.NAME ? NO_FACTOR : OTHER;
            case NO_MASS -> entry.type().isLine() ? NO_MASS : OTHER;
            case NO_HAULAGE -> NO_HAULAGE;
            case ESTIMATE -> ESTIMATED_MASS;
            case PROXY -> PROXY;
            case MASS_BALANCE -> MASS_SUM;
            case GREEN_POWER -> CLAIM;
            case STORAGE -> STORAGE;
            case ENERGY, ENERGY_TOTAL -> ENERGY;
            case ZERO -> ZERO;
            case PERIOD, STOCKS -> PERIOD;
            case DOUBLE_COUNT -> DOUBLE_COUNT;
            case BLANK -> field == null ? OTHER : BLANK;
            default -> OTHER;
        };
    }

    /** Whether a line is a certificate with no attached file. */
    public static boolean lacksDocument(Entry line) {
        return line.has(Field.CERTIFICATE) && !line.isEvidenced();
    }

    /** Whether it is settled once for a material, in however many lines that is used. */
    public boolean isOfMaterial() {
        return this == NO_FACTOR
                || this == NO_VEHICLE
                || this == NO_HAULAGE
                || this == GREEN_POWER
                || this == NO_MASS
                || this == ESTIMATED_MASS
                || this == PROXY;
    }

    public boolean isOffer() {
        return this == LOSSES || this == STORED_CARBON;
    }

    /** The words on the link to its remedy. */
    public Message remedy() {
        return FactoryMessages.TEXT.get("remedy." + key);
    }

    /** What a product lacks, in a word or two. */
    Message lack(int count) {
        return FactoryMessages.TEXT.get(FactoryMessages.TEXT.has("lack." + key) ? "lack." + key : "lack.other", count);
    }

    Message title(int count, Message subject) {
        return FactoryMessages.TEXT.get("chore." + key, count, subject);
    }
}
