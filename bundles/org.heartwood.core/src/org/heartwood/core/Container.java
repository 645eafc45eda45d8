package org.heartwood.core;

import static org.heartwood.core.internal.CoreMessages.TEXT;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.LocalDateTime;
import java.util.Arrays;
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
import java.util.zip.ZipOutputStream;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The files of a ZIP archive or a folder, or one file alone, read within the {@link Limit}s. Nothing is unpacked to disk, and no link leads
 * out of the folder. Any thread may read from it.
 */
public final class Container implements AutoCloseable {
    /** Below this size a file may pack as well as it likes. */
    private static final long SMALL = 8 << 20;

    private final Path path;
    private final Progress progress;
    private final @Nullable ZipFile zip;
    private final List<String> names;
    private final Map<String, ZipEntry> entries = new HashMap<>();

    public Container(Path path) throws InputException {
        this(path, Progress.NONE);
    }

    /** Once the progress is cancelled, {@link #bytes} throws, which stops any reader at its next file. */
    public Container(Path path, Progress progress) throws InputException {
        this.path = path;
        this.progress = progress;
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
            } else if (!isZip(path)) {
                zip = null;
                names = List.of(String.valueOf(path.getFileName()));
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

    private static boolean isZip(Path file) throws IOException {
        if (!Files.readAttributes(file, BasicFileAttributes.class).isRegularFile()) {
            return false;
        }
        try (InputStream in = Files.newInputStream(file)) {
            return Catalog.extension(file).equals("zip")
                    || Arrays.equals(in.readNBytes(4), new byte[] {'P', 'K', 3, 4});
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

    /** A ZIP file of the given files. They all bear one date, so that it says nothing of the machine or the day. */
    public static byte[] zip(Map<String, byte[]> files) {
        var bytes = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(bytes)) {
            for (var file : files.entrySet()) {
                var entry = new ZipEntry(file.getKey());
                entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
                zip.putNextEntry(entry);
                zip.write(file.getValue());
            }
        } catch (IOException e) {
            throw new UncheckedIOException("Writing to memory cannot fail", e);
        }
        return bytes.toByteArray();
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
        progress.check();
        String subject = path.getFileName() + "/" + name;
        if (Collections.binarySearch(names, name) < 0) {
            throw new InputException(TEXT.get("file.missing", subject));
        }
        ZipFile archive = zip;
        if (archive == null) {
            return Limit.read(Files.isDirectory(path) ? path.resolve(name) : path);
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
