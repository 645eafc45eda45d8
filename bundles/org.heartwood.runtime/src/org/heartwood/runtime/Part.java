package org.heartwood.runtime;

import java.util.Objects;
import java.util.Optional;
import org.eclipse.core.runtime.ContributorFactoryOSGi;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.heartwood.core.text.Message;
import org.osgi.framework.Bundle;

/** A page, a view, a command or a section, as its plug-in declares it. Its class is loaded only when it is used. */
public final class Part {
    private final IConfigurationElement element;
    private final Bundle owner;
    private final Parts parts;

    Part(IConfigurationElement element, Parts parts) {
        this.element = element;
        this.parts = parts;
        owner = ContributorFactoryOSGi.resolve(element.getContributor());
    }

    public String id() {
        return attribute("id");
    }

    /** "" if it is absent. */
    public String attribute(String name) {
        return Objects.requireNonNullElse(element.getAttribute(name), "");
    }

    /** An attribute in English, with its namesake that ends in "Zh". */
    public Message wording(String name, String otherwise) {
        String english = Objects.requireNonNullElse(element.getAttribute(name), otherwise);
        return new Message.Bilingual(Objects.requireNonNullElse(element.getAttribute(name + "Zh"), english), english);
    }

    public Message name() {
        return wording("name", id());
    }

    public boolean isUsers() {
        return UserBundles.isUsers(owner);
    }

    /** What the user knows its plug-in by. */
    public String plugin() {
        return UserBundles.name(owner);
    }

    /** Its plug-in's id and version, for a report. */
    public String release() {
        return UserBundles.release(owner);
    }

    /** Why its plug-in is set aside, if it is. */
    public Optional<Message> problem() {
        return parts.bundles.problem(plugin());
    }

    /** A new object of its class. Call it within {@link #attempt}. */
    public <T> T create(Class<T> type) {
        try {
            return type.cast(Objects.requireNonNull(element.createExecutableExtension("class")));
        } catch (CoreException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Runs the plug-in's code. Empty if a user's plug-in is set aside, for what this call throws or for an earlier failure. */
    public <T, E extends Exception> Optional<T> attempt(Parts.Call<T, E> call) throws E {
        return parts.attempt(owner, call);
    }

    /** As {@link #attempt}, with no result. Says whether it has run to its end. */
    public boolean run(Runnable code) {
        return parts.run(owner, code);
    }
}
