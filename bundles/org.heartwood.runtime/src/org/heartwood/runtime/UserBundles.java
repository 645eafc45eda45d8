package org.heartwood.runtime;

import static org.heartwood.runtime.RuntimeMessages.TEXT;

import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.eclipse.core.runtime.ContributorFactoryOSGi;
import org.eclipse.core.runtime.Platform;
import org.heartwood.core.InputException;
import org.heartwood.core.Limit;
import org.heartwood.core.text.Message;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;

/** Installs the jars of the user's plug-in folder. The launcher gives each set of jars a framework state of its own. */
final class UserBundles {
    static final String FOLDER = "plugins";
    private static final String LOCATION = "user:";

    /** Why a plug-in is set aside, by its jar's name or, if it is built in, its id. */
    private final Map<String, Message> setAside = new ConcurrentSkipListMap<>();

    final List<Consumer<Message>> listeners = new CopyOnWriteArrayList<>();

    private final List<Bundle> installed = new ArrayList<>();
    private final UserFolder folder;

    UserBundles(UserFolder folder) {
        this.folder = folder;
    }

    /** Why a plug-in is set aside, if it is. */
    Optional<Message> problem(String name) {
        return Optional.ofNullable(setAside.get(name));
    }

    List<Message> problems() {
        return List.copyOf(setAside.values());
    }

    static BundleContext context() {
        return FrameworkUtil.getBundle(Platform.class)
                .getBundleContext()
                .getBundle(0)
                .getBundleContext();
    }

    static boolean isUsers(Bundle bundle) {
        return bundle.getLocation().startsWith(LOCATION);
    }

    /** What the user knows it by. */
    static String name(Bundle bundle) {
        return isUsers(bundle) ? bundle.getLocation().substring(LOCATION.length()) : bundle.getSymbolicName();
    }

    static String title(Bundle bundle) {
        return Objects.requireNonNullElse(bundle.getHeaders().get(Constants.BUNDLE_NAME), bundle.getSymbolicName());
    }

    /** As a report cites it. */
    static String release(Bundle bundle) {
        return bundle.getSymbolicName() + " " + bundle.getVersion();
    }

    void setAside(String name, Object reason) {
        tell(name, TEXT.get("plugin.failed", name, reason));
    }

    /** Sets aside a plug-in that has thrown. */
    void failed(Bundle bundle, Throwable failure) {
        Message stopped =
                TEXT.get("plugin.stopped", name(bundle), causes(failure).get(0).toString());
        tell(
                name(bundle),
                ErrorLog.of(failure)
                        .write(folder)
                        .map(log -> TEXT.get("plugin.log", stopped, log))
                        .orElse(stopped));
    }

    /** Names a plug-in that has thrown and stays. A report may print this, so it gives no whole path. */
    Message threw(String name, Throwable failure) {
        Message threw = TEXT.get("plugin.threw", name, failure.toString());
        return ErrorLog.of(failure)
                .write(folder)
                .map(log -> TEXT.get("plugin.log-within", threw, folder.path().relativize(log)))
                .orElse(threw);
    }

    private void tell(String name, Message problem) {
        if (setAside.putIfAbsent(name, problem) == null) {
            for (Consumer<Message> listener : listeners) {
                listener.accept(problem);
            }
        }
    }

    /** A failure and all its causes, the first cause first. */
    static List<Throwable> causes(Throwable failure) {
        List<Throwable> causes = new ArrayList<>();
        for (Throwable cause = failure; cause != null && !causes.contains(cause); cause = cause.getCause()) {
            causes.add(0, cause);
        }
        return causes;
    }

    List<Bundle> installed() {
        return installed;
    }

    void install() {
        try {
            folder.files(FOLDER, "jar").forEach(jar -> install(jar).ifPresent(installed::add));
        } catch (InputException e) {
            setAside(FOLDER, e.text());
        }
        // They are started only once all are there, since one may need another.
        for (Bundle bundle : installed) {
            try {
                bundle.start(Bundle.START_TRANSIENT);
                if (Platform.getExtensionRegistry()
                                        .getExtensions(ContributorFactoryOSGi.createContributor(bundle))
                                        .length
                                == 0
                        && bundle.getEntry("plugin.xml") != null) {
                    setAside(name(bundle), TEXT.get("plugin.no-extension"));
                }
            } catch (BundleException e) {
                setAside(
                        name(bundle),
                        String.valueOf(e.getCause() == null ? e.getMessage() : e.getCause())
                                .replaceAll("\\s+", " "));
            }
        }
    }

    /** The framework takes a copy, so that the jar can be removed while Heartwood runs. */
    private Optional<Bundle> install(Path jar) {
        String name = String.valueOf(jar.getFileName());
        try {
            String id = Plugins.describe(jar).id();
            Optional<Bundle> namesake = Arrays.stream(context().getBundles())
                    .filter(bundle -> id.equals(bundle.getSymbolicName()))
                    .findFirst();
            if (namesake.isEmpty()) {
                return Optional.of(context().installBundle(LOCATION + name, new ByteArrayInputStream(Limit.read(jar))));
            } else if (namesake.get().getLocation().equals(LOCATION + name)) {
                return namesake;
            }
            setAside(name, TEXT.get("plugin.taken", id));
        } catch (InputException e) {
            setAside(name, e.text());
        } catch (BundleException e) {
            setAside(name, String.valueOf(e.getMessage()));
        }
        return Optional.empty();
    }
}
