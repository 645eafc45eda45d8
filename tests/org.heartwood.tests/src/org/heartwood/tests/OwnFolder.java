package org.heartwood.tests;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import org.heartwood.runtime.Installation;
import org.heartwood.runtime.UserFolder;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Gives the thread of each test, and of a class's set-up, an installation with an empty user's folder. */
final class OwnFolder implements BeforeAllCallback, AfterAllCallback, BeforeEachCallback, AfterEachCallback {
    /** A stack, because a thread that waits for one test may run another meanwhile. */
    private static final ThreadLocal<Deque<Installation>> IN_USE = ThreadLocal.withInitial(ArrayDeque::new);

    static Optional<Installation> installation() {
        return Optional.ofNullable(IN_USE.get().peek());
    }

    @Override
    public void beforeAll(ExtensionContext context) throws IOException {
        beforeEach(context);
    }

    @Override
    public void afterAll(ExtensionContext context) {
        afterEach(context);
    }

    @Override
    public void beforeEach(ExtensionContext context) throws IOException {
        // Beside the shared folder, where the next clean build deletes it.
        Path folders = Files.createDirectories(UserFolder.chosen().path().resolveSibling("homes"));
        var folder = new UserFolder(Files.createTempDirectory(
                folders, context.getRequiredTestClass().getSimpleName()));
        IN_USE.get().push(Installation.running().withFolder(folder));
    }

    @Override
    public void afterEach(ExtensionContext context) {
        IN_USE.get().pop();
    }
}
