package fernery.model;

import fernery.geometry.ExactPoint;
import fernery.model.Timing.Easing;
import fernery.model.Timing.Repeat;
import fernery.text.Decimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The built-in animations, from which a family picks those that make sense. */
public final class Animations {
    public static final String GROW = "grow";
    public static final String ITERATE = "iterate";
    public static final String TRACE = "trace";
    public static final String COLORS = "colors";

    public static final List<String> NAMES = List.of(GROW, ITERATE, "wind", TRACE, "zoom", COLORS, "turn", "spin");

    /** The wind strength in degrees that the wind animation uses if the preset has no wind. */
    private static final double BREEZE = 5;

    private Animations() {}

    /** Returns the {@code grow} animation, which goes from {@code from} to the preset's depth or count and back. Its
     * track is an even sweep, because giving it a {@link Pace} means rendering pictures. */
    public static Animation grow(Parameter<Double> growth, double from, Settings settings) {
        double to = settings.get(growth);
        Timing timing = new Timing(10, 1.5, Repeat.BOUNCE, Easing.SMOOTH);
        return sweep(GROW, timing, Settings.NONE, growth, Math.min(from, to), to);
    }

    /** Returns the {@code iterate} animation, which is a slower {@link #grow} from depth 0. */
    public static Animation iterate(Parameter<Double> depth, Settings settings) {
        Timing timing = new Timing(20, 2, Repeat.BOUNCE, Easing.SMOOTH);
        return sweep(ITERATE, timing, Settings.NONE, depth, 0, settings.get(depth));
    }

    /** Returns whether this is the name of a built-in animation that grows the figure. */
    public static boolean isGrowth(String name) {
        return name.equals(GROW) || name.equals(ITERATE);
    }

    /** Returns the {@code trace} animation, which draws the figure stroke by stroke. */
    public static Animation trace() {
        return sweep(TRACE, new Timing(10, 1.5, Repeat.LOOP, Easing.LINEAR), Settings.NONE, Style.TRACE, 0, 1);
    }

    /**
     * Returns the {@code wind} animation: one cycle of the wind, with a default strength and mode if the preset sets
     * none.
     */
    public static Animation wind(Settings settings) {
        return wind(settings, BREEZE);
    }

    /** Returns the {@code wind} animation, with this strength in degrees if the preset has no wind. */
    public static Animation wind(Settings settings, double strength) {
        Settings blowing =
                settings.get(Wind.STRENGTH) > 0 ? Settings.NONE : Settings.NONE.with(Wind.STRENGTH, strength);
        blowing = settings.has(Wind.MODE) ? blowing : blowing.with(Wind.MODE, "gusts");
        return sweep("wind", Timing.DEFAULT, blowing, Wind.PHASE, 0, 1);
    }

    /** Returns the {@code turn} animation: one full orbit of the camera, starting from its current azimuth. */
    public static Animation turn(Settings settings) {
        double start = settings.get(CameraKeys.AZIMUTH) % 360;
        return sweep(
                "turn",
                Timing.DEFAULT.lasting(16),
                Settings.NONE.with(CameraKeys.TURNTABLE, true),
                CameraKeys.AZIMUTH,
                start,
                start + 360);
    }

    /** Returns the name of the built-in animation that must play for this parameter's effect to be seen, if any. */
    public static Optional<String> neededToShow(Parameter<?> parameter, Settings settings) {
        boolean sways = settings.get(Wind.STRENGTH) > 0
                && Stream.of(Wind.STRENGTH, Wind.MODE).anyMatch(parameter::hasKeyOf);
        return sways ? Optional.of("wind") : Optional.empty();
    }

    /** Returns the {@code colors} animation, which cycles once through the palette. */
    public static Animation colors(Settings settings) {
        double start = settings.get(Style.COLOR_OFFSET) % 1;
        return sweep(COLORS, Timing.DEFAULT.lasting(8), Settings.NONE, Style.COLOR_OFFSET, start, start + 1);
    }

    /**
     * Returns a {@code zoom} animation that magnifies 10,000 times toward the anchor, at a steady rate, and comes back.
     * The depth rises with the zoom, so it is for families that list {@link ViewKeys#DETAIL}.
     */
    public static Animation zoomWithDetail(Settings settings) {
        return zoom(1e4, ViewKeys.towardFigure(settings).with(ViewKeys.DETAIL, "auto"));
    }

    /** Returns the grow, wind, zoom and colour animations, for a self-similar figure that the wind can bend. */
    public static List<Animation> forSwayingFigure(Parameter<Double> growth, double from, Settings settings) {
        return List.of(grow(growth, from, settings), wind(settings), zoomWithDetail(settings), colors(settings));
    }

    /** Returns the grow, zoom and colour animations, for an iterated field. */
    public static List<Animation> ofField(Parameter<Double> iterations, double from, Settings settings) {
        return List.of(grow(iterations, from, settings), zoom(100, ViewKeys.towardFigure(settings)), colors(settings));
    }

    /**
     * Returns an animation that zooms once from the whole Mandelbrot set to the view in these settings. It takes six
     * seconds, plus one for every three doublings of the magnification.
     */
    public static Animation dive(String name, Settings settings) {
        Settings constants = Settings.NONE.with(ViewKeys.DETAIL, "auto");
        Track<Decimal> track = Track.through(ViewKeys.ZOOM, List.of(Decimal.ONE, settings.get(ViewKeys.ZOOM)));
        Optional<View> end = Framing.explicitView(settings);
        if (end.isPresent()) {
            ExactPoint place = end.get().exactCenter();
            // Start wide enough to show the whole set, which lies within 1.5 of -0.75, even in a 16:9 picture.
            double whole = Math.ceil(2
                    * Math.max(
                            Math.abs(place.rounded().x() + 0.75) + 1.5,
                            1.7 * (Math.abs(place.rounded().y()) + 1.2)));
            track = Track.through(
                    ViewKeys.WIDTH,
                    List.of(Decimal.of(Math.min(100, whole)), end.get().exactWidth()));
            constants = constants
                    .withAll(Settings.NONE.copying(List.of(ViewKeys.ASPECT), settings))
                    .with(ViewKeys.CENTER, place)
                    .with(ViewKeys.ANCHOR, place)
                    .with(ViewKeys.ZOOM, Decimal.ONE);
        }
        double octaves =
                Math.abs(track.values().get(0).log2() - track.values().get(1).log2());
        return new Animation(
                name, new Timing(Math.rint(6 + octaves / 3), 2, Repeat.ONCE, Easing.LINEAR), constants, List.of(track));
    }

    private static Animation zoom(double magnification, Settings constants) {
        return new Animation(
                "zoom",
                new Timing(20, 0, Repeat.BOUNCE, Easing.LINEAR),
                constants,
                List.of(Track.through(ViewKeys.ZOOM, List.of(Decimal.ONE, Decimal.of(magnification)))));
    }

    private static Animation sweep(
            String name, Timing timing, Settings constants, Parameter<Double> parameter, double from, double to) {
        return new Animation(name, timing, constants, List.of(Track.through(parameter, List.of(from, to))));
    }
}
