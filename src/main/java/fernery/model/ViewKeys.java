package fernery.model;

import fernery.figure.LevelOfDetail;
import fernery.figure.Point;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The {@code [view]} keys, and every change to them. {@link Framing} resolves them to a {@link View}. The keys that say
 * where a picture looks are hidden from other packages, so that nothing else has to reconcile them.
 */
public final class ViewKeys {
    static final Parameter<Point> CENTER = Parameter.of(
                    "view.center", new Types.Pair(), Point.ORIGIN, "The middle of the picture; by default the figure's")
            .optional();
    static final Parameter<Double> WIDTH = Parameter.of(
                    "view.width",
                    NumberType.real(1e-100, 1e100).slider(0.001, 100).scaled(Scale.GEOMETRIC),
                    4.0,
                    "Figure units across the picture; by default the figure is fitted")
            .optional();
    static final Parameter<Double> ASPECT = Parameter.of(
                    "view.aspect",
                    NumberType.real(0.01, 100).slider(0.25, 4).scaled(Scale.GEOMETRIC),
                    1.5,
                    "The rectangle width by width/aspect is wholly shown at any size")
            .optional()
            .when(settings -> settings.has(WIDTH));
    public static final Parameter<Double> ROTATION =
            Parameter.angle("view.rotation", 0, -180, 180, "Turns the figure counter-clockwise");
    static final Parameter<Double> ZOOM = Parameter.of(
                    "view.zoom",
                    NumberType.real(0.001, Limits.ZOOM).slider(1, 1e6).scaled(Scale.GEOMETRIC),
                    1.0,
                    "Magnifies the view about the anchor")
            .in("×");
    static final Parameter<Point> ANCHOR = Parameter.of(
                    "view.anchor", new Types.Pair(), Point.ORIGIN, "The point that a zoom keeps still")
            .optional();
    static final Parameter<String> ZOOM_ABOUT = Parameter.choice(
                    "view.zoom-about",
                    "With a centre and no anchor, a zoom keeps still the centre or a point on the figure",
                    "center",
                    "figure")
            .when(settings -> settings.has(CENTER) && !settings.has(ANCHOR));
    static final Parameter<String> FIT = Parameter.choice(
                    "view.fit",
                    "While growing, fit each frame, the final figure or all its depths",
                    "each",
                    "final",
                    "all")
            .optional()
            .when(settings -> !settings.has(WIDTH));
    private static final Parameter<Double> FIT_AT = Parameter.real(
                    "view.fit-at", 0, 0, 1e12, "Fit the figure as it is at this depth or count; set while growing")
            .optional()
            .when(settings -> settings.keys().contains("view.fit-at"));

    /** Listed by the families whose depth can follow the zoom. */
    public static final Parameter<String> DETAIL =
            Parameter.choice("view.detail", "With auto, depth rises as the view narrows", "fixed", "auto");

    static final List<Parameter<?>> COMMON =
            List.of(CENTER, WIDTH, ASPECT, ROTATION, ZOOM, ANCHOR, ZOOM_ABOUT, FIT, FIT_AT);

    /** The keys that say where a picture looks. */
    private static final List<Parameter<?>> PLACE = List.of(CENTER, WIDTH, ASPECT, ZOOM, ANCHOR, ZOOM_ABOUT, FIT_AT);

    private static final int EARLY_DEPTHS = 12;

    private ViewKeys() {}

    /** The settings without any view of their own, so that the figure is fitted. */
    public static Settings fitted(Settings settings) {
        return placedAs(settings, Settings.NONE);
    }

    /** The settings, looking where the others do. */
    public static Settings placedAs(Settings settings, Settings others) {
        return settings.copying(PLACE, others);
    }

    /** The settings, looking where the others do and in as much detail: all that exploring a picture changes. */
    public static Settings lookingAs(Settings settings, Settings others) {
        return CameraKeys.placedAs(placedAs(settings, others), others).copying(List.of(DETAIL), others);
    }

    /** Whether two settings agree in all that {@link #lookingAs} copies. */
    public static boolean lookAlike(Settings one, Settings other) {
        return lookingAs(one, other).equals(one);
    }

    /** Whether it is one of the keys that say where a picture looks. */
    public static boolean isPlace(Parameter<?> parameter) {
        return PLACE.stream().anyMatch(parameter::hasKeyOf);
    }

    /** The settings, showing exactly this viewport. An anchor that it does not show moves to the focus, since a zoom
     * about it would fly off.
     */
    public static Settings showing(Settings settings, Viewport viewport, Point focus) {
        double aspect = (double) viewport.size().width() / viewport.size().height();
        return settings.without(ZOOM)
                .without(ZOOM_ABOUT)
                .with(CENTER, viewport.center())
                .with(WIDTH, viewport.width())
                .with(ASPECT, Math.max(0.01, Math.min(100, aspect)))
                .with(ANCHOR, settings.find(ANCHOR).filter(viewport::shows).orElse(focus));
    }

    /**
     * The settings, ready for these keys to be set. A centre that is set with a zoom is to be the middle of the picture,
     * so the preset's own anchor goes. A zoom alone magnifies the figure, if the centre that is there only frames it.
     */
    public static Settings beforeSetting(Settings settings, Collection<String> keys, boolean centerOnlyFrames) {
        boolean zoom = keys.contains(ZOOM.key());
        if (keys.contains(CENTER.key())) {
            return zoom ? withoutAnchor(settings) : settings.without(ZOOM_ABOUT);
        }
        return zoom && centerOnlyFrames ? settings.withAll(towardFigure(settings)) : settings;
    }

    /** The settings, ready for a key to be typed. A zoom may be typed after the centre, so the anchor goes at once. */
    public static Settings beforeTyping(Settings settings, Parameter<?> parameter) {
        return parameter.hasKeyOf(CENTER) ? withoutAnchor(settings) : settings;
    }

    private static Settings withoutAnchor(Settings settings) {
        return settings.without(ANCHOR).without(ZOOM_ABOUT);
    }

    /** What makes a zoom head for a point on the figure, where a centre with no zoom of its own may lie on nothing. */
    static Settings towardFigure(Settings settings) {
        return ZOOM_ABOUT.relevance().test(settings) && !settings.has(ZOOM_ABOUT) && settings.get(ZOOM) == 1
                ? Settings.NONE.with(ZOOM_ABOUT, "figure")
                : Settings.NONE;
    }

    /** The point that a zoom keeps still, if the keys give one. */
    static Optional<Point> anchor(Settings settings) {
        return settings.find(ANCHOR)
                .or(() -> settings.find(CENTER)
                        .filter(center -> settings.get(ZOOM_ABOUT).equals("center")));
    }

    /** Whether an animation decides where the picture looks, or turns it. */
    public static boolean areMovedBy(Animation animation) {
        return Stream.of(CENTER, WIDTH, ASPECT, ZOOM, ANCHOR, ROTATION).anyMatch(animation::decides);
    }

    public static boolean followsZoom(Settings settings) {
        return settings.get(DETAIL).equals("auto");
    }

    static LevelOfDetail levelOfDetail(Settings settings) {
        OptionalDouble width = settings.has(WIDTH) ? OptionalDouble.of(settings.get(WIDTH)) : OptionalDouble.empty();
        return new LevelOfDetail(width, settings.get(ZOOM), followsZoom(settings));
    }

    /** A frame of an animation, with the view that its tracks imply. */
    static Settings animated(Preset preset, Animation animation, Settings frame) {
        return keepingAnchor(preset.settings(), animation, keepingFinalFit(preset.family(), animation, frame));
    }

    /** Notes the final depth or count, where the view should fit that rather than this frame. */
    private static Settings keepingFinalFit(Family family, Animation animation, Settings frame) {
        boolean whole = frame.find(FIT).map(fit -> !fit.equals("each")).orElseGet(() -> family.growsOutward(frame));
        return animation
                .track(family.growth(frame))
                .filter(track -> whole)
                .map(track -> frame.with(FIT_AT, Collections.max(track.values())))
                .orElse(frame);
    }

    /** Moves the centre so that the anchor keeps its place in the picture while a track changes the width. */
    private static Settings keepingAnchor(Settings written, Animation animation, Settings frame) {
        Optional<Track<Double>> widths = animation.track(WIDTH);
        if (widths.isEmpty() || !frame.has(ANCHOR) || animation.track(CENTER).isPresent()) {
            return frame;
        }
        Point anchor = frame.get(ANCHOR);
        double width = written.find(WIDTH).orElse(widths.get().valueAt(0, false));
        View view = new View(frame.find(CENTER).orElse(anchor), width, frame.get(ROTATION));
        return frame.with(CENTER, view.withWidth(anchor, frame.get(WIDTH)).center());
    }

    /** The settings of another figure that the view fits besides the preset's own: the grown one, while it grows. */
    private static Optional<Settings> fitTarget(Preset preset) {
        Settings settings = preset.settings();
        return settings.find(FIT_AT)
                .filter(growth -> !(settings.has(WIDTH) && settings.has(CENTER)))
                .map(growth -> settings.with(preset.growth(), growth));
    }

    /** That figure, and then any others that the view fits too. Only early depths stray beyond the final figure. */
    static List<Settings> fitTargets(Preset preset) {
        Optional<Settings> grown = fitTarget(preset);
        boolean all = preset.get(FIT).equals("all") && preset.growth().role() == Parameter.Role.DEPTH;
        double last = all
                ? Math.min(
                        EARLY_DEPTHS,
                        grown.map(target -> target.get(preset.growth())).orElse(0.0))
                : 0;
        Stream<Settings> early = IntStream.range(0, (int) Math.ceil(last))
                .mapToObj(depth -> preset.settings().with(preset.growth(), (double) depth));
        return Stream.concat(grown.stream(), early).toList();
    }

    /** The settings at a scale that holds still from depth to depth, up to this depth or count. */
    public static Settings steady(Settings settings, double last) {
        return settings.with(FIT, "all").with(FIT_AT, last);
    }

    /** The settings of the larger of the figures that a picture needs, fitted by itself. */
    static Settings largestFigure(Preset preset) {
        return fitTarget(preset)
                .filter(target -> target.get(preset.growth()) > preset.get(preset.growth()))
                .orElse(preset.settings())
                .without(FIT_AT);
    }
}
