package org.heartwood.report.document;

import java.util.Locale;
import org.heartwood.core.InputException;
import org.heartwood.core.result.Result;

/** What a format is given to write. */
public interface Report {
    Result result();

    Locale locale();

    /** The SHA-256 that identifies the study, its factors and documents, and the version of Heartwood. */
    String fingerprint();

    /** It is written on first use, which takes a simulation. */
    Document document() throws InputException;
}
