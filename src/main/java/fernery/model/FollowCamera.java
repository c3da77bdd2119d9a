package fernery.model;

import fernery.geometry.Bounds;
import fernery.geometry.Point;
import fernery.memory.Cache;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The camera of {@code view.fit = "follow"}, which stands close to a small figure and draws back as it grows. The
 * figure is measured at a few stages, and the camera moves along a uniform cubic B-spline through a shot for each, so
 * that it does not jerk when a new branch widens the figure.
 *
 * @param finished the bounds of the finished figure
 * @param shots the spline's control points, evenly spaced in a root of the depth or count
 */
record FollowCamera(Bounds finished, List<Shot> shots) {
    private static final int STAGES = 16;

    /**
     * A figure that has the fraction s of its final size is magnified by s to the power of minus this. It is below 1
     * so that the figure is still seen to grow.
     */
    private static final double CLOSENESS = 0.8;

    /** The count that the first shot holds. Fewer particles arrive one by one, which would make the camera jump. */
    private static final double FIRST_COUNT = 30;

    private static final long BYTES = 2048;
    private static final Cache<Preset, FollowCamera> CAMERAS = new Cache<>(8, (preset, camera) -> BYTES);

    /**
     * A rectangle that is the finished figure's bounds, shifted and then scaled about the origin. The origin is a
     * plant's root, which therefore keeps its place in the picture as long as there is no shift.
     */
    record Shot(double scale, Point shift) {
        static final Shot WHOLE = new Shot(1, Point.ORIGIN);

        /** Returns where a point of the finished figure's picture lies in this shot. */
        Point apply(Point point) {
            return new Point(scale * (point.x() + shift.x()), scale * (point.y() + shift.y()));
        }

        Bounds apply(Bounds bounds) {
            return Bounds.around(apply(bounds.center()), scale * bounds.width(), scale * bounds.height());
        }

        Settings moveScenery(Settings settings) {
            Settings moved = settings;
            if (settings.has(Style.MOON)) {
                moved = moved.with(Style.MOON, apply(settings.get(Style.MOON)));
            }
            if (settings.has(Style.MOON_RADIUS)) {
                moved = moved.with(Style.MOON_RADIUS, Math.max(1e-6, scale * settings.get(Style.MOON_RADIUS)));
            }
            if (settings.has(Style.HORIZON)) {
                moved = moved.with(
                        Style.HORIZON,
                        apply(new Point(0, settings.get(Style.HORIZON))).y());
            }
            return moved;
        }

        /** Returns the shot that is widened and shifted just enough to show all of {@code figure}. */
        Shot holding(Bounds figure, Bounds finished) {
            if (figure.isEmpty()) {
                return this;
            }
            // Make room above by drawing back, since a shift would move the root down the picture.
            double rise = finished.top() > finished.height() / 3 ? Math.min(1, figure.top() / finished.top()) : 0;
            double wider = Math.max(Math.max(scale, rise), relativeSize(figure, finished));
            double x = Math.max(figure.right() / wider - finished.right(), shift.x());
            double y = Math.max(figure.top() / wider - finished.top(), shift.y());
            return new Shot(
                    wider,
                    new Point(
                            Math.min(x, figure.left() / wider - finished.left()),
                            Math.min(y, figure.bottom() / wider - finished.bottom())));
        }
    }

    /** Makes a built-in growth animation follow a figure that grows outward, unless the preset chooses its own fit. */
    static Animation addedTo(Animation builtIn, Preset preset) {
        boolean follows = Animations.isGrowth(builtIn.name())
                && !preset.settings().has(ViewKeys.FIT)
                && preset.family().growsOutward(preset.settings());
        return follows ? builtIn.withConstants(builtIn.constants().with(ViewKeys.FIT, "follow")) : builtIn;
    }

    /**
     * Returns the shot of a frame whose figure has the bounds {@code shown}, or empty if the camera does not follow.
     */
    static Optional<Shot> shotOf(Preset frame, Bounds shown) {
        Parameter<Double> growth = frame.growth();
        return FitTargets.grown(frame)
                .filter(grown -> ViewKeys.followsFigure(grown) && ViewKeys.isFitted(grown))
                .filter(grown -> frame.get(growth) < grown.get(growth))
                .flatMap(grown -> {
                    // These keys change no bounds, so frames that differ only in them share a camera.
                    Settings key = grown.without(Wind.PHASE).without(Style.COLOR_OFFSET);
                    return CAMERAS.get(Preset.of("", frame.family(), key), FollowCamera::measure)
                            .shot(Math.pow(frame.get(growth) / grown.get(growth), 1 / power(growth)), shown);
                });
    }

    private static FollowCamera measure(Preset grown) {
        Bounds finished = grown.figure().bounds();
        List<Shot> shots = new ArrayList<>(List.of(Shot.WHOLE, Shot.WHOLE));
        Bounds next = boundsAt(grown, STAGES - 1);
        // Work backwards, so that an empty stage takes the next one's shot, and the camera never moves closer.
        for (int stage = STAGES - 2; stage >= 0 && hasArea(finished); stage--) {
            // A shot also holds the next stage, so that the camera has made room before the figure needs it.
            Bounds own = boundsAt(grown, stage);
            Bounds both = own.union(next);
            double later = Math.min(1, shots.get(0).scale());
            double scale = hasArea(own) ? Math.pow(relativeSize(own, finished), CLOSENESS) : later;
            shots.add(0, new Shot(Math.min(scale, later), Point.ORIGIN).holding(both, finished));
            next = own;
        }
        return new FollowCamera(finished, List.copyOf(shots));
    }

    private static Bounds boundsAt(Preset grown, int stage) {
        Parameter<Double> growth = grown.growth();
        double end = grown.get(growth);
        double first = growth.role() == Parameter.Role.DEPTH ? 1 : FIRST_COUNT;
        double value = Math.max(Math.min(first, end / 2), end * Math.pow((double) stage / STAGES, power(growth)));
        boolean whole = growth.type() instanceof NumberType type && type.whole();
        return grown.with(growth, whole ? Math.floor(value) : value).figure().bounds();
    }

    /** Returns the power that crowds the stages toward the start, where the size changes by the largest ratios. */
    private static double power(Parameter<Double> growth) {
        return growth.role() == Parameter.Role.DEPTH ? 2 : 5;
    }

    private static boolean hasArea(Bounds bounds) {
        return !bounds.isEmpty() && bounds.extent() > 0;
    }

    /** Returns the least scale at which the finished bounds are as wide and as high as the figure. */
    private static double relativeSize(Bounds figure, Bounds finished) {
        // A figure that ends as a straight line is given a little width, as its picture has.
        double least = Framing.MARGIN * finished.extent();
        return Math.max(
                figure.width() / Math.max(least, finished.width()),
                figure.height() / Math.max(least, finished.height()));
    }

    /** Returns the shot at a position from 0 to 1 along the spline. Scales are blended as logarithms. */
    private Optional<Shot> shot(double position, Bounds shown) {
        if (!hasArea(finished)) {
            return Optional.empty();
        }
        int stage = Math.min(STAGES - 1, (int) (position * STAGES));
        double t = position * STAGES - stage;
        double[] basis = {
            Math.pow(1 - t, 3) / 6,
            (3 * t * t * t - 6 * t * t + 4) / 6,
            (-3 * t * t * t + 3 * t * t + 3 * t + 1) / 6,
            t * t * t / 6
        };
        double logScale = 0;
        double x = 0;
        double y = 0;
        for (int i = 0; i < basis.length; i++) {
            Shot control = shots.get(Math.max(0, Math.min(STAGES, stage - 1 + i)));
            logScale += basis[i] * Math.log(control.scale());
            x += basis[i] * control.shift().x();
            y += basis[i] * control.shift().y();
        }
        // A branch that shoots out between two stages may reach into the margin. Only past that does the camera give
        // way.
        Bounds room = finished.widened(Framing.MARGIN * Math.min(finished.width(), finished.height()));
        return Optional.of(new Shot(Math.exp(logScale), new Point(x, y)).holding(shown, room));
    }
}
