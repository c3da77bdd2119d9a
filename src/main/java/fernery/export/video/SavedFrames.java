package fernery.export.video;

import fernery.export.folder.UnfinishedVideo;
import fernery.export.frames.FramePipeline;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.zip.CRC32;

/**
 * Keeps slow frames on disk until the part that holds them is complete, so that a crash loses only seconds of work.
 * Each file ends with a CRC-32, and one that fails it is rendered again.
 */
record SavedFrames(Path folder) {
    /** A frame is kept if making it took this long for each of its bytes, beside which saving it costs little. */
    private static final long NANOSECONDS_PER_BYTE = 40;

    /** Nor is a frame kept that took less than this in all. */
    private static final long LEAST_NANOSECONDS = 20_000_000;

    /** Returns a maker that takes a frame from here if it can, and otherwise makes it. */
    FramePipeline.Maker<byte[]> around(FramePipeline.Maker<byte[]> maker) {
        return frame -> {
            Optional<byte[]> saved = read(frame);
            if (saved.isPresent()) {
                return saved.get();
            }
            long started = System.nanoTime();
            byte[] bytes = maker.make(frame);
            if (System.nanoTime() - started > Math.max(LEAST_NANOSECONDS, NANOSECONDS_PER_BYTE * bytes.length)) {
                save(frame, bytes);
            }
            return bytes;
        };
    }

    /** Returns how many of the frames in a range, which excludes its end, are here. */
    int count(int from, int to) {
        return (int) IntStream.range(from, to)
                .filter(frame -> Files.exists(file(frame)))
                .count();
    }

    void delete(int from, int to) throws IOException {
        for (int frame = from; frame < to; frame++) {
            Files.deleteIfExists(file(frame));
        }
    }

    private Path file(int frame) {
        return folder.resolve("frame-" + frame + UnfinishedVideo.KEPT);
    }

    private void save(int frame, byte[] bytes) throws IOException {
        // The video itself needs the disk more.
        if (folder.toFile().getUsableSpace() > (long) Video.PART_FRAMES * bytes.length) {
            try (DataOutputStream out = new DataOutputStream(Files.newOutputStream(file(frame)))) {
                out.write(bytes);
                out.writeLong(checksum(bytes));
            }
        }
    }

    private Optional<byte[]> read(int frame) throws IOException {
        byte[] stored = Files.exists(file(frame)) ? Files.readAllBytes(file(frame)) : new byte[0];
        int length = stored.length - Long.BYTES;
        return length <= 0
                ? Optional.empty()
                : Optional.of(Arrays.copyOf(stored, length))
                        .filter(bytes ->
                                checksum(bytes) == ByteBuffer.wrap(stored).getLong(length));
    }

    private static long checksum(byte[] bytes) {
        CRC32 checksum = new CRC32();
        checksum.update(bytes);
        return checksum.getValue();
    }
}
