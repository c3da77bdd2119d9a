package fernery.export.gif;

import fernery.concurrent.Progress;
import fernery.concurrent.WorkMeter;
import fernery.export.frames.EncoderFeed;
import fernery.export.frames.FrameSupplier;
import fernery.export.frames.Recording;
import fernery.model.Size;
import fernery.text.Numbers;
import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Finds the best GIF that is predicted to fit a size. It gives up colours first, then frame rate, and then pixels. */
final class QualitySearch {
    private static final List<Integer> COLORS = List.of(GifPalette.MOST_COLORS, 180, 128, 90, 64);
    private static final int FEWEST_COLORS = COLORS.get(COLORS.size() - 1);
    private static final List<Double> RATES = List.of(25.0, 20.0, 15.0, 12.0, 10.0);

    /** The longer side is never made shorter than this, in pixels. */
    private static final double SMALLEST_SIDE = 160;

    /** The search for a size stops at one that fills this share of the limit, or after so many trials. */
    private static final double FULL_ENOUGH = 0.9;

    private static final int SIZE_TRIALS = 4;

    private final Recording asked;
    private final FrameSupplier source;
    private final long limit;
    private final Progress progress;
    private final List<GifPalette> palettes;
    private final Map<Recording, List<SizeTrial.Prediction>> trials = new HashMap<>();
    private final Set<Choice> tooLarge = new HashSet<>();

    /** The ratio of a real size to its prediction, once a choice has turned out too large. */
    private double correction = 1;

    record Choice(Recording recording, int colors) {
        /** Returns text such as "64 colours, 15 fps and 640x400". */
        @Override
        public String toString() {
            return colors + " colours, " + Numbers.readable(recording.fps(), 5) + " fps and " + recording.size();
        }
    }

    QualitySearch(Recording asked, FrameSupplier source, long limit, Progress progress) throws IOException {
        this.asked = asked;
        this.source = source;
        this.limit = limit;
        this.progress = progress;
        progress.began("choosing colours");
        ColorSurvey survey =
                new ColorSurvey(new EncoderFeed(asked, source), new WorkMeter(progress, 0, ColorSurvey.work(asked)));
        palettes = COLORS.stream().map(survey::palette).toList();
    }

    GifPalette palette(Choice choice) {
        return palettes.get(COLORS.indexOf(choice.colors));
    }

    /** Returns the choice that gives up all that may be given up. */
    Choice smallest() {
        return scaled(0);
    }

    /** Takes note that a choice was written, and came to more bytes than the limit. */
    void reject(Choice choice, long bytes) throws IOException {
        tooLarge.add(choice);
        correction = Math.max(correction, (double) bytes / trial(choice).bytes());
    }

    /** Returns the best choice that is predicted to fit, or else the {@link #smallest}. */
    Choice best() throws IOException {
        Choice choice = new Choice(asked, GifPalette.MOST_COLORS);
        // Giving up nothing is worth a try even if it only might fit.
        if (!tooLarge.contains(choice) && trial(choice).bytes() - trial(choice).error() <= limit) {
            return choice;
        }
        for (double fps : Stream.concat(Stream.of(asked.fps()), RATES.stream()).toList()) {
            // Frames that are further apart differ more, so the size falls by less than the rate does.
            double before = choice.recording.fps();
            if (fps == before || (fps < before && fullness(choice) * fps / before <= 1)) {
                for (int colors : COLORS) {
                    choice = new Choice(asked.withFps(fps), colors);
                    if (fullness(choice) <= 1) {
                        return choice;
                    }
                }
            }
        }
        return shrunk(fullness(choice) * smallest().recording.fps() / choice.recording.fps());
    }

    /** Finds a scale by the secant method on logarithms, since the bytes grow as some power of the scale. */
    private Choice shrunk(double atFullSize) throws IOException {
        Choice best = smallest();
        double scale = 1;
        double fullness = atFullSize;
        double power = 1.6;
        for (int i = 0; i < SIZE_TRIALS; i++) {
            double next = Math.min(0.99, scale * Math.pow((1 + FULL_ENOUGH) / 2 / fullness, 1 / power));
            Choice choice = scaled(next);
            double found = fullness(choice);
            best = found <= 1
                            && choice.recording.size().pixels()
                                    > best.recording.size().pixels()
                    ? choice
                    : best;
            if (next == scale || (found <= 1 && found >= FULL_ENOUGH) || (found > 1 && choice.equals(smallest()))) {
                break;
            }
            power = Math.max(0.8, Math.min(2.2, Math.log(found / fullness) / Math.log(next / scale)));
            scale = next;
            fullness = found;
        }
        return best;
    }

    private Choice scaled(double scale) {
        Size size = asked.size();
        double least = Math.min(1, SMALLEST_SIDE / Math.max(size.width(), size.height()));
        double slowest = RATES.get(RATES.size() - 1);
        Recording slow = asked.fps() > slowest ? asked.withFps(slowest) : asked;
        return new Choice(slow.withSize(size.scaled(Math.max(least, scale))), FEWEST_COLORS);
    }

    /** Returns the share of the limit that a choice should stay within. */
    private double fullness(Choice choice) throws IOException {
        double share = likelyMost(choice) / limit;
        return tooLarge.contains(choice) ? Math.max(1.01, share) : share;
    }

    /** Returns the bytes that a choice should stay within. */
    double likelyMost(Choice choice) throws IOException {
        return correction * (1.01 * trial(choice).bytes() + trial(choice).error() / 2);
    }

    private SizeTrial.Prediction trial(Choice choice) throws IOException {
        List<SizeTrial.Prediction> known = trials.get(choice.recording);
        if (known == null) {
            progress.began("trying " + choice.recording.size() + " at " + Numbers.readable(choice.recording.fps(), 4)
                    + " fps");
            known = SizeTrial.run(new EncoderFeed(choice.recording, source), palettes, progress);
            trials.put(choice.recording, known);
        }
        return known.get(COLORS.indexOf(choice.colors));
    }
}
