package fernery.model;

import java.util.List;

/**
 * The keys that make a field skip depths, and cross-fade between those that are left. The colours of a field that shows
 * where its orbits end can go round a cycle as the depth rises, and a stride of the cycle's length holds them still.
 */
public final class Stride {
    private static final Condition STRIDING =
            new Condition(settings -> settings.keys().contains("figure.stride"), "there is no stride");

    public static final Parameter<Double> LENGTH = Parameter.of(
                    "stride",
                    NumberType.whole(1, Limits.DEEP_ITERATIONS).slider(1, 12),
                    1.0,
                    "Fade from one depth to the one so many further on; set while growing")
            .when(STRIDING);

    public static final Parameter<Double> FROM = Parameter.of(
                    "stride-from",
                    NumberType.whole(0, Limits.DEEP_ITERATIONS).slider(0, 12),
                    0.0,
                    "The depth at which the stride begins")
            .when(STRIDING);

    public static final List<Parameter<?>> KEYS = List.of(LENGTH, FROM);

    private Stride() {}

    /** Returns the nearest depth that these settings show as it is, and not as a blend of two others. */
    public static double nearest(double depth, Settings settings) {
        int length = settings.whole(LENGTH);
        int from = settings.whole(FROM);
        return length == 1 || depth <= from ? depth : from + length * Math.rint((depth - from) / length);
    }

    /** Returns the field with the stride of these settings applied. */
    public static IteratedField applied(IteratedField field, Settings settings) {
        int length = settings.whole(LENGTH);
        int from = settings.whole(FROM);
        if (length == 1 || field.iterations() <= from) {
            return field;
        }
        return new IteratedField(
                step -> field.sources().apply(from + (step - from) * length),
                from + (field.iterations() - from) / length,
                field.bounds(),
                field.values(),
                field.colorings());
    }
}
