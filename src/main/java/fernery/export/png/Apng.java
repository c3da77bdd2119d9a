package fernery.export.png;

import fernery.concurrent.Progress;
import fernery.concurrent.WorkMeter;
import fernery.export.frames.Differences;
import fernery.export.frames.EncoderFeed;
import fernery.export.frames.FrameRate;
import fernery.export.frames.FrameSupplier;
import fernery.export.frames.Recording;
import fernery.export.frames.StraightAlpha;
import fernery.io.Disk;
import fernery.render.frame.Block;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;

/**
 * Writes an animated PNG, as the third edition of the PNG specification defines it. Each frame replaces the rectangle
 * in which it differs from the one before, so no pixel is lost.
 */
public final class Apng {
    private static final int BYTES = StraightAlpha.BYTES_PER_PIXEL;

    /** The level of compression. Higher ones take several times as long to save a few percent. */
    private static final int LEVEL = 4;

    /** A frame's delay is a fraction of two 16-bit numbers. */
    private static final int LARGEST_TERM = 65_535;

    private record Patch(Block area, ByteBuffer compressed) {}

    private Apng() {}

    public static void write(Recording recording, FrameSupplier source, Path file, Progress progress)
            throws IOException {
        EncoderFeed feed = new EncoderFeed(recording, source);
        FrameRate rate = FrameRate.of(recording.fps(), LARGEST_TERM);
        Disk.write(file, stream -> {
            DataOutputStream out = new DataOutputStream(stream);
            Png.begin(out, recording.size(), Png.RGBA);
            // Playing 0 times means for ever.
            Png.chunk(
                    out,
                    "acTL",
                    ByteBuffer.allocate(8).putInt(recording.frames()).putInt(recording.loops() ? 0 : 1));
            feed.runDifferences(
                    StraightAlpha::of,
                    (frame, before) -> patch(frame, before, recording.size().width()),
                    new WorkMeter(progress, 0, feed.work(0)),
                    (frame, patch) -> writeFrame(out, frame, patch, rate));
            Png.chunk(out, "IEND", ByteBuffer.allocate(0));
        });
    }

    /** Writes a frame's two chunks. They are numbered in one sequence, except for the first frame's data. */
    private static void writeFrame(DataOutputStream out, int frame, Patch patch, FrameRate rate) throws IOException {
        // The last two bytes stay 0: the frame is left in place, and replaces what is under it.
        Png.chunk(
                out,
                "fcTL",
                ByteBuffer.allocate(26)
                        .putInt(Math.max(0, 2 * frame - 1))
                        .putInt(patch.area.width())
                        .putInt(patch.area.height())
                        .putInt(patch.area.left())
                        .putInt(patch.area.top())
                        .putShort((short) rate.seconds())
                        .putShort((short) rate.frames()));
        if (frame == 0) {
            Png.chunk(out, "IDAT", patch.compressed);
        } else {
            Png.chunk(
                    out,
                    "fdAT",
                    ByteBuffer.allocate(4 + patch.compressed.limit())
                            .putInt(2 * frame)
                            .put(patch.compressed));
        }
    }

    private static Patch patch(byte[] frame, byte[] before, int width) throws IOException {
        Block area = Differences.changed(frame, before, width, BYTES);
        ByteArrayOutputStream compressed = new ByteArrayOutputStream();
        Deflater deflater = new Deflater(LEVEL);
        try (OutputStream out = new DeflaterOutputStream(compressed, deflater, 1 << 16)) {
            byte[] line = new byte[1 + BYTES * area.width()];
            line[0] = Png.SUB;
            for (int row = area.top(); row < area.bottom(); row++) {
                int start = BYTES * (row * width + area.left());
                System.arraycopy(frame, start, line, 1, BYTES);
                for (int i = BYTES; i < line.length - 1; i++) {
                    line[1 + i] = (byte) (frame[start + i] - frame[start + i - BYTES]);
                }
                out.write(line);
            }
        } finally {
            deflater.end();
        }
        return new Patch(area, ByteBuffer.wrap(compressed.toByteArray()));
    }
}
