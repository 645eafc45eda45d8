package org.heartwood.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import org.heartwood.core.InputException;
import org.heartwood.core.files.SafeFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Only Windows holds files. Here a folder of the same name refuses the rename; releng/windows/try holds a real one. */
@SideBySide
class HeldFileTest {
    @TempDir
    Path folder;

    @Test
    void aSaveSucceedsOnceTheFileIsFree() throws Exception {
        Path file = folder.resolve("a.xlsx");
        try (var draft = SafeFiles.draft(file, out -> out.write('x'))) {
            Files.createDirectory(file);
            var commit = new FutureTask<>(() -> {
                draft.commit();
                return true;
            });
            var saver = new Thread(commit);
            saver.start();
            while (saver.isAlive() && saver.getState() != Thread.State.TIMED_WAITING) {
                Thread.onSpinWait();
            }
            Files.delete(file);
            commit.get();
        }
        assertEquals("x", Files.readString(file));
    }

    @Test
    void aFileThatStaysHeldIsNamedWithWhatToClose() throws Exception {
        Path file = folder.resolve("a.xlsx");
        try (var draft = SafeFiles.draft(file, out -> out.write('x'))) {
            Files.createDirectory(file);
            String said = InputException.of(file, assertThrows(IOException.class, draft::commit), true)
                    .getMessage();
            assertTrue(said.startsWith(file + " cannot be replaced while another program has it open"), said);
        }
        try (Stream<Path> left = Files.list(folder)) {
            assertEquals(List.of(file), left.toList());
        }
    }
}
