package fernery.figure;

import java.util.Optional;

/**
 * A fractal flame: a figure of coloured points, shaded by the logarithm of their density. The number of points is
 * proportional to the number of pixels. See Draves and Reckase, "The Fractal Flame Algorithm" (2003).
 */
public non-sealed interface FlameFigure extends Figure {
    /** The number of points that are iterated together, and passed to a {@link Sink} in each call. */
    int WALKERS = 512;

    /** The weight of a point that is fully opaque. */
    int OPAQUE = 64;

    /**
     * The number of bits in a tone, which is an index into {@link #palette}. A point's <em>shade</em> packs its weight
     * and tone into one int, as {@code (weight << TONE_BITS) | tone}.
     */
    int TONE_BITS = 10;

    int TONES = 1 << TONE_BITS;

    /**
     * Receives {@link #WALKERS} points at a time, with their shades (see {@link #TONE_BITS}). The arrays are reused
     * after each call.
     */
    interface Sink {
        void take(double[] x, double[] y, int[] shades);
    }

    /**
     * The parameters of tone mapping and density estimation, which turn point density into brightness.
     *
     * @param threshold the brightness below which the gamma curve blends into a straight line
     * @param vibrancy 1 applies gamma to the density alone, which keeps colours saturated; 0 applies it to each channel
     * @param highlight how quickly an over-bright colour turns white. At 0 it keeps its hue, and negative values blend
     *     toward clipping each channel, fully so at -1
     * @param radius the blur radius in pixels for an isolated point
     * @param curve how quickly the blur shrinks with density: n points in one place are blurred over radius / n^curve
     */
    record Exposure(
            double brightness,
            double gamma,
            double threshold,
            double vibrancy,
            double highlight,
            double radius,
            double curve) {}

    /** Returns the number of points to plot per pixel. */
    double quality();

    /**
     * Returns the supersampling factor: the number of histogram bins along a pixel's side. Bins are shaded separately,
     * so more of them smooth the edges of bright lines.
     */
    int samples();

    Exposure exposure();

    /** Returns the RGB colour of each tone, in an array of {@link #TONES} elements. */
    int[] palette();

    /**
     * Generates the start of a batch of points and sends it to the sink. Batches are independent, and may be generated
     * on any thread.
     *
     * @param points the number of points to generate, a multiple of {@link #WALKERS}
     */
    void scatter(long batch, int points, Sink sink);

    /**
     * Returns the batch size for a given total number of points. Long batches waste less time on warm-up iterations,
     * but there should be several for the threads to share.
     */
    default int batch(long points) {
        return WALKERS * (int) Math.max(128, Math.min(2048, (points / WALKERS + 3) / 4));
    }

    /** Returns the number of points to plot for this many pixels, rounded to a multiple of {@link #WALKERS}. */
    default long points(int pixels) {
        return WALKERS * Math.max(1, Math.round(quality() * pixels / WALKERS));
    }

    @Override
    default Optional<VectorFigure> shapes() {
        return Optional.empty();
    }

    @Override
    default <R> R match(Cases<R> cases) {
        return cases.flame().apply(this);
    }
}
