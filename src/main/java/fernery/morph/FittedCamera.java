package fernery.morph;

import fernery.geometry.Point;
import fernery.model.Scale;
import fernery.model.View;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;

/**
 * Keeps a changing figure in view. Each end's view is described relative to the view that would fit its figure, and
 * that description is interpolated, so a figure that swells on the way is never cropped.
 */
final class FittedCamera implements CameraPath {
    /** The standard deviation of the smoothing, in the samples' spacing. */
    private static final double SMOOTHING = 1.2;

    /** The longest and the shortest share of the way over which views are compared. */
    private static final double LONGEST_CHECK = 1.0 / 16;

    private static final double SHORTEST_CHECK = 1.0 / 256;

    /** The most that a smooth view moves or zooms over the shortest, in its own widths. */
    private static final double UNSEEN_STEP = 0.08;

    private final View from;
    private final View to;
    private final DoubleFunction<View> fitted;
    private final View fromFit;
    private final View toFit;

    /** Creates the path between two views. {@code fitted} gives the view that fits the figure at each point. */
    FittedCamera(View from, View to, DoubleFunction<View> fitted) {
        this.from = from;
        this.to = to;
        this.fitted = fitted;
        fromFit = fitted.apply(0);
        toFit = fitted.apply(1);
    }

    /** Returns whether views never jump. Each large step is halved until it is small, which a jump never becomes. */
    static boolean isSmooth(DoubleFunction<View> views) {
        return isSmooth(views, 0, views.apply(0), 1, views.apply(1));
    }

    private static boolean isSmooth(DoubleFunction<View> views, double start, View first, double end, View last) {
        double step = Math.abs(Math.log(last.width() / first.width()))
                + offset(last, first).distance(Point.ORIGIN);
        if (end - start <= SHORTEST_CHECK || (step < UNSEEN_STEP && end - start <= LONGEST_CHECK)) {
            return step < UNSEEN_STEP;
        }
        double middle = (start + end) / 2;
        View between = views.apply(middle);
        return isSmooth(views, start, first, middle, between) && isSmooth(views, middle, between, end, last);
    }

    /**
     * Samples views that may jitter, as those fitted to random points do, and returns their Gaussian-weighted average.
     */
    static DoubleFunction<View> smoothed(DoubleFunction<View> views, int intervals) {
        List<View> samples = IntStream.rangeClosed(0, intervals)
                .mapToObj(i -> views.apply((double) i / intervals))
                .toList();
        return travelled -> {
            Point center = Point.ORIGIN;
            double logWidth = 0;
            double total = 0;
            for (int i = 0; i <= intervals; i++) {
                double weight = Math.exp(-Math.pow((i - travelled * intervals) / SMOOTHING, 2) / 2);
                total += weight;
                center = center.toward(samples.get(i).center(), weight / total);
                logWidth += (Math.log(samples.get(i).width()) - logWidth) * weight / total;
            }
            return new View(center, Math.exp(logWidth), 0);
        };
    }

    @Override
    public View at(double travelled) {
        View fit = fitted.apply(travelled);
        Point offset = offset(from, fromFit).toward(offset(to, toFit), travelled);
        double ratio = Scale.GEOMETRIC.between(from.width() / fromFit.width(), to.width() / toFit.width(), travelled);
        return new View(
                new Point(
                        fit.center().x() + offset.x() * fit.width(),
                        fit.center().y() + offset.y() * fit.width()),
                ratio * fit.width(),
                CameraPath.rotation(from, to, travelled));
    }

    private static Point offset(View view, View fit) {
        return view.exactCenter().minus(fit.exactCenter(), fit.exactWidth());
    }
}
