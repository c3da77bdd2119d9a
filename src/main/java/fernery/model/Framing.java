package fernery.model;

import fernery.figure.FieldView;
import fernery.figure.Figure;
import fernery.geometry.Affine;
import fernery.geometry.Bounds;
import fernery.geometry.ExactPoint;
import fernery.geometry.Point;
import fernery.text.Decimal;
import fernery.text.InputException;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** Works out the visible part of the plane from a preset's {@code [view]} keys and the bounds of its figure. */
public final class Framing {
    /** The margin on each side of a fitted drawing, as a fraction of the picture's shorter side. */
    static final double MARGIN = 0.06;

    /** The space that a fitted view leaves for a title, and again for a caption, as a fraction of the shorter side. */
    private static final double HEADROOM = 0.07;

    private static final int LONGER_SIDE = 1200;
    private static final double MAX_OBLONG = 2.5;

    private final Settings settings;
    private final boolean zoomsDeep;
    private final Figure figure;
    private final Bounds bounds;

    /** How a camera that follows the growing figure changes the fitted view, if one does. */
    private final Optional<FollowCamera.Shot> shot;

    /**
     * Creates the framing for a preset and its figure, {@code shown}. During growth this may also build the figure at
     * its final depth and at others, so it may be slow.
     */
    public Framing(Preset preset, Figure shown) {
        settings = preset.settings();
        zoomsDeep = preset.zoomsDeep();
        List<Figure> others = FitTargets.all(preset).stream()
                .map(target -> preset.with(target).figure())
                .toList();
        figure = others.isEmpty() ? shown : others.get(0);
        shot = FollowCamera.shotOf(preset, shown.bounds());
        // Include the current figure, which may be larger part-way through its growth than at the end. A shot sees to
        // that itself.
        Bounds both = others.stream()
                .map(Figure::bounds)
                .reduce(Bounds.EMPTY, Bounds::union)
                .union(shot.isPresent() ? Bounds.EMPTY : shown.bounds());
        Bounds own = both.isEmpty() ? Bounds.around(Point.ORIGIN, 0, 0) : both;
        bounds = own.extent() > 0 ? own : own.widened(1);
        if (!Double.isFinite(4 * (bounds.extent() + bounds.center().distance(Point.ORIGIN)))) {
            throw new InputException("the figure is too large for numbers to hold");
        }
    }

    /** Returns the viewport if the keys alone determine it, as they do after any pan or zoom. No figure is built. */
    public static Optional<Viewport> explicit(Settings settings, Size size) {
        boolean anchored = settings.get(ViewKeys.ZOOM).equals(Decimal.ONE)
                || ViewKeys.anchor(settings).isPresent();
        return settings.find(ViewKeys.CENTER)
                .filter(center -> anchored && settings.has(ViewKeys.WIDTH))
                .map(center -> zoomed(settings, written(settings, center, size), () -> center))
                .map(view -> new Viewport(size, Crop.of(settings).applyTo(view)));
    }

    /** Returns the view that the keys alone determine, with the width that they give, for a picture of any shape. */
    public static Optional<View> explicitView(Settings settings) {
        return explicit(settings.without(ViewKeys.ASPECT), new Size(1, 1)).map(Viewport::view);
    }

    /** Returns the rectangle that a fitted view shows. For a growing tree, this is the tree's final size. */
    public Bounds bounds() {
        return bounds;
    }

    /** Returns the rectangle that the scenery is arranged around: {@link #bounds}, unless the camera is closer. */
    public Bounds sceneryBounds() {
        return shot.map(close -> close.apply(bounds)).orElse(bounds);
    }

    /** Returns the y coordinate that is as high in the picture as the origin is in the finished one. */
    public double sceneryLevel() {
        return shot.map(close -> close.apply(Point.ORIGIN).y()).orElse(0.0);
    }

    /**
     * Returns the settings with the moon and the horizon moved along with a camera that follows the figure. They are
     * far away, so they keep their places in the picture.
     */
    public Settings withDistantScenery(Settings written) {
        return shot.map(close -> close.moveScenery(written)).orElse(written);
    }

    /** Returns a picture size that suits the figure's shape. Both sides are even, as video requires. */
    public Size naturalSize() {
        double aspect = aspect(MAX_OBLONG);
        int shorter = 2 * (int) Math.round(LONGER_SIDE / Math.max(aspect, 1 / aspect) / 2);
        return aspect >= 1 ? new Size(LONGER_SIDE, shorter) : new Size(shorter, LONGER_SIDE);
    }

    /**
     * Returns the aspect ratio (width / height) of a picture that suits the figure.
     *
     * @param mostOblong the maximum ratio of the longer side to the shorter, unless the view keys set the aspect ratio
     */
    public double aspect(double mostOblong) {
        Bounds turned = turned();
        double margins = hasMargins() ? 2 * MARGIN * Math.min(turned.width(), turned.height()) : 0;
        double aspect = (turned.width() + margins) / (turned.height() + margins);
        aspect = Math.max(1 / mostOblong, Math.min(mostOblong, aspect));
        return settings.has(ViewKeys.WIDTH) ? settings.find(ViewKeys.ASPECT).orElse(aspect) : aspect;
    }

    /**
     * Returns the viewport for a picture of this size.
     *
     * @throws InputException if the view is too narrow for the figure's numeric precision
     */
    public Viewport viewport(Size size) {
        View unzoomed = settings.has(ViewKeys.WIDTH)
                ? written(
                        settings, settings.find(ViewKeys.CENTER).orElseGet(() -> ExactPoint.of(bounds.center())), size)
                : followed(fitted(size));
        View view = zoomed(settings, unzoomed, () -> ExactPoint.of(figure.anchor()));
        Decimal narrowest = narrowest(bounds, deepestZoom(), view.center());
        // Allow some slack, so that the window's deepest view is still accepted at another aspect ratio.
        if (view.exactWidth().compareTo(narrowest.times(0.25)) < 0) {
            throw ViewKeys.WIDTH.fault(
                    "numbers run out of digits past a zoom of " + deepestZoom().readable(13)
                            + "; here the view can narrow to " + narrowest.readable(2) + ", not "
                            + view.exactWidth().readable(2) + (zoomsDeep ? "" : ViewKeys.ONLY_MANDELBROT));
        }
        return new Viewport(size, Crop.of(settings).applyTo(view));
    }

    /** Returns the viewport that a following camera ends on, or empty if the camera does not follow the figure. */
    public Optional<Viewport> finalViewport(Size size) {
        return shot.map(close -> new Viewport(size, Crop.of(settings).applyTo(fitted(size))));
    }

    public FramingSummary summary(Size size) {
        return new FramingSummary(
                bounds,
                deepestZoom(),
                finalViewport(size).map(Viewport::view),
                shot.filter(close -> close.scale() < 1 - MARGIN).isPresent());
    }

    private View followed(View whole) {
        return shot.map(close -> new View(close.apply(whole.center()), close.scale() * whole.width(), whole.rotation()))
                .orElse(whole);
    }

    /** Returns the centre, zoom anchor and width of a viewport, which a field needs to prepare for it. */
    public FieldView fieldView(Viewport viewport) {
        View view = viewport.view();
        ExactPoint still = ViewKeys.anchor(settings).orElse(view.exactCenter());
        return new FieldView(view.exactCenter(), still, view.exactWidth());
    }

    private Decimal deepestZoom() {
        return zoomsDeep ? Limits.DEEP_ZOOM : Decimal.of(Limits.ZOOM);
    }

    static Decimal narrowest(Bounds bounds, Decimal deepestZoom, Point place) {
        return Decimal.of(Math.min(Double.MAX_VALUE, Math.max(bounds.extent(), place.distance(Point.ORIGIN))))
                .dividedBy(deepestZoom);
    }

    private static View written(Settings settings, ExactPoint center, Size size) {
        double stretch = settings.find(ViewKeys.ASPECT)
                .map(aspect -> size.width() / (aspect * size.height()))
                .orElse(1.0);
        return new View(
                center, settings.get(ViewKeys.WIDTH).times(Math.max(1, stretch)), settings.get(ViewKeys.ROTATION));
    }

    private static View zoomed(Settings settings, View view, Supplier<ExactPoint> defaultAnchor) {
        Decimal zoom = settings.get(ViewKeys.ZOOM);
        return zoom.equals(Decimal.ONE)
                ? view
                : view.zoomed(ViewKeys.anchor(settings).orElseGet(defaultAnchor), zoom);
    }

    private View fitted(Size size) {
        double margins = hasMargins() ? 2 * MARGIN * size.shorter() : 0;
        double headroom = settings.get(Style.TITLE).isBlank() ? 0 : HEADROOM * size.shorter();
        double footroom = settings.get(Style.CAPTION) && hasMargins() ? HEADROOM * size.shorter() : 0;
        Bounds turned = turned();
        double pixel = Math.max(
                turned.width() / (size.width() - margins),
                turned.height() / (size.height() - margins - headroom - footroom));
        double rotation = settings.get(ViewKeys.ROTATION);
        Point middle = Affine.rotation(-rotation)
                .apply(new Point(turned.center().x(), turned.center().y() + pixel * (headroom - footroom) / 2));
        return new View(
                settings.find(ViewKeys.CENTER).orElseGet(() -> ExactPoint.of(middle)),
                Decimal.of(pixel * size.width()),
                rotation);
    }

    /** Returns whether a fitted view has margins. Vector figures do, but a field or a flame fills the picture. */
    private boolean hasMargins() {
        return figure.shapes().isPresent();
    }

    private Bounds turned() {
        return bounds.transformed(Affine.rotation(settings.get(ViewKeys.ROTATION)));
    }
}
