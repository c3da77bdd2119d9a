package fernery.playback;

import fernery.library.PresetWriter;
import fernery.library.Release;
import fernery.memory.Cache;
import fernery.memory.MemoryBudget;
import fernery.model.Preset;
import fernery.model.Size;
import fernery.text.Digest;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * Holds compressed frames by key: in memory as far as the budget allows, and in a folder on disk. Any frame may vanish
 * at any time. It is thread-safe, and every method but {@link #setLimit} may wait for the disk.
 */
public final class FrameStore {
    private static final double MEGABYTE = 1e6;
    private static final int MAX_IN_MEMORY = 4096;

    private final Cache<String, byte[]> memory = new Cache<>(MAX_IN_MEMORY, (key, content) -> content.length);
    private final CacheFolder disk;

    /** Creates a store that uses no disk space until it is given a {@linkplain #setLimit limit}. */
    public FrameStore(Path folder) {
        disk = new CacheFolder(folder);
    }

    /** Returns the key of a picture. It covers all that can affect the pixels, including the program itself. */
    static String key(Preset frame, Size size) {
        return key(Preset.of("", frame.family(), frame.settings()), size.toString());
    }

    /** Returns the key of something that is worked out from a preset, and is described by {@code what}. */
    static String key(Preset preset, String what) {
        return Digest.of(Release.fingerprint() + "\n" + what + "\n" + PresetWriter.toml(preset));
    }

    /** Sets the most megabytes to keep on disk. Files are deleted only by a later write or {@link #trim}. */
    public void setLimit(double megabytes) {
        disk.setLimit((long) (megabytes * MEGABYTE));
    }

    /** Deletes the least recently used files until the rest are within the limit. */
    public void trim() {
        disk.trim(0);
    }

    public double megabytesOnDisk() {
        return disk.bytes() / MEGABYTE;
    }

    public Path folder() {
        return disk.folder;
    }

    /** Returns whether the folder should hold frames, but was found to be read-only or full. */
    public boolean isUnusable() {
        return disk.isUnusable();
    }

    public void empty() {
        memory.keys().forEach(memory::remove);
        disk.empty();
    }

    /** Stops writing to the disk, so that quitting leaves no file half written. */
    public void close() {
        disk.close();
    }

    /** Returns how many bytes one animation may take. The rest is a margin, since its size is only estimated. */
    long capacity() {
        return Math.max(disk.capacity() / 8 * 7, MemoryBudget.HEAP.largestCacheEntry() / 3 * 2);
    }

    /** Returns the length of a key's content if it is present, without reading it. */
    OptionalInt find(String key) {
        OptionalInt stored = disk.find(key);
        return stored.isPresent()
                ? stored
                : memory.peek(key).stream().mapToInt(content -> content.length).findFirst();
    }

    Optional<byte[]> read(String key) {
        Optional<byte[]> content = memory.peek(key).or(() -> disk.read(key));
        content.ifPresent(found -> memory.put(key, found));
        return content;
    }

    void write(String key, byte[] content) {
        memory.put(key, content);
        disk.write(key, content);
    }

    void delete(String key) {
        memory.remove(key);
        disk.delete(key);
    }
}
