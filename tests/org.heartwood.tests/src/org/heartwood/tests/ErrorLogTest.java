package org.heartwood.tests;

import static org.heartwood.tests.Sheets.installation;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.heartwood.cli.Cli;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ErrorLogTest {
    /** The failure quotes the whole result, as a careless exception might. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aCommandThatFailsLeavesALogWithNothingOfTheStudy(boolean asError, @TempDir Path folder) throws Exception {
        Path sheet = Files.writeString(folder.resolve("MARKED.csv"), """
                process,type,name,amount,unit,factor
                MARKED mill,product,MARKED board,1,kg,
                ,material,MARKED 机密,1,kg,735.25
                """);
        var failing = new ByteArrayOutputStream() {
            private boolean failed;

            @Override
            public void flush() {
                if (!failed && size() > 0) {
                    failed = true;
                    var cause = new IllegalStateException(sheet + toString(StandardCharsets.UTF_8));
                    if (asError) {
                        throw new LinkageError(cause.getMessage(), cause);
                    }
                    throw cause;
                }
            }
        };
        var err = new ByteArrayOutputStream();
        assertEquals(
                2,
                Cli.run(
                        installation(),
                        List.of("calc", sheet.toString(), "--standard", "iso-14067", "--lang", "en"),
                        failing,
                        err));
        String said = err.toString(StandardCharsets.UTF_8);
        assertTrue(said.contains("MARKED 机密") && said.contains("735.25"), said);
        Matcher named = Pattern.compile("send the log (.*\\.txt),").matcher(said);
        assertTrue(named.find(), said);
        String log = Files.readString(Path.of(named.group(1)));
        assertTrue(log.contains("java.lang.IllegalStateException") && log.contains("at org.heartwood.cli."), log);
        assertTrue(log.contains("Java " + System.getProperty("java.version")), log);
        assertFalse(log.matches("(?s).*(MARKED|机密|735\\.25).*") || log.contains(folder.toString()), log);
    }
}
