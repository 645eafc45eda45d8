package org.heartwood.library.search;

import org.heartwood.core.text.Message;

/** A material's density, to be proposed and then confirmed by the user. */
public record Density(double kgPerCubicMetre, Message source) {}
