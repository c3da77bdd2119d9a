package fernery.model;

import java.util.List;

/** The {@code [view]} keys of a figure in three dimensions, listed by the families that have them. */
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

    /** Those that a drag changes. */
    static final List<Parameter<?>> PLACE = List.of(AZIMUTH, ELEVATION);

    private CameraKeys() {}

    /** The settings, with the camera moved on by so many degrees from where the others have it. */
    public static Settings turned(Settings settings, Settings from, double around, double up) {
        return settings.with(AZIMUTH, Math.rint(10 * Math.IEEEremainder(from.get(AZIMUTH) + around, 360)) / 10)
                .with(ELEVATION, Math.rint(10 * Math.max(-90, Math.min(90, from.get(ELEVATION) + up))) / 10);
    }

    /** The settings, with the camera where the others have it. */
    public static Settings placedAs(Settings settings, Settings others) {
        return settings.copying(PLACE, others);
    }
}
