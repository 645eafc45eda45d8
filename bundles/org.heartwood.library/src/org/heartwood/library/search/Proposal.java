package org.heartwood.library.search;

import org.heartwood.core.factor.Factor;
import org.heartwood.core.text.Message;

/** A factor that is offered for a line, with the reason in whole sentences. */
public record Proposal(Factor factor, Quality quality, Message why) {}
