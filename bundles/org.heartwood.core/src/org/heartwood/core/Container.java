package org.heartwood.core;

import static org.heartwood.core.internal.CoreMessages.TEXT;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The files of a ZIP archive or a folder, read within the {@link Limit}s. Nothing is unpacked to disk, and no link leads
 * out of the folder. Any thread may read from it.
 */
public final class Container implements AutoCloseable {
    /** Below this size a file may pack as well as it likes. */
    private static final long SMALL = 8 << 20;

    private final Path path;
    private final @Nullable ZipFile zip;
    private final List<String> names;
    private final Map<String, ZipEntry> entries = new HashMap<>();

    public Container(Path path) throws InputException {
        this.path = path;
        try {
            if (Files.isDirectory(path)) {
                zip = null;
                Path real = path.toRealPath();
                try (Stream<Path> files = Files.walk(real)) {
                    names = files.filter(file -> Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS))
                            .limit(Limit.ARCHIVE_ENTRIES.most() + 1)
                            .map(file -> real.relativize(file).toString().replace('\\', '/'))
                            .sorted()
                            .toList();
                }
            } else {
                ZipFile opened = open(path);
                zip = opened;
                names = opened.stream()
                        .map(ZipEntry.class::cast)
                        .filter(entry -> !entry.isDirectory())
                        .map(entry -> {
                            String name = entry.getName().replace('\\', '/');
                            entries.put(name, entry);
                            return name;
                        })
                        .filter(name -> !name.startsWith("__MACOSX/"))
                        .sorted()
                        .toList();
            }
        } catch (ZipException | IllegalArgumentException e) {
            throw new InputException(TEXT.get("file.no-zip", path));
        } catch (UncheckedIOException e) {
            throw InputException.of(path, Objects.requireNonNull(e.getCause()), false);
        } catch (IOException e) {
            throw InputException.of(path, e, false);
        }
        try {
            Limit.ARCHIVE_ENTRIES.check(names.size(), path);
            Limit.UNPACKED_SIZE.check(
                    (long) entries.values().stream()
                            .mapToDouble(ZipEntry::getSize)
                            .sum(),
                    path);
        } catch (InputException e) {
            close();
            throw e;
        }
    }

    /** Chinese Windows writes names in GBK, and does not say so. */
    private static ZipFile open(Path path) throws IOException {
        try {
            return new ZipFile(path.toFile());
        } catch (ZipException e) {
            return new ZipFile(path.toFile(), Charset.forName("GB18030"));
        }
    }

    public Path path() {
        return path;
    }

    /** Of all its files, in order, with slashes between folders. */
    public List<String> names() {
        return names;
    }

    /** The content of one of the {@link #names}. */
    public byte[] bytes(String name) throws InputException {
        String subject = path.getFileName() + "/" + name;
        if (Collections.binarySearch(names, name) < 0) {
            throw InputException.of(
                    Path.of(String.valueOf(path.getFileName())), new NoSuchFileException(subject), false);
        }
        ZipFile archive = zip;
        if (archive == null) {
            return Limit.read(path.resolve(name));
        }
        ZipEntry entry = entries.get(name);
        Limit.FILE_SIZE.check(entry.getSize(), subject);
        if (entry.getSize() > SMALL) {
            Limit.EXPANSION.check(entry.getSize() / Math.max(1, entry.getCompressedSize()), subject);
        }
        // The stated size may be false, so no more than that is read.
        try (InputStream in = archive.getInputStream(entry)) {
            byte[] content = in.readNBytes((int) Math.max(0, entry.getSize()));
            var sum = new CRC32();
            sum.update(content);
            if (sum.getValue() != entry.getCrc()) {
                throw new ZipException("CRC");
            }
            return content;
        } catch (IOException e) {
            throw new InputException(TEXT.get("file.no-zip", subject));
        }
    }

    @Override
    public void close() {
        ZipFile archive = zip;
        try {
            if (archive != null) {
                archive.close();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
