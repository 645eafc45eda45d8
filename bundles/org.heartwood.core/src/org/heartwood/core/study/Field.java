package org.heartwood.core.study;

import static org.heartwood.core.internal.CoreMessages.TEXT;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.heartwood.core.text.Keys;
import org.heartwood.core.text.Message;

/** Everything that can be typed about an entry. {@link EntryType#fields()} says which apply where. */
public enum Field {
    NAME,
    NOTE,
    STAGE,
    AMOUNT(Measure.NUMBER),
    UNIT,
    /** Twelve amounts, separated by semicolons, that add up to the amount. */
    MONTHLY,
    /** The id of the output that the entry is linked to. */
    PROVIDER,
    FACTOR,
    FACTOR_UNIT,
    SUPPLY_FACTOR,
    DISTANCE(Measure.KILOMETRES),
    VEHICLE,
    FUEL_USE(Measure.FUEL_USE),
    FUEL_DENSITY(Measure.DENSITY),
    LOAD_SHARE(Measure.PERCENT),
    PAYLOAD(Measure.TONNES),
    DENSITY(Measure.DENSITY),
    UNIT_MASS(Measure.UNIT_MASS),
    MOISTURE(Measure.MOISTURE),
    MOISTURE_BASIS,
    CARBON_FRACTION,
    LIFE(Measure.YEARS),
    ALLOCATION,
    ALLOCATION_SHARE(Measure.PERCENT),
    ALLOCATION_QUANTITY(Measure.NOT_NEGATIVE),
    PRICE(Measure.NOT_NEGATIVE),
    SHARE(Measure.PERCENT),
    NCV,
    CARBON_CONTENT(Measure.CARBON_CONTENT),
    OXIDATION(Measure.OXIDATION),
    PRESSURE(Measure.PRESSURE),
    TEMPERATURE(Measure.TEMPERATURE),
    COD_IN(Measure.CONCENTRATION),
    COD_OUT(Measure.CONCENTRATION),
    COD_REMOVED(Measure.KILOGRAMS),
    BO(Measure.FRACTION),
    MCF(Measure.FRACTION),
    SLUDGE(Measure.KILOGRAMS),
    METHANE_RECOVERED(Measure.KILOGRAMS),
    POWER(Measure.POWER),
    IDLE_POWER(Measure.POWER),
    IDLE_TIME(Measure.HOURS),
    BURNT_SHARE(Measure.PERCENT),
    BOILER_EFFICIENCY(Measure.PERCENT),
    HEAT_SHARE(Measure.PERCENT),
    CUT_OFF,
    CUT_OFF_REASON,
    /** Set on what exists only in the variants that switch it on. */
    OFF,
    TIR(Measure.SCORE),
    TER(Measure.SCORE),
    GER(Measure.SCORE),
    DISTRIBUTION,
    GSD(Measure.GSD),
    SD(Measure.NOT_NEGATIVE),
    MIN(Measure.NUMBER),
    MAX(Measure.NUMBER),
    FACTOR_DISTRIBUTION,
    FACTOR_GSD(Measure.GSD),
    FACTOR_SD(Measure.NOT_NEGATIVE),
    FACTOR_MIN(Measure.NUMBER),
    FACTOR_MAX(Measure.NUMBER),
    ORIGIN,
    SUPPLIER,
    SOURCE,
    GOAL,
    STANDARD,
    /** The id of the output that the study is about. */
    PRODUCT,
    DECLARED_UNIT,
    FUNCTIONAL_UNIT,
    /** Stage keys, separated by spaces. */
    STAGES_LEFT_OUT,
    PERIOD_START,
    PERIOD_END,
    RECYCLING_METHOD,
    /** The emission sources that do not occur, one to a line: its name, a colon, and the reason. */
    ABSENT,
    PRODUCER,
    ADDRESS,
    SITE,
    REGION,
    CONTACT,
    PROFILE,
    CREDIT_CODE,
    REPRESENTATIVE,
    PHONE,
    MODEL,
    SPECIFICATION,
    MATERIALS,
    FUNCTION,
    INTRODUCTION,
    TECHNOLOGY,
    PRODUCT_STANDARD,
    PERFORMANCE,
    /** In kg per declared unit. PACT asks for it. */
    FOSSIL_CARBON,
    /** The name of the product's picture in the evidence folder: its hash and extension. */
    PICTURE,
    REPORT_NUMBER,
    ISSUER,
    AUTHOR,
    REVIEWER,
    APPROVER,
    REPORT_DATE,
    WEB_ADDRESS,
    DATA_COLLECTION,
    ALLOCATION_REASON,
    USE_SCENARIO,
    COMPARISON,
    CONCLUSIONS,
    ASSUMPTIONS,
    RECOMMENDATIONS,
    ADDITIONAL;

    /** The value of a yes-or-no field that is set. */
    public static final String YES = "true";

    private final @Nullable Measure measure;
    private final String key = Keys.of(this);
    private final Message label = TEXT.get("field." + key);

    Field() {
        measure = null;
    }

    Field(Measure measure) {
        this.measure = measure;
    }

    public String key() {
        return key;
    }

    /** The sheet's heading, without its unit. */
    public Message label() {
        return label;
    }

    /** The heading with the unit that a bare number is in. */
    public Message heading() {
        Measure numeric = measure;
        return numeric == null || numeric.unit().isEmpty()
                ? label()
                : TEXT.get("heading", label(), numeric.unitLabel());
    }

    /** Present for a field that always holds a number or a formula. */
    public Optional<Measure> measure() {
        return Optional.ofNullable(measure);
    }

    /** Whether the field may hold a formula, always or in place of a library's entry. */
    public boolean takesFormula() {
        return measure != null
                || switch (this) {
                    case MONTHLY, FACTOR, SUPPLY_FACTOR, VEHICLE, CARBON_FRACTION, NCV -> true;
                    default -> false;
                };
    }

    /** The keywords that the field is limited to; none if it is free. */
    public List<String> choices() {
        return switch (this) {
            case STAGE -> Arrays.stream(Stage.values()).map(Stage::key).toList();
            case MOISTURE_BASIS -> List.of("dry", "wet");
            case ORIGIN -> List.of("measured", "calculated", "estimated");
            case DISTRIBUTION, FACTOR_DISTRIBUTION -> List.of("lognormal", "normal", "triangular", "uniform");
            default -> List.of();
        };
    }

    /** A keyword of this field, or of the allocation, in the reader's language. */
    public Message choiceLabel(String choice) {
        String key = (this == STAGE ? "stage." : "choice.") + choice;
        return TEXT.has(key) ? TEXT.get(key) : Message.of(choice);
    }
}
