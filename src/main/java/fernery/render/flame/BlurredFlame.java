package fernery.render.flame;

import fernery.figure.FlameFigure;
import fernery.geometry.Affine;
import fernery.geometry.Bounds;
import fernery.model.Size;
import fernery.model.Viewport;
import java.util.List;

/**
 * A flame that is seen over a span of time. Its batches of points are dealt out among the moments, so it has as many
 * points as a sharp flame, and its density is tone-mapped once. Colours and exposure are those of the middle moment.
 */
public final class BlurredFlame implements FlameFigure {
    private static final int FEWEST_MOMENTS = 8;
    private static final int MOST_MOMENTS = 24;

    private final List<FlameFigure> moments;
    private final List<Affine> toFirstView;
    private final FlameFigure middle;

    /**
     * Creates the flame as the viewport {@code seen} shows it.
     *
     * @param viewports each moment's own viewport
     */
    public BlurredFlame(List<FlameFigure> moments, List<Viewport> viewports, Viewport seen) {
        this.moments = moments;
        Affine toFigure = seen.figureToPixel().inverse();
        toFirstView = viewports.stream()
                .map(own ->
                        own.equals(seen) ? Affine.IDENTITY : own.figureToPixel().then(toFigure))
                .toList();
        middle = moments.get(moments.size() / 2);
    }

    /** Returns how many moments suit a picture: about one for each batch, since every batch first has to converge. */
    public static int moments(FlameFigure flame, Size size) {
        long points = flame.points(size.pixels());
        return (int) Math.max(FEWEST_MOMENTS, Math.min(MOST_MOMENTS, points / flame.batch(points)));
    }

    /** Returns a batch size that gives every moment the same number of batches. */
    @Override
    public int batch(long points) {
        double batches = moments.size() * Math.ceil((double) points / middle.batch(points) / moments.size() - 0.5);
        return WALKERS * (int) Math.ceil((double) points / WALKERS / Math.max(moments.size(), batches));
    }

    @Override
    public void scatter(long batch, int points, Sink sink) {
        int moment = (int) (batch % moments.size());
        Affine moved = toFirstView.get(moment);
        moments.get(moment).scatter(batch, points, moved.equals(Affine.IDENTITY) ? sink : through(moved, sink));
    }

    private static Sink through(Affine map, Sink sink) {
        double[] mappedX = new double[WALKERS];
        double[] mappedY = new double[WALKERS];
        return (x, y, shades) -> {
            for (int i = 0; i < WALKERS; i++) {
                mappedX[i] = map.x(x[i], y[i]);
                mappedY[i] = map.y(x[i], y[i]);
            }
            sink.take(mappedX, mappedY, shades);
        };
    }

    @Override
    public double quality() {
        return middle.quality();
    }

    @Override
    public int samples() {
        return middle.samples();
    }

    @Override
    public Exposure exposure() {
        return middle.exposure();
    }

    @Override
    public int[] palette() {
        return middle.palette();
    }

    @Override
    public Bounds bounds() {
        return middle.bounds();
    }
}
