package org.heartwood.core.result;

import org.heartwood.core.text.Message;

/** A reading of a standard's misprint or gap that the result relies on. It is no official corrigendum. */
public record Erratum(String code, String standard, Message reading) {}
