package org.heartwood.cli.internal;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Enumeration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.ResourceBundle;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.heartwood.core.Catalog;
import org.heartwood.core.InputException;
import org.heartwood.core.factor.Factor;
import org.heartwood.core.host.PluginFailure;
import org.heartwood.core.result.Finding;
import org.heartwood.core.study.Inventory;
import org.heartwood.core.text.Keys;
import org.heartwood.core.text.Message;
import org.heartwood.core.text.Messages;
import org.heartwood.library.StudyProducts;
import org.heartwood.runtime.ErrorLog;
import org.heartwood.runtime.Installation;
import org.heartwood.runtime.OutputFiles;

/** What the commands share: the installation, the language, and the two streams. */
public record Console(Installation installation, Catalog catalog, Locale locale, PrintWriter out, PrintWriter err) {
    public static final Messages TEXT = new Messages(Console.class);
    public static final int DONE = 0;
    public static final int NOT_MET = 1;
    public static final int BAD_INPUT = 2;

    private static final int MOST_APART = 3;
    private static final int MOST_PLACES = 10;

    /** The help texts, in the form that picocli reads. */
    public ResourceBundle help() {
        return new ResourceBundle() {
            @Override
            protected @Nullable Object handleGetObject(@Nullable String key) {
                return key != null && TEXT.has(key) ? text(key) : null;
            }

            @Override
            public Enumeration<String> getKeys() {
                return Collections.enumeration(TEXT.keys());
            }
        };
    }

    public void error(Message message) {
        err.println(printable(message.in(locale)));
    }

    /** A failure in words. One that is neither the input's fault nor a plug-in's comes with a log to send. */
    public Message explain(Throwable failure) {
        return PluginFailure.explain(failure).orElseGet(() -> {
            ErrorLog log = ErrorLog.of(failure);
            return log.write(installation.folder())
                    .map(file -> TEXT.get("error.internal", failure.toString(), file))
                    .orElseGet(() -> {
                        err.print(log.text());
                        return TEXT.get("error.internal-unsaved", failure.toString());
                    });
        });
    }

    /** Reads a study to calculate it, and says which of the studies behind its factors have changed or are gone. */
    Inventory read(Path file) throws InputException {
        Inventory study = catalog.read(file);
        for (Factor factor : StudyProducts.among(study.pins())) {
            installation.studyProducts().notice(factor).ifPresent(this::error);
            if (installation.studyProducts().state(factor) == StudyProducts.State.CHANGED) {
                error(TEXT.get("studied.how", file));
            }
        }
        return study;
    }

    String text(String key, Object... arguments) {
        return TEXT.get(key, arguments).in(locale);
    }

    void print(String line) {
        out.println(printable(line));
    }

    /** Starts a section of a text result. */
    void heading(String key) {
        out.println();
        print(text(key));
    }

    Message describe(Finding finding) {
        Message clause = finding.clause().isEmpty() ? Message.of("") : TEXT.get("finding.clause", finding.clause());
        return TEXT.get(
                "finding",
                TEXT.get("severity." + Keys.of(finding.severity())),
                finding.place().text(),
                finding.message(),
                clause);
    }

    /** A message for each finding, but one for all that have the same rule if there are many. That one lists their rows. */
    List<Message> byCause(Collection<Finding> findings) {
        Map<String, List<Finding>> byRule = findings.stream().collect(Collectors.groupingBy(Finding::rule));
        List<Message> messages = new ArrayList<>();
        for (Finding finding : findings) {
            List<Finding> alike = byRule.get(finding.rule());
            if (alike.size() <= MOST_APART) {
                messages.add(describe(finding));
            } else if (alike.get(0) == finding) {
                List<Message> places = alike.stream()
                        .skip(1)
                        .limit(MOST_PLACES)
                        .map(each -> each.place().row() == 0
                                ? each.place().path()
                                : TEXT.get(
                                        "finding.row",
                                        each.place().row(),
                                        each.place().path()))
                        .toList();
                messages.add(TEXT.get(
                        alike.size() > MOST_PLACES + 1 ? "finding.alike-more" : "finding.alike",
                        describe(finding),
                        alike.size() - 1,
                        places));
            }
        }
        return messages;
    }

    /** Prints the faults among the findings, and says whether there were any. */
    boolean refuse(Collection<Finding> findings, boolean partialHelps) {
        Map<String, Finding> faults = new LinkedHashMap<>();
        findings.stream()
                .filter(Finding::fault)
                .forEach(fault -> faults.putIfAbsent(describe(fault).in(locale), fault));
        byCause(faults.values()).forEach(this::error);
        if (!faults.isEmpty()) {
            error(TEXT.get(partialHelps ? "faults.partial" : "faults", faults.size()));
        }
        return !faults.isEmpty();
    }

    /** Says where a replaced file is kept. Returns that place for the field {@code backup}, or null if there is none. */
    @Nullable
    String backup(OutputFiles.Written written) {
        written.notice().ifPresent(this::error);
        return written.backup().isPresent() ? written.backup().get().toString() : null;
    }

    /** Users' text must not break a line or steer the terminal. */
    static String printable(String text) {
        return text.replaceAll("[\\p{Cc}\\u2028\\u2029\\u202A-\\u202E]", " ");
    }

    /** A command never writes over what it reads. */
    static void requireOther(Path input, Path output) throws InputException, IOException {
        if (Files.exists(input) && Files.exists(output) && Files.isSameFile(input, output)) {
            throw new InputException(TEXT.get("output.is-input", output));
        }
    }
}
