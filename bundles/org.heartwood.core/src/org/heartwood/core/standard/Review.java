package org.heartwood.core.standard;

import java.util.Optional;
import java.util.function.Predicate;
import org.heartwood.core.factor.FactorLibrary;
import org.heartwood.core.result.Severity;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.Inventory;
import org.heartwood.core.text.Message;

/** What a standard tells the core when it reviews a footprint. */
public interface Review {
    Inventory inventory();

    Optional<FactorLibrary> library(String id);

    /** A finding about an entry, or about {@code inventory().study()}. */
    void report(String rule, Severity severity, String clause, Entry entry, Message message);

    /** Puts a requirement on the checklist. It has failed if a finding of its rule is reported. */
    void require(String rule, String clause, boolean shall, Message requirement, boolean applies);

    /** Discloses a reading whose text is under {@code erratum.CODE} in the standard's messages. */
    void relyOn(String code);

    /** Discloses a reading if some figure that is counted, or shown as a memo, is of the given kind. */
    void relyOn(String code, Predicate<Activity> ifAny);
}
