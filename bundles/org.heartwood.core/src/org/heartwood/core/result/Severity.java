package org.heartwood.core.result;

/** How much a finding matters. An error is bad input or a broken "shall". */
public enum Severity {
    ERROR,
    WARNING,
    INFO
}
