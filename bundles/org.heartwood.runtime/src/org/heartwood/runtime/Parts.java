package org.heartwood.runtime;

import static org.heartwood.runtime.RuntimeMessages.TEXT;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.heartwood.core.text.Message;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;

/**
 * What plug-ins add to the window, the command line and reports. Once a user's plug-in has thrown in one of these, it is
 * set aside until the next start. Its standards, factors and checks stay in the catalog, so that no result changes.
 */
public final class Parts {
    public static final String PAGES = "org.heartwood.ui.pages";
    public static final String VIEWS = "org.heartwood.ui.views";
    public static final String WINDOW_COMMANDS = "org.eclipse.ui.commands";
    public static final String COMMANDS = "org.heartwood.cli.commands";
    public static final String SECTIONS = "org.heartwood.report.sections";

    private static final List<String> MENUS = List.of("file", "edit", "variant", "view", "help");

    /** Code of a plug-in. What it declares to throw is no failure of its own. */
    @FunctionalInterface
    public interface Call<T, E extends Exception> {
        T run() throws E;
    }

    final UserBundles bundles;

    Parts(UserBundles bundles) {
        this.bundles = bundles;
    }

    /** The built-in ones first, each in the order of its plugin.xml. A wrong declaration sets its plug-in aside. */
    public List<Part> of(String point) {
        List<Part> all = new ArrayList<>();
        List<Part> users = new ArrayList<>();
        Set<String> ids = new HashSet<>();
        for (IConfigurationElement element : Platform.getExtensionRegistry().getConfigurationElementsFor(point)) {
            var part = new Part(element, this);
            if (part.isUsers()) {
                users.add(part);
            } else {
                all.add(part);
                ids.add(part.id());
            }
        }
        if (!users.isEmpty()) {
            users.stream()
                    .sorted(Comparator.comparing(Part::plugin))
                    .filter(part -> isSound(part, point, ids))
                    .forEach(all::add);
        }
        return all;
    }

    private boolean isSound(Part part, String point, Set<String> ids) {
        Optional<Message> fault = fault(point, part::attribute)
                .or(() -> ids.add(part.id()) ? Optional.empty() : Optional.of(TEXT.get("plugin.taken", part.id())));
        fault.ifPresent(reason -> bundles.setAside(part.plugin(), reason));
        return fault.isEmpty();
    }

    /** What is wrong with a declaration. {@code attributes} gives "" for one that is absent. */
    static Optional<Message> fault(String point, UnaryOperator<String> attributes) {
        String id = attributes.apply("id");
        if (point.equals(WINDOW_COMMANDS)) {
            String menu = attributes.apply("menu");
            return menu.isEmpty() || MENUS.contains(menu)
                    ? Optional.empty()
                    : Optional.of(TEXT.get("plugin.bad-menu", id, menu, MENUS));
        }
        // The command line takes a word with a dot for a file to open.
        boolean command = point.equals(COMMANDS);
        if (!id.matches(command ? "[a-z][a-z0-9-]*" : "\\w[\\w.-]*")) {
            return Optional.of(TEXT.get(command ? "plugin.bad-word" : "plugin.bad-id", id, point));
        }
        if (attributes.apply("class").isBlank()) {
            return Optional.of(TEXT.get("plugin.no-class", id));
        }
        String only = attributes.apply("only");
        return point.equals(SECTIONS) && !only.matches("|footprint|lca")
                ? Optional.of(TEXT.get("plugin.bad-only", id, only))
                : Optional.empty();
    }

    /** The commands of the window that the user's plug-ins declare. Eclipse makes their handlers. */
    public List<Part> windowCommands() {
        if (!hasUsers()) {
            return List.of();
        }
        List<Part> commands = Arrays.stream(
                        Platform.getExtensionRegistry().getConfigurationElementsFor(WINDOW_COMMANDS))
                .filter(element -> element.getName().equals("command"))
                .map(element -> new Part(element, this))
                .filter(Part::isUsers)
                .toList();
        commands.forEach(part ->
                fault(WINDOW_COMMANDS, part::attribute).ifPresent(reason -> bundles.setAside(part.plugin(), reason)));
        return commands;
    }

    /** Whether the user has any plug-in that runs. */
    public boolean hasUsers() {
        return !bundles.installed().isEmpty();
    }

    /** The listener is told once of each plug-in, on the thread where it has failed. Returns what ends the listening. */
    public Runnable onSetAside(Consumer<Message> listener) {
        bundles.listeners.add(listener);
        return () -> bundles.listeners.remove(listener);
    }

    /** As {@link Part#run}, for code that calls {@code listener}, which a plug-in has handed in. */
    public void runListener(Object listener, Runnable code) {
        // A listener that Java has composed, as with andThen, belongs to no bundle.
        Optional.ofNullable(FrameworkUtil.getBundle(listener.getClass()))
                .ifPresentOrElse(owner -> run(owner, code), () -> shield(code));
    }

    /** Runs code that may reach any plug-in. It throws only what none is to {@linkplain #blame blame} for. */
    public void shield(Runnable code) {
        try {
            code.run();
        } catch (RuntimeException | Error e) {
            if (!blame(e)) {
                throw e;
            }
        }
    }

    boolean run(Bundle owner, Runnable code) {
        return attempt(owner, () -> {
                    code.run();
                    return true;
                })
                .isPresent();
    }

    <T, E extends Exception> Optional<T> attempt(Bundle owner, Call<T, E> call) throws E {
        if (!UserBundles.isUsers(owner)) {
            return Optional.of(Objects.requireNonNull(call.run()));
        }
        if (bundles.problem(UserBundles.name(owner)).isPresent()) {
            return Optional.empty();
        }
        try {
            return Optional.of(Objects.requireNonNull(call.run()));
        } catch (OutOfMemoryError | CancellationException e) {
            throw e;
        } catch (RuntimeException | Error e) {
            ILog.of(Parts.class).warn("The plug-in " + UserBundles.name(owner) + " has failed", e);
            bundles.failed(owner, e);
            return Optional.empty();
        }
    }

    /**
     * Sets aside the user's plug-in whose code has caused a failure that Eclipse has caught, as in a widget's listener, a
     * command's handler or a job. Says whether there is one.
     */
    public boolean blame(Throwable failure) {
        for (Throwable each : UserBundles.causes(failure)) {
            Optional<Bundle> culprit = bundles.installed().stream()
                    .filter(bundle -> isNamedBy(each, bundle))
                    .findFirst()
                    .or(() -> innermost(each));
            if (culprit.isPresent()) {
                bundles.failed(culprit.get(), failure);
                return true;
            }
        }
        return false;
    }

    /** A class that Eclipse cannot load has no frame on the stack. */
    private static boolean isNamedBy(Throwable failure, Bundle bundle) {
        return failure instanceof CoreException
                && List.of(String.valueOf(failure.getMessage()).split("[\\s\"]"))
                        .contains(bundle.getSymbolicName());
    }

    /** Below the event loop is only whoever has opened a dialog, which is not to blame for what happens meanwhile. */
    private Optional<Bundle> innermost(Throwable failure) {
        return Arrays.stream(failure.getStackTrace())
                .takeWhile(frame -> !frame.getMethodName().equals("readAndDispatch"))
                .map(frame -> frame.getClassName().replace('.', '/') + ".class")
                .distinct()
                .flatMap(file -> bundles.installed().stream().filter(bundle -> bundle.getEntry(file) != null))
                .findFirst();
    }
}
