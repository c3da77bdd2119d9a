package fernery.export.gif;

import fernery.concurrent.Progress;
import fernery.concurrent.WorkMeter;
import fernery.export.frames.EncoderFeed;
import fernery.export.frames.FrameSupplier;
import fernery.export.frames.Recording;
import fernery.io.Disk;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.OptionalLong;

/** Writes an animated GIF with one palette for all its frames and exact total timing. */
public final class Gif {
    /** The highest frame rate. Delays are in hundredths of a second, and browsers treat a delay of 1 as 10. */
    private static final double FASTEST = 50;

    /** Screen descriptor flags: there is a global colour table of 256 entries. */
    private static final byte GLOBAL_TABLE = (byte) 0xf7;

    /** Graphic control flags: each frame is left in place, and shows through the next one's transparent pixels. */
    private static final byte KEEP_AND_SHOW_THROUGH = 0x05;

    private Gif() {}

    /**
     * Writes the recording as a GIF. A rate above 50 fps is reduced to 50, keeping the duration.
     *
     * @param maxBytes the size that the file must not exceed, if there is one
     */
    public static void write(Recording asked, FrameSupplier source, Path file, OptionalLong maxBytes, Progress progress)
            throws IOException {
        Recording recording = playable(asked);
        if (asked.fps() > FASTEST) {
            progress.notice("a GIF plays at most 50 frames a second, so this one has " + recording.frames()
                    + (recording.frames() == 1 ? " frame" : " frames") + " at 50 fps and lasts as long");
        }
        if (maxBytes.isPresent()) {
            FittedGif.write(recording, source, file, maxBytes.getAsLong(), progress);
            return;
        }
        EncoderFeed feed = new EncoderFeed(recording, source);
        WorkMeter meter = new WorkMeter(progress, 0, ColorSurvey.work(recording) + feed.work(0));
        Disk.write(file, out -> encode(feed, new ColorSurvey(feed, meter).palette(GifPalette.MOST_COLORS), meter, out));
    }

    /** Returns the recording at a rate that a GIF can have. */
    public static Recording playable(Recording asked) {
        return asked.fps() > FASTEST ? asked.withFps(FASTEST) : asked;
    }

    /** Returns how many frames' worth of rendering it takes to choose the palette. */
    public static double paletteWork(Recording recording) {
        return ColorSurvey.work(recording);
    }

    static void encode(EncoderFeed feed, GifPalette palette, WorkMeter meter, OutputStream out) throws IOException {
        Recording recording = feed.recording;
        out.write(header(recording, palette));
        feed.runDifferences(
                palette::indexes,
                (indexes, before) ->
                        GifImage.encode(indexes, before, recording.size().width()),
                meter,
                (frame, image) -> {
                    out.write(control(hundredths(frame + 1, recording.fps()) - hundredths(frame, recording.fps())));
                    out.write(image);
                });
        out.write(0x3b);
    }

    /**
     * Returns a frame's start time in hundredths of a second. Delays are differences of these times, so rounding errors
     * do not accumulate.
     */
    private static long hundredths(int frame, double fps) {
        return (long) Math.floor(frame * 100 / fps + 1e-6);
    }

    private static byte[] header(Recording recording, GifPalette palette) {
        ByteBuffer header = ByteBuffer.allocate(1024).order(ByteOrder.LITTLE_ENDIAN);
        header.put("GIF89a".getBytes(StandardCharsets.US_ASCII))
                .putShort((short) recording.size().width())
                .putShort((short) recording.size().height())
                .put(new byte[] {GLOBAL_TABLE, 0, 0})
                .put(palette.table());
        if (recording.loops()) {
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
