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
