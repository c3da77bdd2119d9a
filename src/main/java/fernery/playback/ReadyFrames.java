package fernery.playback;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Which of one animation's frames are in the store, and their lengths. A frame of length 0 is one that is quicker to
 * draw live. It is thread-safe, and only the methods that take a key or return bytes wait for the disk.
 */
final class ReadyFrames {
    private final FrameStore store;
    private final Map<String, Integer> lengths = new ConcurrentHashMap<>();
    private final AtomicInteger losses = new AtomicInteger();

    ReadyFrames(FrameStore store) {
        this.store = store;
    }

    /** Returns whether a frame is ready, asking the store if it is not known to be. */
    boolean find(String key) {
        if (!lengths.containsKey(key)) {
            store.find(key).ifPresent(length -> lengths.put(key, length));
        }
        return lengths.containsKey(key);
    }

    void add(String key, byte[] content) {
        store.write(key, content);
        lengths.put(key, content.length);
    }

    boolean has(Pass pass, int frame) {
        return pass.stage().knownKey(frame).filter(lengths::containsKey).isPresent();
    }

    boolean isQuick(Pass pass, int frame) {
        return pass.stage().knownKey(frame).map(lengths::get).equals(Optional.of(0));
    }

    /** Returns a frame's bytes, if it is ready and has any. If it turns out to be missing, that counts as a loss. */
    Optional<byte[]> read(Pass pass, int frame) {
        if (!has(pass, frame) || isQuick(pass, frame)) {
            return Optional.empty();
        }
        String key = pass.stage().key(frame);
        Optional<byte[]> content = store.read(key);
        // Another window may have found the frame quick, and replaced it.
        content.ifPresentOrElse(bytes -> lengths.put(key, bytes.length), () -> {
            lengths.remove(key);
            losses.incrementAndGet();
        });
        return content.filter(bytes -> bytes.length > 0);
    }

    /** Returns how often a frame that was thought ready has turned out to be missing or damaged. */
    int losses() {
        return losses.get();
    }

    /** Returns the keys of a pass's frames that are ready, with repeats. */
    private Stream<String> keys(Pass pass) {
        return Arrays.stream(pass.frames())
                .mapToObj(pass.stage()::knownKey)
                .flatMap(Optional::stream)
                .filter(lengths::containsKey);
    }

    /** Returns the fraction of a pass's frames that are ready. */
    double share(Pass pass) {
        return (double) keys(pass).count() / pass.frames().length;
    }

    /** Estimates, from a pass's frames that are ready, whether the store can hold {@code more} of them as well. */
    boolean hasRoomFor(Pass pass, int more) {
        double each = keys(pass)
                .distinct()
                .mapToInt(key -> lengths.getOrDefault(key, 0))
                .average()
                .orElse(0);
        return lengths.values().stream().mapToLong(Integer::longValue).sum() + each * more <= store.capacity();
    }

    /** Deletes from the store the frames that are in none of these passes. */
    void keepOnly(List<Pass> passes) {
        Set<String> kept = passes.stream().flatMap(this::keys).collect(Collectors.toSet());
        for (String key : List.copyOf(lengths.keySet())) {
            if (!kept.contains(key)) {
                lengths.remove(key);
                store.delete(key);
            }
        }
    }

    /** Forgets the frames that have left the store since they were found or added. */
    void check() {
        lengths.keySet().removeIf(key -> store.find(key).isEmpty());
    }
}
