package fernery.model;

import fernery.geometry.ExactPoint;
import fernery.text.Decimal;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/**
 * The {@code [view]} keys, and all operations that change them. {@link Framing} resolves them to a {@link View}. The
 * keys that position the view are package-private, so that no other package has to keep them consistent.
 */
public final class ViewKeys {
    private static final MagnitudeType WIDTHS = new MagnitudeType(
            Decimal.of(0.1).dividedBy(Limits.DEEP_ZOOM),
            Decimal.of(1e100),
            NumberType.real(1e-100, 1e100).slider(0.001, 100).scaled(Scale.GEOMETRIC));
    private static final MagnitudeType ZOOMS = new MagnitudeType(
            Decimal.of(0.001),
            Limits.DEEP_ZOOM,
            NumberType.real(0.001, Limits.ZOOM).slider(1, 1e6).scaled(Scale.GEOMETRIC));

    static final Parameter<ExactPoint> CENTER = Parameter.of(
                    "view.center",
                    new ExactPointType(),
                    ExactPoint.ORIGIN,
                    "The middle of the picture; by default the figure's")
            .optional();
    static final Parameter<Decimal> WIDTH = Parameter.of(
                    "view.width",
                    WIDTHS,
                    Decimal.of(4),
                    "Figure units across the picture; by default the figure is fitted")
            .optional();
    static final Parameter<Double> ASPECT = Parameter.of(
                    "view.aspect",
                    NumberType.real(0.01, 100).slider(0.25, 4).scaled(Scale.GEOMETRIC),
                    1.5,
                    "The rectangle width by width/aspect is wholly shown at any size")
            .optional()
            .when(settings -> settings.has(WIDTH), "the view has no width");
    public static final Parameter<Double> ROTATION =
            Parameter.angle("view.rotation", 0, -180, 180, "Turns the figure counter-clockwise");
    static final Parameter<Decimal> ZOOM = Parameter.of(
                    "view.zoom", ZOOMS, Decimal.ONE, "Magnifies the view about the anchor")
            .in("×");
    static final Parameter<ExactPoint> ANCHOR = Parameter.of(
                    "view.anchor", new ExactPointType(), ExactPoint.ORIGIN, "The point that a zoom keeps still")
            .optional();
    static final Parameter<String> ZOOM_ABOUT = Parameter.choice(
                    "view.zoom-about",
                    "With a centre and no anchor, a zoom keeps still the centre or a point on the figure",
                    "center",
                    "figure")
            .when(
                    settings -> settings.has(CENTER) && !settings.has(ANCHOR),
                    "it is for a view with a centre and no anchor");
    static final Parameter<String> FIT = Parameter.choice(
                    "view.fit",
                    "While growing, fit each frame, the final figure or all its depths, or follow it from close by",
                    "each",
                    "final",
                    "all",
                    "follow")
            .optional()
            .when(settings -> !settings.has(WIDTH), "the view has a width, so it is not fitted");
    public static final Parameter<Double> FIT_AT = Parameter.real(
                    "view.fit-at", 0, 0, 1e12, "Fit the figure as it is at this depth or count; set while growing")
            .optional()
            .when(settings -> settings.keys().contains("view.fit-at"), "only a frame of a growth has it");

    /** The key that makes depth rise with the zoom. Families that support this list it as a parameter. */
    public static final Parameter<String> DETAIL =
            Parameter.choice("view.detail", "With auto, depth rises as the view narrows", "fixed", "auto");

    static final List<Parameter<?>> COMMON =
            List.of(CENTER, WIDTH, ASPECT, ROTATION, ZOOM, ANCHOR, ZOOM_ABOUT, FIT, FIT_AT, Crop.ZOOM, Crop.SHIFT);

    /** The keys that position the view. */
    private static final List<Parameter<?>> POSITION_KEYS =
            List.of(CENTER, WIDTH, ASPECT, ZOOM, ANCHOR, ZOOM_ABOUT, FIT_AT, Crop.ZOOM, Crop.SHIFT);

    static final String ONLY_MANDELBROT = "; only the Mandelbrot set, z^2 + c, goes deeper";

    /** The width at or below which a view counts as a close-up, which would not contain the figure's default anchor. */
    private static final double CLOSE = 0.02;

    private ViewKeys() {}

    /** Returns the settings without the keys that position the view, so that the view fits the figure. */
    public static Settings fitted(Settings settings) {
        return withPositionOf(settings, Settings.NONE);
    }

    /** Returns {@code settings} with the keys that position the view copied from {@code others}. */
    public static Settings withPositionOf(Settings settings, Settings others) {
        return settings.copying(POSITION_KEYS, others);
    }

    /**
     * Returns {@code settings} with everything that navigation changes copied from {@code others}: the view's position,
     * the camera's angles and {@link #DETAIL}.
     */
    public static Settings withNavigationOf(Settings settings, Settings others) {
        return CameraKeys.placedAs(withPositionOf(settings, others), others).copying(List.of(DETAIL), others);
    }

    /** Returns whether two settings agree on every key that {@link #withNavigationOf} copies. */
    public static boolean sameNavigation(Settings one, Settings other) {
        return withNavigationOf(one, other).equals(one);
    }

    /** Returns whether the parameter is one of the two keys that say what a panned or zoomed view shows. */
    public static boolean isCenterOrWidth(Parameter<?> parameter) {
        return parameter.hasKeyOf(CENTER) || parameter.hasKeyOf(WIDTH);
    }

    /** Returns whether the parameter is one of the keys that position the view. */
    public static boolean isPositionKey(Parameter<?> parameter) {
        return POSITION_KEYS.stream().anyMatch(parameter::hasKeyOf);
    }

    /**
     * Returns the settings changed to show exactly this viewport. If the anchor is unset or outside the viewport, it is
     * set to {@code focus}, since zooming about a point off screen would move the picture out of view.
     */
    public static Settings showing(Settings settings, Viewport viewport, ExactPoint focus) {
        double aspect = (double) viewport.size().width() / viewport.size().height();
        return settings.without(ZOOM)
                .without(ZOOM_ABOUT)
                .without(Crop.ZOOM)
                .without(Crop.SHIFT)
                .with(CENTER, viewport.view().exactCenter())
                .with(WIDTH, viewport.view().exactWidth())
                .with(ASPECT, Math.max(0.01, Math.min(100, aspect)))
                .with(ANCHOR, settings.find(ANCHOR).filter(viewport::shows).orElse(focus));
    }

    /**
     * Prepares the settings for the given keys to be overridden. If a centre and a zoom are both given, the preset's
     * anchor is removed so that the centre stays in the middle of the picture.
     *
     * @param centerOnlyFrames whether the existing centre merely frames the figure, rather than marking a point of
     *     interest. If so, a zoom given without a centre heads for a point on the figure
     */
    public static Settings beforeSetting(Settings settings, Collection<String> keys, boolean centerOnlyFrames) {
        boolean zoom = keys.contains(ZOOM.key());
        if (keys.contains(CENTER.key())) {
            return zoom ? withoutAnchor(settings) : settings.without(ZOOM_ABOUT);
        }
        return zoom && centerOnlyFrames ? settings.withAll(towardFigure(settings)) : settings;
    }

    /**
     * Prepares the settings for the user to type a parameter's value. Typing a centre removes the anchor at once,
     * because a zoom may be typed next.
     */
    public static Settings beforeTyping(Settings settings, Parameter<?> parameter) {
        return parameter.hasKeyOf(CENTER) ? withoutAnchor(settings) : settings;
    }

    private static Settings withoutAnchor(Settings settings) {
        return settings.without(ANCHOR).without(ZOOM_ABOUT);
    }

    /**
     * Returns the overrides that make a zoom head for a point on the figure, since the centre of an unzoomed view may
     * lie in empty space. There are none if the view has no centre, is zoomed or a close-up, or already chooses its
     * anchor.
     */
    static Settings towardFigure(Settings settings) {
        return ZOOM_ABOUT.appliesTo(settings)
                        && !settings.has(ZOOM_ABOUT)
                        && settings.get(ZOOM).equals(Decimal.ONE)
                        && roughWidth(settings).doubleValue() > CLOSE
                ? Settings.NONE.with(ZOOM_ABOUT, "figure")
                : Settings.NONE;
    }

    /** Returns the fixed point of a zoom, if the keys specify one. */
    static Optional<ExactPoint> anchor(Settings settings) {
        return settings.find(ANCHOR)
                .or(() -> settings.find(CENTER)
                        .filter(center -> settings.get(ZOOM_ABOUT).equals("center")));
    }

    /** Returns whether the view is found from the figure's bounds alone, apart from any {@link Crop}. */
    public static boolean isFitted(Settings settings) {
        return !settings.has(CENTER)
                && !settings.has(WIDTH)
                && settings.get(ZOOM).equals(Decimal.ONE);
    }

    /** Returns whether the camera is set to follow a growing figure. */
    public static boolean followsFigure(Settings settings) {
        return settings.get(FIT).equals("follow");
    }

    /** Returns whether the view shows a detail of the figure, as it does once the user has zoomed in. */
    public static boolean isCloseUp(Settings settings) {
        return settings.get(ZOOM).doubleValue() > 1
                || (settings.has(WIDTH)
                        && (followsZoom(settings) || roughWidth(settings).doubleValue() <= CLOSE));
    }

    /** Returns whether an animation sets or animates the view's position, size or rotation. */
    public static boolean areMovedBy(Animation animation) {
        return Stream.of(CENTER, WIDTH, ASPECT, ZOOM, ANCHOR, ROTATION).anyMatch(animation::overrides);
    }

    /** Returns whether an animation zooms, and has tracks only for keys that position the view. */
    public static boolean isZoom(Animation animation) {
        return Stream.of(WIDTH, ZOOM).anyMatch(key -> animation.track(key).isPresent())
                && animation.tracks().stream().allMatch(track -> isPositionKey(track.parameter()));
    }

    /** Returns whether depth rises as the view narrows, which is when {@link #DETAIL} is {@code auto}. */
    public static boolean followsZoom(Settings settings) {
        return settings.get(DETAIL).equals("auto");
    }

    static LevelOfDetail levelOfDetail(Settings settings) {
        OptionalDouble width =
                settings.has(WIDTH) ? OptionalDouble.of(settings.get(WIDTH).doubleValue()) : OptionalDouble.empty();
        return new LevelOfDetail(width, settings.get(ZOOM).doubleValue(), followsZoom(settings));
    }

    /**
     * Estimates the visible width in figure units without building the figure. A fitted view is assumed to be 4 units
     * wide before the zoom, like a picture of the Mandelbrot set.
     */
    public static Decimal roughWidth(Settings settings) {
        return settings.get(WIDTH).dividedBy(settings.get(ZOOM));
    }

    /** Returns whether the view is magnified more than 10¹² times, where a width of 4 counts as 1. */
    public static boolean isDeep(Settings settings) {
        return roughWidth(settings).doubleValue() < 4 / Limits.ZOOM;
    }

    /** Throws if the width or the zoom is outside the limits for a figure that is computed in double precision. */
    static void requireDoubleRange(Settings settings) {
        WIDTH.attributingErrors(() -> WIDTHS.doubleRange(settings.get(WIDTH)));
        ZOOM.attributingErrors(() -> ZOOMS.doubleRange(settings.get(ZOOM)));
    }

    /**
     * Returns the settings with a view that fits every depth or count up to {@code last}, so that the scale stays the
     * same from one to the next.
     */
    public static Settings steady(Settings settings, double last) {
        return settings.with(FIT, "all").with(FIT_AT, last);
    }
}
