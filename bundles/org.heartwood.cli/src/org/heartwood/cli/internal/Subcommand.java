package org.heartwood.cli.internal;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.heartwood.core.InputException;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** A command, with the console and the output format that the root was given. */
abstract class Subcommand implements Callable<Integer> {
    @Spec
    CommandSpec spec = CommandSpec.create();

    abstract int run(Console console, RootCommand.Format format) throws InputException, IOException;

    @Override
    public final Integer call() throws InputException, IOException {
        var root = (RootCommand) spec.root().userObject();
        return run(root.console, root.format);
    }
}
