package org.heartwood.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.spi.ToolProvider;

/** The JDK's own tools, run in this process. */
final class Jdk {
    private Jdk() {}

    /** What a tool such as javac, jar or javap prints. It must succeed. */
    static String run(String tool, Object... arguments) {
        var text = new StringWriter();
        var out = new PrintWriter(text);
        int status = ToolProvider.findFirst(tool)
                .orElseThrow()
                .run(out, out, Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new));
        assertEquals(0, status, text::toString);
        return text.toString();
    }
}
