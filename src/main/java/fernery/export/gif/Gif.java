package fernery.export.gif;

import fernery.color.Colors;
import fernery.concurrent.Progress;
import fernery.concurrent.Threads;
import fernery.export.frames.BandedRows;
import fernery.export.frames.FramePipeline;
import fernery.export.frames.FrameSupplier;
import fernery.export.frames.Recording;
import fernery.export.frames.RepeatedFrames;
import fernery.io.Disk;
import fernery.model.Style;
import fernery.model.Timing;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;

/** Writes an animated GIF with one palette for all its frames and exact total timing. */
public final class Gif {
    /** The highest frame rate. Delays are in hundredths of a second, and browsers treat a delay of 1 as 10. */
    private static final double FASTEST = 50;

    /** The most frames that are sampled to choose the palette. */
    private static final int SAMPLES = 40;

    /** The number of pixels to which most of the sampled frames are scaled down. */
    private static final double SAMPLE_PIXELS = 120_000;

    /** Screen descriptor flags: there is a global colour table of 256 entries. */
    private static final byte GLOBAL_TABLE = (byte) 0xf7;

    /** Graphic control flags: each frame is left in place, and shows through the next one's transparent pixels. */
    private static final byte KEEP_AND_SHOW_THROUGH = 0x05;

    private Gif() {}

    /** Writes the recording as a GIF. A rate above 50 fps is reduced to 50, keeping the duration. */
    public static void write(Recording asked, FrameSupplier source, Path file, Progress progress) throws IOException {
        Recording recording = asked.fps() > FASTEST ? asked.withFps(FASTEST) : asked;
        if (asked.fps() > FASTEST) {
            progress.notice("a GIF plays at most 50 frames a second, so this one has " + recording.frames()
                    + " frames at 50 fps and lasts as long");
        }
        FramePipeline pipeline = source.pipeline(recording);

        Disk.write(file, out -> {
            GifPalette palette = palette(recording, source, pipeline);
            out.write(header(recording, palette));
            try (RepeatedFrames frames = source.converted(recording, pipeline.renderer, palette::indexes)) {
                writeFrames(recording, pipeline, frames, out, progress);
            }
            out.write(0x3b);
        });
    }

    private static void writeFrames(
            Recording recording, FramePipeline pipeline, RepeatedFrames frames, OutputStream out, Progress progress)
            throws IOException {
        // A frame is encoded as its difference from the previous one, which another thread may still be rendering.
        // Each frame publishes its palette indexes here for the next.
        Map<Integer, CompletableFuture<byte[]>> handover = new ConcurrentHashMap<>();
        IntFunction<CompletableFuture<byte[]>> slot =
                frame -> handover.computeIfAbsent(frame, absent -> new CompletableFuture<>());
        slot.apply(-1).complete(new byte[0]);
        pipeline.run(
                recording.frames(),
                frame -> {
                    byte[] indexes = frames.get(frame);
                    slot.apply(frame).complete(indexes);
                    byte[] before = Threads.await(slot.apply(frame - 1));
                    handover.remove(frame - 1);
                    return GifImage.encode(indexes, before, recording.size().width());
                },
                (frame, image) -> {
                    out.write(control(hundredths(frame + 1, recording.fps()) - hundredths(frame, recording.fps())));
                    out.write(image);
                    progress.advanced(frame + 1L, recording.frames());
                });
    }

    /**
     * Returns a frame's start time in hundredths of a second. Delays are differences of these times, so rounding errors
     * do not accumulate.
     */
    private static long hundredths(int frame, double fps) {
        return (long) Math.floor(frame * 100 / fps + 1e-6);
    }

    private static GifPalette palette(Recording recording, FrameSupplier source, FramePipeline pipeline)
            throws IOException {
        Recording small = recording.withSize(recording
                .size()
                .scaled(Math.min(1, Math.sqrt(SAMPLE_PIXELS / recording.size().pixels()))));
        int samples = Math.min(SAMPLES, recording.frames());
        ColorQuantizer quantizer = new ColorQuantizer();
        // Thin lines are fainter in a small picture, so a few samples are taken at full size.
        pipeline.run(
                samples,
                sample -> source.frame(
                        sample % 10 == 0 || sample == samples - 1 ? recording : small,
                        (int) ((long) sample * (recording.frames() - 1) / Math.max(1, samples - 1)),
                        pipeline.renderer),
                (sample, frame) -> quantizer.add(frame));
        return quantizer.palette(
                BandedRows.onWhite(Colors.premultiplied(recording.frame(0).get(Style.BACKGROUND))));
    }

    private static byte[] header(Recording recording, GifPalette palette) {
        ByteBuffer header = ByteBuffer.allocate(1024).order(ByteOrder.LITTLE_ENDIAN);
        header.put("GIF89a".getBytes(StandardCharsets.US_ASCII))
                .putShort((short) recording.size().width())
                .putShort((short) recording.size().height())
                .put(new byte[] {GLOBAL_TABLE, 0, 0})
                .put(palette.table());
        if (recording.source().timing().repeat() != Timing.Repeat.ONCE) {
            // The Netscape looping extension. A loop count of 0 means for ever.
            header.put(new byte[] {0x21, (byte) 0xff, 11})
                    .put("NETSCAPE2.0".getBytes(StandardCharsets.US_ASCII))
                    .put(new byte[] {3, 1, 0, 0, 0});
        }
        return Arrays.copyOf(header.array(), header.position());
    }

    /** Returns a frame's graphic control extension, for a delay in hundredths of a second. */
    private static byte[] control(long delay) {
        return new byte[] {
            0x21,
            (byte) 0xf9,
            4,
            KEEP_AND_SHOW_THROUGH,
            (byte) delay,
            (byte) (delay >> 8),
            (byte) GifPalette.UNCHANGED,
            0
        };
    }
}
