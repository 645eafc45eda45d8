package org.heartwood.core;

/**
 * What to calculate. A blank leaves the choice to the study.
 *
 * @param product the name of an output, or of its process
 * @param per a declared unit, such as "1 m3"
 */
public record Request(String standard, String product, String per, String variant) {
    public static final Request AS_STUDIED = new Request("", "", "", "");

    public static Request under(String standard) {
        return new Request(standard, "", "", "");
    }

    public Request inVariant(String name) {
        return new Request(standard, product, per, name);
    }
}
