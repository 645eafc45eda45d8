package org.heartwood.foreign;

import org.heartwood.core.result.Place;

/**
 * An input, or a formula of other parameters. A global one sees only global ones.
 *
 * @param name one that {@link org.heartwood.quantity.Formula#isName} accepts, unique in its scope. Letter case counts
 * @param unit only to be shown: the other tools calculate with bare numbers
 */
public record ForeignParameter(String name, Amount amount, String unit, String description, Place place) {}
