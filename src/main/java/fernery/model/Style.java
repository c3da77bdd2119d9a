package fernery.model;

import fernery.color.Colors;
import fernery.color.Palette;
import fernery.color.Palettes;
import fernery.color.Ramp;
import fernery.geometry.Point;
import java.util.List;
import java.util.Set;

/** The {@code [style]} keys that families share. A family lists those that it supports, and may add its own. */
public final class Style {
    public static final Parameter<Integer> BACKGROUND =
            Parameter.of("style.background", new Types.Color(), 0xff10141c, "The colour behind the figure");
    public static final Parameter<Palette> PALETTE =
            Parameter.of("style.palette", new Types.Swatches(), Palettes.parse("Aurora"), "The figure's colours");
    public static final Parameter<Double> COLORS = Parameter.of(
                    "style.colors",
                    NumberType.whole(1, 256).slider(1, 12),
                    8.0,
                    "Use only the palette's first so many colours")
            .optional();
    public static final Parameter<Double> SHUFFLE = Parameter.of(
            "style.shuffle",
            NumberType.whole(0, 1e9).slider(0, 20),
            0.0,
            "Each number is another order of the colours; 0 keeps the palette's");
    public static final Parameter<Boolean> REVERSE =
            Parameter.flag("style.reverse", false, "Run through the colours backwards");
    public static final Parameter<Double> COLOR_OFFSET = Parameter.of(
            "style.color-offset",
            NumberType.real(-1000, 1000).slider(0, 1),
            0.0,
            "Slides the colours along; 0 and 1 are the same");
    public static final Parameter<String> TITLE =
            Parameter.of("style.title", new Types.Text(false), "", "Text drawn above the figure");

    public static final Parameter<Boolean> TITLE_PLATE = Parameter.flag(
                    "style.title-plate",
                    false,
                    "Lay the title on a patch of the background, so that it can be read over the figure")
            .when(settings -> !settings.get(TITLE).isBlank(), "there is no title");
    public static final Parameter<Boolean> CAPTION =
            Parameter.flag("style.caption", false, "Show the depth and the count under the figure");
    public static final Parameter<Integer> TEXT_COLOR = Parameter.of(
                    "style.text-color",
                    new Types.Color(),
                    Colors.WHITE,
                    "The colour of the title and the caption; by default it suits the background")
            .optional()
            .when(settings -> settings.get(CAPTION) || !settings.get(TITLE).isBlank(), "there is no title or caption");
    public static final Parameter<Double> LINE_WIDTH = thickness("style.line-width", 1.5, "Width of lines");
    public static final Parameter<Double> DOT_SIZE = thickness("style.dot-size", 1.5, "Diameter of dots");
    public static final Parameter<Double> TRACE =
            Parameter.real("style.trace", 1, 0, 1, "How much of the figure has been drawn, stroke by stroke");

    public static final Parameter<Double> TAPER =
            Parameter.real("style.taper", 1, 0.3, 1, "Width of a branch relative to one that sprouted a step earlier");
    public static final Parameter<Double> ROUND = Parameter.real("style.round", 0, 0, 1, "How far corners are rounded");
    public static final Parameter<Double> GHOST =
            Parameter.real("style.ghost", 0, 0, 1, "The opacity of the depth before, drawn underneath");
    public static final Parameter<Integer> OUTLINE = Parameter.of(
                    "style.outline", new Types.Color(), 0x80ffffff, "The colour of the polygons' edges")
            .optional();
    public static final Parameter<Double> SAMPLES =
            Parameter.of("style.samples", NumberType.whole(1, 8).slider(1, 4), 2.0, "Samples along a pixel's side");

    public static final Parameter<Integer> SKY = Parameter.of(
                    "style.sky",
                    new Types.Color(),
                    0xff27408b,
                    "The colour at the top, which fades to the background at the horizon")
            .optional();
    public static final Parameter<Integer> GROUND = Parameter.of(
                    "style.ground", new Types.Color(), 0xff2c3a2a, "The colour below the horizon")
            .optional();
    public static final Parameter<Double> STARS =
            Parameter.of("style.stars", NumberType.whole(0, 10_000).slider(0, 1000), 0.0, "Stars behind the figure");
    public static final Parameter<Double> HORIZON = Parameter.of(
                    "style.horizon",
                    NumberType.real(-1e6, 1e6).slider(-2, 2),
                    0.0,
                    "The y at which the ground ends and the stars begin")
            .optional()
            .when(
                    settings -> settings.get(STARS) > 0 || settings.has(GROUND) || settings.has(SKY),
                    "there is no sky, ground or star");
    public static final Parameter<Point> MOON = Parameter.of(
                    "style.moon", new Types.Pair(), Point.ORIGIN, "Where a moon stands, in figure units")
            .optional();
    public static final Parameter<Double> MOON_RADIUS = Parameter.of(
                    "style.moon-radius",
                    NumberType.real(1e-6, 1e6).slider(0.05, 5).scaled(Scale.GEOMETRIC),
                    0.5,
                    "The moon's radius in figure units; by default it suits the figure")
            .optional()
            .when(settings -> settings.has(MOON), "there is no moon");

    /** The keys that rearrange the palette's colours. */
    public static final List<Parameter<?>> ARRANGEMENT = List.of(COLORS, SHUFFLE, REVERSE, COLOR_OFFSET);

    /** The keys that every family has. */
    static final List<Parameter<?>> COMMON = List.of(
            BACKGROUND, PALETTE, COLORS, SHUFFLE, REVERSE, COLOR_OFFSET, TITLE, TITLE_PLATE, CAPTION, TEXT_COLOR);

    /** The keys of every family that has {@link Capability#SCENERY}. */
    static final List<Parameter<?>> SCENERY = List.of(SKY, GROUND, STARS, HORIZON, MOON, MOON_RADIUS);

    private Style() {}

    /** Declares {@code style.color-by} with a family's own options. */
    public static Parameter<String> colorBy(String... options) {
        return Parameter.choice("style.color-by", "What picks each shape's colour", options);
    }

    /** Returns a line's width in points after this many steps of tapering. Tapering stops at a width of 1. */
    public static double taperedWidth(Settings settings, double steps) {
        double width = settings.get(LINE_WIDTH);
        return Math.max(Math.min(width, 1), width * Math.pow(settings.get(TAPER), Math.max(0, steps)));
    }

    /** Returns the ARGB colour for titles and captions. The default contrasts with the background. */
    public static int textColor(Settings settings) {
        int background = settings.get(BACKGROUND);
        boolean onDark = Colors.alpha(background) > 127 && Colors.luma(background) < 0.5;
        return settings.find(TEXT_COLOR).orElse(onDark ? 0xffeef1f6 : 0xff1c2230);
    }

    /** Fades a fill colour according to {@link #TRACE}, so that it appears only as the traced outline closes. */
    public static int traced(int fill, Settings settings) {
        return Colors.faded(fill, Math.pow(settings.get(TRACE), 12));
    }

    /** Returns the palette as a colour ramp, truncated, shuffled, reversed and offset as the settings specify. */
    public static Ramp ramp(Settings settings) {
        Palette palette = settings.get(PALETTE);
        if (settings.has(COLORS)) {
            palette = palette.first(settings.whole(COLORS));
        }
        if (settings.whole(SHUFFLE) != 0) {
            palette = palette.shuffled(settings.whole(SHUFFLE));
        }
        return new Ramp(settings.get(REVERSE) ? palette.reversed() : palette, settings.get(COLOR_OFFSET));
    }

    /** Returns the settings with exactly these colours, and so without the keys that would rearrange them. */
    public static Settings withPalette(Settings settings, Palette palette) {
        return settings.copying(ARRANGEMENT, Settings.NONE).with(PALETTE, palette);
    }

    /** Marks the keys that the palette or the background leaves with nothing to do. */
    static void markUnused(Settings settings, UnusedKeys unused) {
        List<Integer> all = settings.get(PALETTE).colors();
        Palette used = settings.get(PALETTE).first(settings.has(COLORS) ? settings.whole(COLORS) : all.size());
        unused.markIf(Set.copyOf(all).size() == 1, "the palette has one colour", COLORS);
        unused.markIf(
                Set.copyOf(used.colors()).size() == 1,
                "the figure has one colour",
                SHUFFLE,
                REVERSE,
                COLOR_OFFSET,
                colorBy("any"));
        unused.markIf(
                settings.whole(SHUFFLE) == 0 && used.reversed().equals(used),
                "the palette is the same in both directions",
                REVERSE);
        // Small seeds of java.util.Random all leave two colours in their order.
        unused.markIf(
                used.colors().size() == 2
                        && used.shuffled(settings.whole(SHUFFLE)).equals(used),
                "two colours have only one other order, which reverse gives",
                SHUFFLE);
        unused.markIf(Colors.alpha(settings.get(BACKGROUND)) == 0, "the background is transparent", SKY, GROUND);
    }

    /** Marks the background if a field covers all of it, and no text takes its colour from it. */
    public static void markCovered(boolean covered, Settings settings, UnusedKeys unused) {
        boolean opaque = settings.get(PALETTE).colors().stream().allMatch(color -> Colors.alpha(color) == 255);
        unused.markIf(
                covered && opaque && !TEXT_COLOR.appliesTo(settings),
                "the figure covers the whole picture",
                BACKGROUND);
    }

    private static Parameter<Double> thickness(String key, double fallback, String what) {
        return Parameter.of(
                        key,
                        NumberType.real(0.01, 500).slider(0.3, 40).scaled(Scale.GEOMETRIC),
                        fallback,
                        what + ", in a picture whose shorter side is 1000 pixels")
                .in("px");
    }
}
