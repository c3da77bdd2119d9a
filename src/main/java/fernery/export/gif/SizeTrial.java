package fernery.export.gif;

import fernery.concurrent.Progress;
import fernery.concurrent.WorkMeter;
import fernery.export.frames.EncoderFeed;
import fernery.model.Size;
import fernery.render.frame.Frame;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Predicts a GIF's size from its first frame and a few pairs of neighbouring frames, spread evenly through it. */
final class SizeTrial {
    private static final int PAIRS = 12;

    /**
     * The bytes of the header with its colour table, of a frame's control block, and of a frame that changes nothing.
     */
    private static final int HEADER = 801;

    private static final int CONTROL = 8;
    private static final int HELD = 17;

    private SizeTrial() {}

    /** A predicted size in bytes, with its standard error. */
    record Prediction(double bytes, double error) {}

    /** Returns the prediction for each palette. */
    static List<Prediction> run(EncoderFeed feed, List<GifPalette> palettes, Progress progress) throws IOException {
        int frames = feed.recording.frames();
        // In this order the way back of a bounce lies among the way out, so no picture is tried twice.
        int[] changing = IntStream.range(1, frames)
                .filter(frame -> !feed.isHeld(frame))
                .boxed()
                .sorted(Comparator.comparingInt(feed::original))
                .mapToInt(frame -> frame)
                .toArray();
        int pairs = Math.min(PAIRS, changing.length);
        WorkMeter meter = new WorkMeter(progress, 0, 1 + 2 * pairs);
        List<int[]> sizes = new ArrayList<>();
        feed.pipeline.run(
                1 + pairs,
                i -> sizes(feed, i == 0 ? 0 : changing[(int) ((i - 0.5) * changing.length / pairs)], palettes, meter),
                (i, own) -> sizes.add(own));
        double fixed = HEADER + (double) CONTROL * frames + (double) HELD * (frames - 1 - changing.length);
        return IntStream.range(0, palettes.size())
                .mapToObj(palette -> predicted(
                        fixed + sizes.get(0)[palette],
                        sizes.stream().skip(1).mapToInt(own -> own[palette]).toArray(),
                        changing.length))
                .toList();
    }

    private static int[] sizes(EncoderFeed feed, int index, List<GifPalette> palettes, WorkMeter meter)
            throws IOException {
        Size size = feed.recording.size();
        Optional<Frame> before =
                index == 0 ? Optional.empty() : Optional.of(feed.frame(index - 1, size, meter.step(1)));
        Frame frame = feed.frame(index, size, meter.step(1));
        int[] sizes = new int[palettes.size()];
        for (int i = 0; i < sizes.length; i++) {
            GifPalette palette = palettes.get(i);
            sizes[i] = GifImage.encode(
                            palette.indexes(frame), before.map(palette::indexes).orElse(new byte[0]), size.width())
                    .length;
        }
        return sizes;
    }

    /** The variance of an evenly spaced sample is estimated from its successive differences. */
    private static Prediction predicted(double fixed, int[] sample, int population) {
        int count = sample.length;
        double variance = IntStream.range(1, count)
                .mapToDouble(i -> Math.pow(sample[i] - sample[i - 1], 2) / 2)
                .average()
                .orElse(0);
        return new Prediction(
                fixed + population * Arrays.stream(sample).average().orElse(0),
                Math.sqrt(variance * population * (population - count) / Math.max(1, count)));
    }
}
