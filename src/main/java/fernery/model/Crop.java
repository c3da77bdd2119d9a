package fernery.model;

import fernery.geometry.Point;
import fernery.text.Decimal;
import fernery.text.Numbers;

/**
 * A last change to the view, which is the same in every frame whatever an animation does with the camera.
 *
 * @param shift how far the middle of the picture moves right and up, in picture widths
 * @param zoom the magnification about the new middle
 */
public record Crop(Point shift, double zoom) {
    public static final Crop NONE = new Crop(Point.ORIGIN, 1);

    private static final double WIDEST = 0.01;
    private static final double CLOSEST = 100;

    static final Parameter<Double> ZOOM = Parameter.of(
                    "view.crop-zoom",
                    NumberType.real(WIDEST, CLOSEST).slider(0.25, 4).scaled(Scale.GEOMETRIC),
                    1.0,
                    "Magnifies whatever the other keys and the animation show; set by framing an export")
            .optional()
            .when(Crop::isIn, "only a framed export has it");
    static final Parameter<Point> SHIFT = Parameter.of(
                    "view.crop-shift",
                    new Types.Pair(),
                    Point.ORIGIN,
                    "Moves that view right and up, in picture widths; set by framing an export")
            .optional()
            .when(Crop::isIn, "only a framed export has it");

    private static boolean isIn(Settings settings) {
        return settings.has(ZOOM) || settings.has(SHIFT);
    }

    static Crop of(Settings settings) {
        return new Crop(settings.get(SHIFT), settings.get(ZOOM));
    }

    /** Returns the crop that magnifies about a point, which is in picture widths right of and above the middle. */
    public static Crop about(Point point, double zoom) {
        return new Crop(new Point(point.x() * (1 - 1 / zoom), point.y() * (1 - 1 / zoom)), zoom);
    }

    /** Returns the crop that has the effect of this one, followed by another of its picture. */
    public Crop then(Crop next) {
        return new Crop(
                new Point(shift.x() + next.shift.x() / zoom, shift.y() + next.shift.y() / zoom),
                Math.max(WIDEST, Math.min(CLOSEST, zoom * next.zoom)));
    }

    public Crop withShiftTimes(double factor) {
        return new Crop(new Point(factor * shift.x(), factor * shift.y()), zoom);
    }

    /** Returns the crop that leads from this one's picture to another's. */
    public Crop toward(Crop other) {
        return new Crop(
                new Point((other.shift.x() - shift.x()) * zoom, (other.shift.y() - shift.y()) * zoom),
                other.zoom / zoom);
    }

    View applyTo(View view) {
        return equals(NONE)
                ? view
                : view.panned(shift.x(), shift.y())
                        .zoomedAt(0, 0, view.exactWidth().dividedBy(Decimal.of(zoom)));
    }

    /** Returns the preset with this crop after any that it has. */
    public Preset applyTo(Preset preset) {
        if (equals(NONE)) {
            return preset;
        }
        Crop both = of(preset.settings()).then(this);
        return preset.with(ZOOM, Numbers.roundToPlaces(both.zoom, 5))
                .with(
                        SHIFT,
                        new Point(Numbers.roundToPlaces(both.shift.x(), 6), Numbers.roundToPlaces(both.shift.y(), 6)));
    }
}
