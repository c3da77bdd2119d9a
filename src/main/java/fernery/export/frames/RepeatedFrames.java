package fernery.export.frames;

import fernery.concurrent.Threads;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.BitSet;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Makes each distinct frame of a GIF or a video once. A frame that is needed again waits in a temporary file, since the
 * way out of a bounce would not fit in memory. If that file cannot take it, the frame is made again.
 */
public final class RepeatedFrames implements Closeable {
    /** The limit on the temporary file, in bytes. It also stays within a quarter of the free space. */
    private static final long MAX_BYTES = 4L << 30;

    private final int[] originals;
    private final BitSet repeated = new BitSet();
    private final FramePipeline.Maker<byte[]> maker;
    private final Path folder;
    private final Map<Integer, CompletableFuture<Optional<Place>>> places = new ConcurrentHashMap<>();
    private @Nullable FileChannel file;
    private long length;

    private record Place(FileChannel file, long offset, int length) {}

    /**
     * Creates a store whose file, if it needs one, is in {@code folder}.
     *
     * @param originals for each frame, the first frame that has the same picture
     */
    RepeatedFrames(int[] originals, FramePipeline.Maker<byte[]> maker, Path folder) {
        this.originals = originals;
        this.maker = maker;
        this.folder = folder;
        IntStream.range(0, originals.length).filter(i -> originals[i] != i).forEach(i -> repeated.set(originals[i]));
    }

    /** Returns a frame's bytes. It may be called on many threads, but the frames must be started in order. */
    public byte[] get(int frame) throws IOException {
        int original = originals[frame];
        if (!repeated.get(original)) {
            return maker.make(frame);
        }
        CompletableFuture<Optional<Place>> place =
                places.computeIfAbsent(original, absent -> new CompletableFuture<>());
        if (frame == original) {
            byte[] bytes = maker.make(frame);
            place.complete(store(bytes));
            return bytes;
        }
        Optional<Place> stored = Threads.await(place);
        return stored.isPresent() ? read(stored.get()) : maker.make(frame);
    }

    private synchronized Optional<Place> store(byte[] bytes) {
        try {
            if (length + bytes.length > Math.min(MAX_BYTES, (folder.toFile().getUsableSpace() + length) / 4)) {
                return Optional.empty();
            }
            if (file == null) {
                // The system deletes the file even if this process is killed.
                file = FileChannel.open(
                        Files.createTempFile(folder, "fernery-frames", null),
                        StandardOpenOption.READ,
                        StandardOpenOption.WRITE,
                        StandardOpenOption.DELETE_ON_CLOSE);
            }
            Place place = new Place(file, length, bytes.length);
            for (ByteBuffer left = ByteBuffer.wrap(bytes); left.hasRemaining(); ) {
                file.write(left, length + left.position());
            }
            length += bytes.length;
            return Optional.of(place);
        } catch (IOException noRoom) {
            return Optional.empty();
        }
    }

    private static byte[] read(Place place) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(place.length());
        while (bytes.hasRemaining()) {
            if (place.file().read(bytes, place.offset() + bytes.position()) < 0) {
                throw new EOFException("the temporary file of frames was cut short");
            }
        }
        return bytes.array();
    }

    @Override
    public synchronized void close() throws IOException {
        if (file != null) {
            file.close();
        }
    }
}
