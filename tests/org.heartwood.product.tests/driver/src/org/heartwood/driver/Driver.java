package org.heartwood.driver;

import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.heartwood.cli.Cli;
import org.heartwood.runtime.Installation;

/**
 * Runs inside the built product, for RunningProduct. Each line of input is a command, with tabs between its arguments.
 * Each line of output is its exit status and its two streams in Base64, with tabs between them.
 */
public final class Driver implements IApplication {
    @Override
    public Object start(IApplicationContext context) throws IOException {
        var commands = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
        for (String command = commands.readLine(); command != null; command = commands.readLine()) {
            var out = new ByteArrayOutputStream();
            var err = new ByteArrayOutputStream();
            int status = Cli.run(Installation.running(), List.of(command.split("\t", -1)), out, err);
            System.out.println(status + "\t" + encode(out) + "\t" + encode(err));
        }
        return EXIT_OK;
    }

    private static String encode(ByteArrayOutputStream stream) {
        return Base64.getEncoder().encodeToString(stream.toByteArray());
    }

    @Override
    public void stop() {
        // It ends with its input.
    }
}
