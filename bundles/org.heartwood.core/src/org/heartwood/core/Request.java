package org.heartwood.core;

import org.heartwood.core.annotation.Internal;

/**
 * What to calculate. A blank leaves the choice to the study.
 *
 * @param product the name of an output, or of its process
 * @param per a declared unit, such as "1 m3"
 * @param method the id of an impact method
 * @param matching one of the choices of {@code Field.FLOW_MATCHING}
 */
public record Request(
        String standard,
        String product,
        String per,
        String variant,
        String method,
        @Internal String matching) {
    public static final Request AS_STUDIED = new Request("", "", "", "");

    public Request(String standard, String product, String per, String variant) {
        this(standard, product, per, variant, "", "");
    }

    public static Request under(String standard) {
        return new Request(standard, "", "", "");
    }

    public Request inVariant(String name) {
        return new Request(standard, product, per, name, method, matching);
    }

    public Request withMethod(String id, String howMatched) {
        return new Request(standard, product, per, variant, id, howMatched);
    }
}
