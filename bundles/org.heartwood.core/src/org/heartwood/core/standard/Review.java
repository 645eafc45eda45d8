package org.heartwood.core.standard;

import java.util.List;
import java.util.function.Predicate;
import org.heartwood.core.annotation.Internal;
import org.heartwood.core.factor.FactorLibrary;
import org.heartwood.core.result.Balance;
import org.heartwood.core.result.Check;
import org.heartwood.core.result.Severity;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.FieldValues;
import org.heartwood.core.study.Inventory;
import org.heartwood.core.text.Message;

/** What a standard tells the core when it reviews a footprint. */
public interface Review {
    Inventory inventory();

    List<FactorLibrary> libraries();

    /** The balances of mass, biogenic carbon and energy, as far as the study has any. */
    @Internal
    default List<Balance> balances() {
        return List.of();
    }

    /** The values of the plug-ins' fields that hold for a line, an output, a process, or {@code inventory().study()}. */
    default FieldValues values(Entry entry) {
        return FieldValues.NONE;
    }

    /** The checks that many standards share, to be asked for under one's own clauses. */
    Clauses clauses();

    /** A finding about an entry, or about {@code inventory().study()}. */
    void report(String rule, Severity severity, String clause, Entry entry, Message message);

    /** A finding about one field. */
    void report(String rule, Severity severity, String clause, Entry entry, Field field, Message message);

    /** Puts a requirement on the checklist that only a person can decide. */
    void leaveToJudgement(String rule, String clause, boolean shall, Message requirement);

    /** The same, for a requirement that the report also lists under its topic. */
    default void leaveToJudgement(Check.Topic topic, String rule, String clause, boolean shall, Message requirement) {
        leaveToJudgement(rule, clause, shall, requirement);
    }

    /**
     * Puts a requirement on the checklist. A "shall" fails by an error of its rule, and a "should" by a warning.
     * Any lesser finding of its rule leaves it to judgement.
     */
    void require(String rule, String clause, boolean shall, Message requirement, boolean applies);

    /** The same, for a requirement that the report also lists under its topic. */
    default void require(
            Check.Topic topic, String rule, String clause, boolean shall, Message requirement, boolean applies) {
        require(rule, clause, shall, requirement, applies);
    }

    /** Discloses a reading whose text is under {@code erratum.CODE} in the standard's messages. */
    void relyOn(String code);

    /** Discloses a reading if some figure that is counted, or shown as a memo, is of the given kind. */
    void relyOn(String code, Predicate<Activity> ifAny);

    /** False for a bare sheet, which has no place for the product's description or the period. Their absence is then only a warning. */
    default boolean holdsStudyData() {
        return inventory().origin().columns().isEmpty()
                || inventory().study().fields().keySet().stream()
                        .anyMatch(field -> field.section().isDisclosure());
    }
}
