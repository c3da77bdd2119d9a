package fernery.model;

import fernery.model.Timing.Easing;
import fernery.model.Timing.Repeat;
import fernery.text.Decimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The built-in animations, from which a family picks those that make sense. */
public final class Animations {
    public static final List<String> NAMES = List.of("grow", "wind", "trace", "zoom", "colors", "turn");

    /** Degrees, for a preset that is calm as written. */
    private static final double BREEZE = 5;

    private Animations() {}

    /** Grows to the preset's own depth or count, and back. */
    public static Animation grow(Parameter<Double> growth, double from, Settings settings) {
        double to = settings.get(growth);
        Timing timing = new Timing(10, 1.5, Repeat.BOUNCE, Easing.SMOOTH);
        return sweep("grow", timing, Settings.NONE, growth, Math.min(from, to), to);
    }

    public static Animation trace() {
        return sweep("trace", new Timing(10, 1.5, Repeat.LOOP, Easing.LINEAR), Settings.NONE, Style.TRACE, 0, 1);
    }

    public static Animation wind(Settings settings) {
        Settings blowing = settings.get(Wind.STRENGTH) > 0 ? Settings.NONE : Settings.NONE.with(Wind.STRENGTH, BREEZE);
        return sweep("wind", Timing.DEFAULT, blowing, Wind.PHASE, 0, 1);
    }

    /** One whole turn of the camera, from where it stands. */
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

    /** The built-in animation without which a parameter's effect cannot be seen, if there is one. */
    public static Optional<String> revealing(Parameter<?> parameter, Settings settings) {
        boolean sways = settings.get(Wind.STRENGTH) > 0
                && Stream.of(Wind.STRENGTH, Wind.MODE).anyMatch(parameter::hasKeyOf);
        return sways ? Optional.of("wind") : Optional.empty();
    }

    public static Animation colors(Settings settings) {
        double start = settings.get(Style.COLOR_OFFSET) % 1;
        return sweep("colors", Timing.DEFAULT.lasting(8), Settings.NONE, Style.COLOR_OFFSET, start, start + 1);
    }

    /** Magnifies at a steady rate toward the anchor, and comes back. Detail follows, so it is for the families that list {@link ViewKeys#DETAIL}. */
    public static Animation deepZoom(Settings settings) {
        return zoom(1e4, ViewKeys.towardFigure(settings).with(ViewKeys.DETAIL, "auto"));
    }

    /** Those of a self-similar figure that the wind can bend. */
    public static List<Animation> swayingAndDeep(Parameter<Double> growth, double from, Settings settings) {
        return List.of(grow(growth, from, settings), wind(settings), deepZoom(settings), colors(settings));
    }

    /** Those of a field that is made by iterating. */
    public static List<Animation> ofField(Parameter<Double> iterations, double from, Settings settings) {
        return List.of(grow(iterations, from, settings), zoom(100, ViewKeys.towardFigure(settings)), colors(settings));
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
