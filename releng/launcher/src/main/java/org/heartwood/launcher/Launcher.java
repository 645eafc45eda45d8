package org.heartwood.launcher;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The program that the user starts, which knows where Java is and which options it needs. */
final class Launcher {
    private Launcher() {}

    /** Starts the product anew. With no arguments that opens the window, and one that begins with -J is an option of Java's. */
    static ProcessBuilder of(Path product, List<String> arguments) {
        String windowsProgram = System.getProperty("heartwood.launcher");
        List<String> command = new ArrayList<>(
                windowsProgram != null
                        ? List.of(windowsProgram)
                        : List.of("bash", product.resolve("heartwood").toString()));
        command.addAll(arguments);
        return new ProcessBuilder(command);
    }
}
