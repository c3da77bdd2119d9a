package fernery.model;

import fernery.drawing.Sway;
import java.util.Locale;

/** The {@code [wind]} keys. Families whose figures sway list them as parameters. */
public final class Wind {
    public static final Parameter<String> MODE = Parameter.choice(
                    "wind.mode",
                    "A breeze is a smooth wave; gusts make the boughs swing; jitter is fresh noise in each frame",
                    "breeze",
                    "gusts",
                    "jitter")
            .optional();
    public static final Parameter<Double> STRENGTH = Parameter.of(
                    "wind.strength", NumberType.real(0, 90).slider(0, 20), 0.0, "How far a gust bends a twig")
            .in("°");
    public static final Parameter<Double> PHASE = Parameter.of(
            "wind.phase",
            NumberType.real(-1000, 1000).slider(0, 1),
            0.0,
            "The moment in the wind's cycle; 0 and 1 are the same");

    private Wind() {}

    public static Sway sway(Settings settings) {
        return new Sway(
                settings.get(STRENGTH),
                settings.get(PHASE),
                Sway.Mode.valueOf(settings.get(MODE).toUpperCase(Locale.ROOT)));
    }

    /** Returns whether the wind blows, and is random noise. */
    public static boolean isRandom(Settings settings) {
        return settings.get(STRENGTH) > 0 && settings.get(MODE).equals("jitter");
    }
}
