package fernery.model;

import fernery.figure.Point;
import java.util.List;

/** The {@code [view]} keys: which part of the plane a picture shows. */
public final class ViewKeys {
    public static final Parameter<Point> CENTER = Parameter.of(
                    "view.center", new Types.Pair(), Point.ORIGIN, "The middle of the picture; by default the figure's")
            .optional();
    public static final Parameter<Double> WIDTH = Parameter.of(
                    "view.width",
                    NumberType.real(1e-100, 1e100).slider(0.001, 100).scaled(Scale.GEOMETRIC),
                    4.0,
                    "Figure units across the picture; by default the figure is fitted")
            .optional();
    public static final Parameter<Double> ASPECT = Parameter.of(
                    "view.aspect",
                    NumberType.real(0.01, 100).slider(0.25, 4).scaled(Scale.GEOMETRIC),
                    1.5,
                    "The rectangle width by width/aspect is wholly shown at any size")
            .optional()
            .when(settings -> settings.has(WIDTH));
    public static final Parameter<Double> ROTATION =
            Parameter.angle("view.rotation", 0, -180, 180, "Turns the figure counter-clockwise");
    public static final Parameter<Double> ZOOM = Parameter.of(
                    "view.zoom",
                    NumberType.real(0.001, Limits.ZOOM).slider(1, 1e6).scaled(Scale.GEOMETRIC),
                    1.0,
                    "Magnifies the view about the anchor")
            .in("×");
    public static final Parameter<Point> ANCHOR = Parameter.of(
                    "view.anchor", new Types.Pair(), Point.ORIGIN, "The point that a zoom keeps still")
            .optional();
    public static final Parameter<String> FIT = Parameter.choice(
                    "view.fit", "While growing, fit each frame or the final figure", "each", "final")
            .optional()
            .when(settings -> !settings.has(WIDTH));
    public static final Parameter<Double> FIT_AT = Parameter.real(
                    "view.fit-at", 0, 0, 1e12, "Fit the figure as it is at this depth or count; set while growing")
            .optional()
            .when(settings -> settings.keys().contains("view.fit-at"));

    /** Listed by the families whose depth can follow the zoom. */
    public static final Parameter<String> DETAIL =
            Parameter.choice("view.detail", "With auto, depth rises as the view narrows", "fixed", "auto");

    static final List<Parameter<?>> COMMON = List.of(CENTER, WIDTH, ASPECT, ROTATION, ZOOM, ANCHOR, FIT, FIT_AT);

    private ViewKeys() {}

    /** The settings without any view of their own, so that the figure is fitted. */
    public static Settings fitted(Settings settings) {
        return framedAs(settings, Settings.NONE);
    }

    /** The settings, looking at the part of the plane that the others do. */
    public static Settings framedAs(Settings settings, Settings others) {
        Settings framed = settings;
        for (Parameter<?> key : List.of(CENTER, WIDTH, ASPECT, ZOOM, ANCHOR)) {
            framed = others.has(key) ? framed.withPlain(key, others.plain(key)) : framed.without(key);
        }
        return framed;
    }

    /** How many times the view magnifies a figure whose longer side is {@code extent}; at least 1. */
    public static double magnification(Settings settings, double extent) {
        double narrowing = settings.has(WIDTH) ? extent / settings.get(WIDTH) : 1;
        return Math.max(1, Math.min(10 * Limits.ZOOM, narrowing * settings.get(ZOOM)));
    }

    /**
     * The depth to add so that the smallest shapes keep their size on screen; 0 unless detail follows zoom.
     *
     * @param contraction the size of a step's shapes relative to those of the step before
     */
    public static double extraDepth(Settings settings, double extent, double contraction) {
        boolean follows = settings.get(DETAIL).equals("auto") && contraction > 0 && contraction < 1;
        return follows ? Math.log(magnification(settings, extent)) / -Math.log(contraction) : 0;
    }
}
