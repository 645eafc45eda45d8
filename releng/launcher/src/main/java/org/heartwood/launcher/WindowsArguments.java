package org.heartwood.launcher;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * The arguments of heartwood.cmd, which come in an environment variable. Java reads its command line in the system's
 * code page, where 地板.lca may become ??.lca and then match another file; it reads the environment in Unicode.
 */
final class WindowsArguments {
    /** The script's only argument to Java. */
    static final String IN_ENVIRONMENT = "--arguments-in-environment";

    static final String VARIABLE = "HEARTWOOD_ARGUMENTS";

    private final String line;
    private int at;

    private WindowsArguments(String line) {
        this.line = line;
    }

    /** Splits at white space outside quotes, and expands the wildcards outside them, as java.exe would. */
    static List<String> of(String line) {
        var reader = new WindowsArguments(line);
        List<String> arguments = new ArrayList<>();
        while (reader.at < line.length()) {
            if (reader.atSpace()) {
                reader.at++;
            } else {
                arguments.addAll(reader.next());
            }
        }
        return arguments;
    }

    private boolean atSpace() {
        return line.charAt(at) == ' ' || line.charAt(at) == '\t';
    }

    /** Backslashes are special only before a quote: each pair gives one, and an odd one makes the quote a character. */
    private List<String> next() {
        var word = new StringBuilder();
        boolean quoted = false;
        boolean wild = false;
        int backslashes = 0;
        for (; at < line.length() && (quoted || !atSpace()); at++) {
            char next = line.charAt(at);
            if (next != '"') {
                word.append(next);
                wild |= !quoted && (next == '*' || next == '?');
            } else {
                word.setLength(word.length() - (backslashes + 1) / 2);
                if (backslashes % 2 == 1) {
                    word.append('"');
                } else if (quoted && line.startsWith("\"\"", at)) {
                    word.append(line.charAt(at++));
                } else {
                    quoted = !quoted;
                }
            }
            backslashes = next == '\\' ? backslashes + 1 : 0;
        }
        List<String> files = wild ? matching(word.toString()) : List.of();
        return files.isEmpty() ? List.of(word.toString()) : files;
    }

    /** Only * and ? are wild, and only in the last part of a path. */
    private static List<String> matching(String word) {
        int name = Math.max(word.lastIndexOf('\\'), word.lastIndexOf('/')) + 1;
        String glob = word.substring(name).replaceAll("[\\[\\]{}]", "\\\\$0");
        try {
            return Folders.list(Path.of(word.substring(0, name)), glob).stream()
                    .map(Path::toString)
                    .toList();
        } catch (IOException | InvalidPathException | DirectoryIteratorException e) {
            // The command gets the word as it is, and says that there is no such file.
            return List.of();
        }
    }
}
