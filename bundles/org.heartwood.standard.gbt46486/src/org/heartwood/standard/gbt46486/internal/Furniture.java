package org.heartwood.standard.gbt46486.internal;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.heartwood.core.factor.Category;
import org.heartwood.core.factor.Factor;
import org.heartwood.core.result.Footprint;
import org.heartwood.core.result.LineResult;
import org.heartwood.core.result.Status;
import org.heartwood.core.standard.Activity;
import org.heartwood.core.standard.CollectionForm;
import org.heartwood.core.standard.CollectionForm.Usual;
import org.heartwood.core.standard.CutOffRule;
import org.heartwood.core.standard.Outline;
import org.heartwood.core.standard.Review;
import org.heartwood.core.standard.Scope;
import org.heartwood.core.standard.Standard;
import org.heartwood.core.standard.StorageRule;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Stage;
import org.heartwood.core.text.Messages;
import org.heartwood.quantity.Unit;

/** GB/T 46486-2025: materials, their transport, production and delivery; the carbon stock is reported apart. */
public final class Furniture implements Standard {
    static final Messages TEXT = new Messages(Furniture.class);

    @Override
    public String id() {
        return "gbt-46486";
    }

    @Override
    public Messages messages() {
        return TEXT;
    }

    @Override
    public Optional<LocalDate> published() {
        return Optional.of(LocalDate.of(2025, 10, 5));
    }

    @Override
    public Scope scope() {
        return new Scope(
                Scope.oneOf(Unit.PIECE), "6.2", Scope.upTo(Stage.DISTRIBUTION), Scope.upTo(Stage.PRODUCTION), "6.3.1");
    }

    @Override
    public CutOffRule cutOff() {
        return new CutOffRule("6.3.2", false, true, CutOffRule.WHOLE).netOfCredits();
    }

    @Override
    public StorageRule storage() {
        return new StorageRule(StorageRule.Benefit.NONE, "8.2.6");
    }

    @Override
    public List<String> referenceLibraries() {
        return List.of(library(), "cpqs-zc005");
    }

    @Override
    public Optional<String> defaultFactor(Category category, String subject) {
        return Optional.ofNullable(Map.of(Category.ELECTRICITY, Electricity.NATIONAL, Category.HEAT, "heat")
                .get(category));
    }

    /** Formula (4) has terms for fuel, wastewater, electricity and heat alone, and 3.2 names two gases. */
    @Override
    public boolean counts(Activity activity) {
        EntryType type = activity.type();
        if (type == EntryType.WASTE || type.isCredit()) {
            return false;
        }
        return activity.isHaulage()
                || type != EntryType.WATER && type != EntryType.BIOMASS && !activity.releasesOtherThan("co2", "ch4");
    }

    @Override
    public boolean countsFuelSupply() {
        return false;
    }

    @Override
    public String clauseOf(Field field) {
        return switch (field) {
            case GOAL -> "4";
            case PRODUCT, MODEL, SPECIFICATION, MATERIALS -> "6.1";
            case DECLARED_UNIT -> "6.2";
            case STAGES_LEFT_OUT -> "6.3.1";
            case CUT_OFF, CUT_OFF_RULE -> "6.3.2";
            case STAGE -> "6.3.3";
            case AMOUNT -> "7.1.1";
            case DISTANCE, VEHICLE -> "8.2.3, 8.2.5";
            case FUEL_USE -> "7.1.1.2, 7.1.1.4";
            case FACTOR, FACTOR_KIND, FACTOR_SOURCE, FACTOR_REASON -> "7.1.1.6";
            case ALLOCATION, ALLOCATION_SHARE, ALLOCATION_QUANTITY, ALLOCATION_REASON -> "7.2";
            case SOURCE, RECORD_PERIOD, RECORD_OWNER -> "7.3.1";
            case FACTOR_GWP -> "8.1";
            case NCV -> "8.2.4.3.2";
            case CARBON_CONTENT, OXIDATION -> "8.2.4.3.5";
            case COD_IN, COD_OUT, COD_REMOVED -> "8.2.4.4.2.1";
            case SLUDGE -> "8.2.4.4.2.2";
            case BO, MCF -> "8.2.4.4.3";
            case REGION -> "8.2.4.5.3";
            case PRESSURE, TEMPERATURE -> "8.2.4.6.2";
            case MOISTURE, MOISTURE_BASIS, CARBON_FRACTION -> "8.2.6";
            case CERTIFICATE, CERTIFIED -> "D.2";
            case CONCLUSIONS, ASSUMPTIONS, RECOMMENDATIONS -> "9.1";
            case FUNCTION, PERIOD_START, PERIOD_END, CUT_OFF_REASON -> "10.1";
            default -> "";
        };
    }

    @Override
    public String clause(Activity activity, Stage stage) {
        if (activity.isTransport()
                && (stage != Stage.PRODUCTION || activity.isHaulage() && activity.type() != EntryType.TRANSPORT)) {
            return stage == Stage.DISTRIBUTION ? "8.2.5 (16)" : "8.2.3 (3)";
        }
        return switch (activity.type()) {
            case MATERIAL, AUXILIARY, PACKAGING, INPUT -> stage == Stage.PRODUCTION ? "8.1" : "8.2.2 (2)";
            case FUEL, VEHICLE_FUEL -> "8.2.4.3 (5)-(7)";
            case WASTEWATER -> Formulas.isAnaerobic(activity) ? "8.2.4.4 (8)-(11)" : "8.1";
            case ELECTRICITY, MACHINE -> "8.2.4.5 (12)";
            case HEAT -> "8.2.4.6 (13)";
            case HOT_WATER -> "8.2.4.6 (13), (14)";
            case STEAM -> "8.2.4.6 (13), (15)";
            case STORAGE -> "8.2.6 (17)";
            default -> "8.1";
        };
    }

    @Override
    public void review(Footprint figures, Review review) {
        new Conformity(figures, review).check();
        for (LineResult line : figures.lines()) {
            if (line.counted() && line.line().type().isGas() && !line.activity().isHaulage()) {
                review.relyOn("G25");
            } else if (line.status() == Status.OUTSIDE_METHOD && !line.isOtherFlow()) {
                review.relyOn(line.line().type().isCredit() ? "G18" : "G17");
            }
            if (line.gross() != 0) {
                discloseFormulas(line, review);
            }
        }
        review.relyOn(
                "G11",
                activity -> activity.line().has(Field.SLUDGE) || activity.line().has(Field.METHANE_RECOVERED));
        review.relyOn("G15", activity -> activity.part() == Activity.Part.STOCK);
        if (!figures.cutOff().isEmpty()) {
            review.relyOn("G19");
        }
    }

    /** These readings are of the formulas, so they do not go with a factor that another standard borrows. */
    private void discloseFormulas(LineResult line, Review review) {
        for (Factor factor : line.factors()) {
            if (factor.library().equals(library()) && factor.category() == Category.TRANSPORT) {
                review.relyOn("G1");
            } else if (factor.library().equals(library()) && factor.category() == Category.HEAT) {
                review.relyOn("G3");
            }
        }
        if (Formulas.isAdded(line)) {
            review.relyOn("G27");
        }
        if (line.step(Field.OXIDATION).isPresent()) {
            review.relyOn("G22");
        }
        if (line.activity().isOwn(EntryType.WASTEWATER) && !line.line().has(Field.FACTOR)) {
            review.relyOn("G26");
        }
    }

    @Override
    public Outline outline() {
        return FurnitureReport.outline();
    }

    /** It has no forms; these follow the lists of 7.1.1. */
    @Override
    public List<CollectionForm> forms() {
        return Stream.of(Usual.OUTPUT, Usual.MATERIALS, Usual.ENERGY, Usual.WASTE, Usual.TRANSPORT, Usual.STORAGE)
                .map(form -> form.of(TEXT))
                .toList();
    }
}
