package org.heartwood.cli.api;

import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import org.heartwood.core.Catalog;

/** What a command is given. Heartwood implements this, and may add methods. */
public interface Invocation {
    /** All that follows the command's name, in its order, but for {@code --format}, {@code --lang} and {@code --help}. */
    List<String> arguments();

    /** The value of {@code --format}: "text", "json" or "csv". A command refuses one that it does not write. */
    String format();

    /** The language to write in. */
    Locale locale();

    /** Reads studies and sheets, and is what a {@code Calculator} is made with. */
    Catalog catalog();

    /** For the result, in UTF-8. Heartwood flushes it, and reports a failure to write. */
    PrintWriter out();

    /** For warnings. */
    PrintWriter err();
}
