package fernery.family.points;

import fernery.color.Ramp;
import fernery.figure.Culler;
import fernery.figure.Drawing;
import fernery.figure.Figure;
import fernery.figure.Pen;
import fernery.geometry.Bounds;
import fernery.geometry.Point;
import fernery.model.Animation;
import fernery.model.Animations;
import fernery.model.Capability;
import fernery.model.DotSet;
import fernery.model.Family;
import fernery.model.LevelOfDetail;
import fernery.model.Mutator;
import fernery.model.Parameter;
import fernery.model.Settings;
import fernery.model.Style;
import fernery.model.Types;
import fernery.model.UnusedKeys;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Set;

/** The family that plots a saved set of points, instead of generating them. */
public final class Points implements Family {
    /** The points to plot. The fallback value is an empty set, so a new preset starts from {@link #template}. */
    public static final Parameter<DotSet> DOTS = Parameter.of(
                    "dots",
                    new Types.Dots(),
                    new DotSet("none", ByteBuffer.allocate(0)),
                    "The dots, which import names by their hash")
            .required();

    static final Parameter<Double> SHOWN =
            Parameter.real("shown", 1, 0, 1, "The share of the dots that is plotted, oldest first");
    static final Parameter<String> COLOR_BY = Style.colorBy("order", "radius");
    static final Parameter<Double> DOT_SIZE = Style.DOT_SIZE.optional();

    @Override
    public String id() {
        return "points";
    }

    @Override
    public String title() {
        return "Saved points";
    }

    @Override
    public String about() {
        return "Dots from a CSV file or an R dump are plotted again, in new colours and sizes.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(SHOWN, DOTS, COLOR_BY, DOT_SIZE);
    }

    @Override
    public void markUnused(Settings settings, UnusedKeys unused) {
        unused.markFitIf(true);
    }

    @Override
    public Figure figure(Settings settings, LevelOfDetail detail) {
        return new Plot(settings.get(DOTS), settings);
    }

    @Override
    public List<Parameter<?>> essentials(Settings settings) {
        return List.of(SHOWN, DOT_SIZE);
    }

    @Override
    public Parameter<Double> growth(Settings settings) {
        return SHOWN;
    }

    @Override
    public List<Animation> animations(Settings settings) {
        return List.of(Animations.grow(SHOWN, 0, settings), Animations.colors(settings));
    }

    /** Returns sample points in a sunflower spiral, each rotated from the previous one by the golden angle. */
    @Override
    public Settings template() {
        int seeds = 1500;
        ByteBuffer coordinates = ByteBuffer.allocate(2 * seeds * Double.BYTES);
        for (int i = 0; i < seeds; i++) {
            double angle = i * Math.PI * (3 - Math.sqrt(5));
            coordinates.putDouble(i * Double.BYTES, Math.sqrt(i) * StrictMath.cos(angle));
            coordinates.putDouble((seeds + i) * Double.BYTES, Math.sqrt(i) * StrictMath.sin(angle));
        }
        return Settings.NONE.with(DOTS, DotSet.of(coordinates)).with(DOT_SIZE, 13.0);
    }

    @Override
    public Set<Capability> capabilities() {
        return Set.of(Capability.SCENERY, Capability.VECTORS);
    }

    @Override
    public Settings mutated(Settings settings, Mutator mutator) {
        Settings resized = mutator.scaled(settings.with(DOT_SIZE, dotSize(settings)), DOT_SIZE, 0.7);
        return mutator.leaps()
                ? resized.with(COLOR_BY, settings.get(COLOR_BY).equals("order") ? "radius" : "order")
                : resized;
    }

    private static double dotSize(Settings settings) {
        return settings.find(DOT_SIZE)
                .orElse(Math.max(
                        0.8, Math.min(14, 300 / Math.sqrt(settings.get(DOTS).count()))));
    }

    private record Plot(DotSet dots, Settings settings) implements Drawing {
        @Override
        public void draw(Pen pen, Culler culler) {
            Ramp ramp = Style.ramp(settings);
            boolean byRadius = settings.get(COLOR_BY).equals("radius");
            double size = dotSize(settings);
            Point middle = bounds().center();
            double reach = Math.max(Double.MIN_NORMAL, bounds().extent() / 2);
            int shown = (int) count();
            for (int i = 0; i < shown; i++) {
                Point dot = new Point(dots.x(i), dots.y(i));
                pen.dot(
                        dot.x(),
                        dot.y(),
                        size,
                        ramp.at(byRadius ? dot.distance(middle) / reach : (i + 1.0) / dots.count()));
            }
        }

        @Override
        public ShapeType shapeType() {
            return ShapeType.DOTS;
        }

        @Override
        public double count() {
            return Math.rint(settings.get(SHOWN) * dots.count());
        }

        @Override
        public Bounds bounds() {
            return dots.bounds();
        }
    }
}
