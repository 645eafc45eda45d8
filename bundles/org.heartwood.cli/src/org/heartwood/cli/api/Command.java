package org.heartwood.cli.api;

import org.heartwood.core.InputException;

/** A contribution to the extension point {@code org.heartwood.cli.commands}. Its class is loaded only when it is run. */
public interface Command {
    /**
     * Runs the command. If it throws anything but an {@code InputException}, its plug-in is named and the status is 2.
     *
     * @return the exit status: 0 if it is done, and 1 if the study fails what the command checks
     * @throws InputException for bad arguments or input. Its text is printed, and the status is 2
     */
    int run(Invocation call) throws InputException;
}
