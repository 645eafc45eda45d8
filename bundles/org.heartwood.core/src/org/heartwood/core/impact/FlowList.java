package org.heartwood.core.impact;

import java.util.List;
import java.util.Optional;
import org.heartwood.core.annotation.Internal;
import org.heartwood.core.text.Message;

/** A list of elementary flows. It is read on first use, and any thread may ask it. */
@Internal
public interface FlowList {
    Message name();

    Optional<ElementaryFlow> byId(String id);

    /**
     * The flows of exactly that name, formula or CAS number which fit the compartment best. Several are different
     * substances, such as fossil and biogenic methane, or, if the compartment is "", one substance in different media.
     */
    List<ElementaryFlow> find(String nameOrCas, String compartment);

    /** Best first. The text may hold parts of a name in either language, a formula, a CAS number, an id and a compartment. */
    List<ElementaryFlow> search(String text, int most);
}
