package org.heartwood.foreign;

import java.util.Map;

/**
 * A study in the form of another tool's model. Its processes, weighed by {@code weights}, give the study's gross emissions. It
 * has one system, in which each line draws on its own provider.
 *
 * @param weights kg CO2e per reference unit of each elementary flow
 */
public record StudyModel(ForeignModel model, Map<ForeignFlow, Double> weights, StudySyntax syntax) {}
