package fernery.export.estimate;

import fernery.compose.Composition;
import fernery.compose.Page;
import fernery.concurrent.ParallelFor;
import fernery.concurrent.Progress;
import fernery.export.Format;
import fernery.export.StillExporter;
import fernery.model.Size;
import fernery.render.FigureRenderer;
import fernery.render.Renderer;
import fernery.render.frame.FramedFigure;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * The cost of one picture, found by writing it at sizes that double until one is slow, and extrapolating from the last
 * two. The time is taken to be a constant plus so much for each pixel, and the bytes a power of the pixels.
 */
public final class PictureCost {
    /** The smallest trial has at most this many pixels. */
    private static final double FIRST_PIXELS = 30_000;

    /** A trial that takes this many seconds is the last, if its pixels take most of that time. */
    private static final double SLOW = 0.3;

    /** A trial that takes this many seconds is the last in any case. */
    private static final double VERY_SLOW = 3;

    /** The cost of going through a flame's points again for another part of a poster, as a share of the first time. */
    private static final double FURTHER_PASS = 0.55;

    private final List<Size> sizes = new ArrayList<>();
    private final List<Cost> costs = new ArrayList<>();
    private final Function<Size, Page> pages;
    private final int threads;

    PictureCost(Function<Size, Page> pages, Size size, int threads, Path file) throws IOException {
        this.pages = pages;
        this.threads = threads;
        int halvings = (int) Math.max(0, Math.ceil(Math.log(size.pixels() / FIRST_PIXELS) / Math.log(4)));
        // The first picture also builds the figure and warms up the compiler.
        write(size.scaled(Math.pow(0.5, halvings)), file);
        for (; halvings >= 0 && !isEnough(); halvings--) {
            Size trial = size.scaled(Math.pow(0.5, halvings));
            Cost first = write(trial, file);
            Cost second = first.seconds() < SLOW ? write(trial, file) : first;
            sizes.add(trial);
            costs.add(first.seconds() < second.seconds() ? first : second);
        }
    }

    /** Estimates the export of a PNG or a JPEG. This takes a second or two, and can be interrupted. */
    public static Cost of(Function<Size, Page> pages, Size size, Format format) throws IOException {
        try (Scratch scratch = Scratch.create()) {
            return new PictureCost(pages, size, ParallelFor.cores(), scratch.file(format)).at(size);
        }
    }

    private Cost write(Size size, Path file) throws IOException {
        long started = System.nanoTime();
        StillExporter.write(pages.apply(size), file, Renderer.uncached(threads), Progress.NONE);
        return new Cost(Cost.secondsSince(started), (double) Files.size(file));
    }

    private boolean isEnough() {
        int last = costs.size() - 1;
        double seconds = last < 1 ? 0 : costs.get(last).seconds();
        return seconds > VERY_SLOW
                || (seconds > SLOW && seconds > 2 * costs.get(last - 1).seconds());
    }

    /**
     * Returns the largest size tried that has at most so many pixels, and is quick or hardly slower than the smallest.
     */
    Size largestWithin(double seconds, double pixels) {
        double allowed = Math.max(seconds, 2 * costs.get(0).seconds());
        int best = 0;
        while (best + 1 < sizes.size()
                && costs.get(best + 1).seconds() <= allowed
                && sizes.get(best + 1).pixels() <= pixels) {
            best++;
        }
        return sizes.get(best);
    }

    /** Returns the cost at a size that was tried, or at a larger one. */
    Cost at(Size size) {
        if (sizes.contains(size)) {
            return costs.get(sizes.indexOf(size));
        }
        int last = sizes.size() - 1;
        Cost larger = costs.get(last);
        Cost smaller = costs.get(last - 1);
        double growth = (double) size.pixels() / sizes.get(last).pixels();
        // The trial before had a quarter of the pixels.
        double forPixels = Math.max(0, Math.min(larger.seconds(), (larger.seconds() - smaller.seconds()) / 0.75));
        double power = Math.max(0.5, Math.min(1, Math.log(larger.bytes() / smaller.bytes()) / Math.log(4)));
        return new Cost(
                (larger.seconds() + forPixels * (growth - 1)) * repetition(size) / repetition(sizes.get(last)),
                larger.bytes() * Math.pow(growth, power));
    }

    /** Returns how many times as long frames take at a larger size, when several are rendered at once. */
    double slowdown(Size tried, Size size) {
        if (tried.equals(size)) {
            return 1;
        }
        // A small picture on its own spends much of its time on setting up, which frames in a row share. So where the
        // work is known to be proportional to the pixels, they are the better guide.
        return composition(tried).previewPolicy().scalesWithPixels()
                ? (double) size.pixels() / tried.pixels() * repetition(size) / repetition(tried)
                : at(size).seconds() / at(tried).seconds();
    }

    private Composition composition(Size size) {
        return pages.apply(size).panels().get(0).composition();
    }

    /** Returns the factor by which the work for each pixel grows because the figure is gone through several times. */
    private double repetition(Size size) {
        Composition composition = composition(size);
        FramedFigure framed = composition.forPixels();
        return composition.moments(Renderer.uncached(ParallelFor.cores()))
                * (1 + FURTHER_PASS * (FigureRenderer.of(framed.figure()).passes(framed) - 1));
    }
}
