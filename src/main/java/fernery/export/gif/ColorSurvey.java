package fernery.export.gif;

import fernery.color.Colors;
import fernery.concurrent.WorkMeter;
import fernery.export.frames.BandedRows;
import fernery.export.frames.EncoderFeed;
import fernery.export.frames.Recording;
import fernery.model.Size;
import fernery.model.Style;
import java.io.IOException;
import java.util.stream.IntStream;

/** The colours in a sample of a recording's frames, from which a palette of any length can be chosen. */
final class ColorSurvey {
    /** The most frames that are sampled. */
    private static final int SAMPLES = 40;

    /** The number of pixels to which most of the sampled frames are scaled down. */
    private static final double SAMPLE_PIXELS = 120_000;

    private final ColorQuantizer quantizer = new ColorQuantizer();
    private final int background;

    ColorSurvey(EncoderFeed feed, WorkMeter meter) throws IOException {
        Recording recording = feed.recording;
        background = BandedRows.onWhite(Colors.premultiplied(recording.frame(0).get(Style.BACKGROUND)));
        int samples = samples(recording);
        feed.pipeline.run(
                samples,
                sample -> feed.frame(
                        (int) ((long) sample * (recording.frames() - 1) / Math.max(1, samples - 1)),
                        size(recording, sample),
                        meter.step(work(recording, sample))),
                (sample, frame) -> quantizer.add(frame));
    }

    /** Returns the work of a survey, where that of rendering one frame is 1. */
    static double work(Recording recording) {
        return IntStream.range(0, samples(recording))
                .mapToDouble(sample -> work(recording, sample))
                .sum();
    }

    private static double work(Recording recording, int sample) {
        return (double) size(recording, sample).pixels() / recording.size().pixels();
    }

    private static int samples(Recording recording) {
        return Math.min(SAMPLES, recording.frames());
    }

    /** Thin lines are fainter in a small picture, so a few samples are taken at full size. */
    private static Size size(Recording recording, int sample) {
        return sample % 10 == 0 || sample == samples(recording) - 1
                ? recording.size()
                : recording.size().within(SAMPLE_PIXELS);
    }

    GifPalette palette(int colors) {
        return quantizer.palette(background, colors);
    }
}
