package fernery.playback;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.File;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.CRC32;

/**
 * The playback cache on disk: a file for each frame, named by its key and ending in a checksum. The least recently used
 * files are deleted to stay within a limit. Any number of processes may share the folder, and anything may happen to
 * it, so no failure is reported: a frame is then simply absent. It is thread-safe.
 */
final class CacheFolder {
    /** The names of frames and of half-written frames. No other file is ever counted or deleted. */
    private static final Pattern OWN_FILE = Pattern.compile("[0-9a-f]{32}(\\.frame|\\.[0-9a-f]+\\.part)");

    /** The bytes that are always left free on the disk. */
    private static final long RESERVE = 500_000_000;

    /** No frame is this large, so a file that is has been replaced by something else. */
    private static final long LARGEST_FILE = 64 << 20;

    /** The folder is measured again after this fraction of the limit is written, since others write to it too. */
    private static final int SCANS_PER_LIMIT = 16;

    final Path folder;
    private volatile long limit;
    private volatile long capacity;

    /** The bytes that may be written before the folder is measured again. */
    private long room;

    private boolean closed;

    private record Entry(Path file, long bytes, long used) {}

    CacheFolder(Path folder) {
        this.folder = folder;
    }

    /** Sets the limit in bytes. It takes effect at the next {@link #trim}. */
    void setLimit(long bytes) {
        limit = bytes;
        capacity = bytes;
    }

    /** Returns how many bytes the folder was last found able to hold, which is 0 if it cannot be written. */
    long capacity() {
        return capacity;
    }

    boolean isUnusable() {
        return limit > 0 && capacity == 0;
    }

    private Path file(String key) {
        return folder.resolve(key + ".frame");
    }

    /** Returns the length of a key's content if it has a file, and marks that file as used. */
    OptionalInt find(String key) {
        File file = file(key).toFile();
        long length = file.length() - Integer.BYTES;
        // An empty content means something, so make sure that it is not what is left of a longer one.
        if (length < 0 || length > LARGEST_FILE || (length == 0 && read(key).isEmpty())) {
            return OptionalInt.empty();
        }
        file.setLastModified(System.currentTimeMillis());
        return OptionalInt.of((int) length);
    }

    /** Returns a key's content. A damaged file is deleted. */
    Optional<byte[]> read(String key) {
        File file = file(key).toFile();
        if (!file.isFile() || file.length() > LARGEST_FILE) {
            return Optional.empty();
        }
        // Unlike a channel, this stream does not fail when the thread is interrupted.
        try (DataInputStream in = new DataInputStream(new FileInputStream(file))) {
            byte[] content = in.readNBytes(Math.max(0, in.available() - Integer.BYTES));
            if (in.readInt() == checksum(key, content)) {
                return Optional.of(content);
            }
        } catch (IOException unreadable) {
            // It is treated as damaged.
        }
        delete(key);
        return Optional.empty();
    }

    /** The key is included, so that a file is valid only under its own name. */
    private static int checksum(String key, byte[] content) {
        CRC32 crc = new CRC32();
        crc.update(key.getBytes(StandardCharsets.US_ASCII));
        crc.update(content);
        return (int) crc.getValue();
    }

    /**
     * Stores a key's content, if there is room. The file is not synced to the disk, which would be slow: the checksum
     * catches what a power cut leaves behind.
     */
    synchronized void write(String key, byte[] content) {
        if (closed || !makeRoom(content.length + Integer.BYTES)) {
            return;
        }
        Path part = folder.resolve(
                key + "." + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".part");
        try {
            folder.toFile().mkdirs();
            try (DataOutputStream out = new DataOutputStream(new FileOutputStream(part.toFile()))) {
                out.write(content);
                out.writeInt(checksum(key, content));
            }
            Files.move(part, file(key), StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException readOnlyOrFull) {
            part.toFile().delete();
            capacity = 0;
        }
    }

    private boolean makeRoom(long bytes) {
        if (bytes > room) {
            trim(bytes);
        }
        boolean fits = bytes <= room;
        room -= fits ? bytes : 0;
        return fits;
    }

    /** Deletes the least recently used files until the rest leave room for {@code wanted} bytes within the limit. */
    synchronized void trim(long wanted) {
        List<Entry> entries = entries();
        entries.sort(Comparator.comparingLong(Entry::used));
        long total = entries.stream().mapToLong(Entry::bytes).sum();
        capacity = Math.max(0, Math.min(limit, total + freeSpace() - RESERVE));
        long batch = Math.max(wanted, capacity / SCANS_PER_LIMIT);
        for (Entry entry : entries) {
            if (total + batch > capacity && entry.file().toFile().delete()) {
                total -= entry.bytes();
            }
        }
        room = Math.min(batch, capacity - total);
    }

    private long freeSpace() {
        return Stream.iterate(folder.toAbsolutePath(), Objects::nonNull, Path::getParent)
                .filter(Files::exists)
                .findFirst()
                .map(existing -> existing.toFile().getUsableSpace())
                .orElse(0L);
    }

    /** Waits for a write in progress, and refuses any later one. */
    synchronized void close() {
        closed = true;
    }

    void delete(String key) {
        file(key).toFile().delete();
    }

    void empty() {
        entries().forEach(entry -> entry.file().toFile().delete());
    }

    long bytes() {
        return entries().stream().mapToLong(Entry::bytes).sum();
    }

    private List<Entry> entries() {
        File[] files = folder.toFile()
                .listFiles((parent, name) -> OWN_FILE.matcher(name).matches());
        return Stream.of(files == null ? new File[0] : files)
                .map(file -> new Entry(file.toPath(), file.length(), file.lastModified()))
                .collect(Collectors.toCollection(ArrayList::new));
    }
}
