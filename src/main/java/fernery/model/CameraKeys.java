package fernery.model;

import fernery.text.Numbers;
import java.util.List;

/** The {@code [view]} keys for the camera. Families with three-dimensional figures list them as parameters. */
public final class CameraKeys {
    public static final Parameter<Double> AZIMUTH = Parameter.of(
                    "view.azimuth",
                    NumberType.real(-1000, 1000).slider(-180, 180),
                    0.0,
                    "How far the camera has gone round to the right")
            .in("°");
    public static final Parameter<Double> ELEVATION = Parameter.of(
                    "view.elevation", NumberType.real(-90, 90), 10.0, "How far the camera looks down")
            .in("°");
    public static final Parameter<Double> PERSPECTIVE =
            Parameter.real("view.perspective", 0.3, 0, 1, "How near the camera is; at 0, far things look no smaller");
    public static final Parameter<Boolean> TURNTABLE = Parameter.flag(
            "view.turntable", false, "Fit the figure as it is from every side, so that it keeps its scale as it turns");

    /** The keys that dragging the picture changes. */
    static final List<Parameter<?>> PLACE = List.of(AZIMUTH, ELEVATION);

    private CameraKeys() {}

    /**
     * Returns {@code settings} with the camera rotated from its position in {@code from}. The angles are rounded to a
     * tenth of a degree.
     *
     * @param around degrees to add to the azimuth, which wraps to between -180 and 180
     * @param up degrees to add to the elevation, which is clamped to between -90 and 90
     */
    public static Settings turned(Settings settings, Settings from, double around, double up) {
        return settings.with(AZIMUTH, Numbers.roundToPlaces(Math.IEEEremainder(from.get(AZIMUTH) + around, 360), 1))
                .with(ELEVATION, Numbers.roundToPlaces(Math.max(-90, Math.min(90, from.get(ELEVATION) + up)), 1));
    }

    /** Returns {@code settings} with the camera's azimuth and elevation copied from {@code others}. */
    public static Settings placedAs(Settings settings, Settings others) {
        return settings.copying(PLACE, others);
    }

    /** Returns how far a solid's horizon is above its root, as a fraction of its size, for an elevation in degrees. */
    public static double horizonHeight(double elevation) {
        return 0.16 + 0.9 * Math.tan(Math.toRadians(Math.max(-80, Math.min(80, elevation))));
    }
}
