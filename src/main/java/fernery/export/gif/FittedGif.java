package fernery.export.gif;

import fernery.concurrent.Progress;
import fernery.concurrent.WorkMeter;
import fernery.export.frames.EncoderFeed;
import fernery.export.frames.FrameSupplier;
import fernery.export.frames.Recording;
import fernery.io.Disk;
import fernery.text.InputException;
import fernery.text.Numbers;
import fernery.text.Quantities;
import fernery.text.Spelling;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Writes a GIF within a size. If the choice from trial frames turns out too large, it chooses and writes again. */
final class FittedGif {
    /** Past this many frames, a GIF that is predicted to be far too large is refused without being written. */
    private static final int QUICKLY_WRITTEN = 600;

    private FittedGif() {}

    static void write(Recording asked, FrameSupplier source, Path file, long limit, Progress progress)
            throws IOException {
        Disk.replace(file, unfinished -> {
            QualitySearch search = new QualitySearch(asked, source, limit, progress);
            while (true) {
                QualitySearch.Choice choice = search.best();
                boolean last = choice.equals(search.smallest());
                if (last && choice.recording().frames() > QUICKLY_WRITTEN && search.likelyMost(choice) > 2.0 * limit) {
                    throw refusal(limit, choice, 1.2 * search.likelyMost(choice));
                }
                long bytes = written(
                        new EncoderFeed(choice.recording(), source), search.palette(choice), unfinished, progress);
                if (bytes <= limit) {
                    progress.notice(outcome(asked, choice, bytes, limit));
                    return;
                } else if (last) {
                    throw refusal(limit, choice, (double) bytes);
                }
                search.reject(choice, bytes);
            }
        });
    }

    private static long written(EncoderFeed feed, GifPalette palette, Path file, Progress progress) throws IOException {
        progress.began("");
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
            Gif.encode(feed, palette, new WorkMeter(progress, 0, feed.work(0)), out);
        }
        return Files.size(file);
    }

    private static String outcome(Recording asked, QualitySearch.Choice choice, long bytes, long limit) {
        Recording chosen = choice.recording();
        List<String> losses = new ArrayList<>();
        if (choice.colors() < GifPalette.MOST_COLORS) {
            losses.add(choice.colors() + " colours instead of " + GifPalette.MOST_COLORS);
        }
        if (chosen.fps() < asked.fps()) {
            losses.add(Numbers.readable(chosen.fps(), 5) + " fps instead of " + Numbers.readable(asked.fps(), 5));
        }
        if (!chosen.size().equals(asked.size())) {
            losses.add(chosen.size() + " pixels instead of " + asked.size());
        }
        return "the GIF takes " + Quantities.bytes((double) bytes, 3) + " and fits in "
                + Quantities.bytes((double) limit, 6)
                + (losses.isEmpty() ? " with nothing given up" : " with " + Spelling.listed(losses, 3));
    }

    private static InputException refusal(long limit, QualitySearch.Choice smallest, double bytes) {
        double step = Math.pow(10, Math.floor(Math.log10(bytes)) - 1);
        return new InputException("the GIF does not fit in " + Quantities.bytes((double) limit, 6) + ", even with "
                + smallest + "; " + Quantities.bytes(step * Math.ceil(bytes / step), 2)
                + " would fit, or make the recording shorter");
    }
}
