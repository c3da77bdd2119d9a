package fernery.importer.lsystem;

import fernery.color.Palettes;
import fernery.family.lsystem.LSystem;
import fernery.figure.VectorFigure;
import fernery.geometry.Affine;
import fernery.geometry.Bounds;
import fernery.geometry.Point;
import fernery.importer.format.DefaultPalettes;
import fernery.model.Preset;
import fernery.model.Style;
import fernery.text.InputException;
import fernery.text.Numbers;

/** Chooses a suitable depth, orientation and style for an imported L-system. */
public final class LSystemLook {

    /** The number of segments that fills a picture without crowding it. */
    private static final double ENOUGH = 7000;

    /** The most steps that can be told apart across a picture. It limits the segments of a low-dimensional figure. */
    private static final double STEPS_ACROSS = 400;

    /** The usual limit on the depth. A figure that is still very sparse may go on to {@link #DEEPEST}. */
    private static final int DEEP = 14;

    private static final int DEEPEST = 60;

    /** The most symbols that the turtle can walk quickly, for a figure that can only be measured by walking it. */
    private static final double QUICK = 3e6;

    private LSystemLook() {}

    /** Returns the preset at the greatest depth that looks good. The argument must be a valid preset at depth 0. */
    public static Preset deepened(Preset start) {
        Preset best = start;
        double shown = drawing(start).count();
        // A figure of low dimension, such as a dust, reaches pixel-sized detail with fewer segments.
        double enough = Math.min(
                ENOUGH, Math.pow(STEPS_ACROSS, drawing(start).dimension().orElse(2)));
        for (int depth = 1; depth <= DEEP || (depth <= DEEPEST && shown < enough / 20); depth++) {
            Preset deeper = start.with(LSystem.DEPTH, (double) depth);
            double count = isQuick(deeper) ? drawing(deeper).count() : Double.POSITIVE_INFINITY;
            // Allow up to 6 times too many segments if stopping here would leave almost nothing to see.
            if (Double.isInfinite(count) || (count > (shown < enough / 30 ? 6 * enough : enough) && shown > 0)) {
                break;
            }
            if (count > shown) {
                best = deeper;
                shown = count;
            }
        }
        // The steady setting mirrors alternate depths of some curves. Prefer a depth that is not mirrored.
        Preset before = best.with(LSystem.DEPTH, Math.max(0, best.get(LSystem.DEPTH) - 1));
        return isMirrored(best) && !isMirrored(before) ? before : best;
    }

    /** Returns whether the preset is within the size limits and can be measured quickly. */
    public static boolean isQuick(Preset preset) {
        return InputException.attempt(
                        () -> family(preset).walkedSymbols(preset.checked().settings()) < QUICK
                                && drawing(preset).count() >= 0)
                .orElse(false);
    }

    /** Returns whether the figure looks like a plant: it branches, and its starting point is far from its centre. */
    public static boolean isPlant(Preset preset) {
        Bounds bounds = drawing(preset).bounds();
        return preset.family().growsOutward(preset.settings())
                && bounds.center().distance(Point.ORIGIN) > 0.28 * bounds.extent();
    }

    /**
     * Returns the preset with a line width and colours, and with the orientation and handedness that its rules give. A
     * plant is tapered, and rotated by right angles to stand upright.
     *
     * @param indexed whether to colour by the colour indices in the rules
     */
    public static Preset styled(Preset plain, boolean indexed) {
        Preset preset = isMirrored(plain) ? plain.with(LSystem.STEADY, false) : plain;
        boolean plant = isPlant(preset);
        double width = Math.max(1.5, Math.min(6, 170 / Math.sqrt(drawing(preset).count())));
        if (plant) {
            // Taper from a stem at most 9 wide to twigs a little thinner than a curve's line would be.
            double levels = Math.max(1, preset.get(LSystem.DEPTH));
            double taper = Math.ceil(100 * Math.max(0.8, Math.pow(0.85 * width / 9, 1 / levels))) / 100;
            preset = preset.with(Style.TAPER, taper);
            width *= 0.85 / Math.pow(taper, levels);
        }
        return preset.with(LSystem.HEADING, heading(preset, plant))
                .with(Style.LINE_WIDTH, Numbers.roundToPlaces(width, 1))
                .with(LSystem.COLOR_BY, indexed ? "index" : plant ? "level" : "order")
                .with(
                        Style.PALETTE,
                        indexed
                                ? Palettes.parse("Prism")
                                : plant ? Palettes.parse("Frond") : DefaultPalettes.palette(preset.name()));
    }

    private static double heading(Preset preset, boolean plant) {
        if (plant && !preset.settings().has(LSystem.HEADING)) {
            Bounds bounds = drawing(preset).bounds();
            double bearing = Math.toDegrees(
                    Math.atan2(bounds.center().y(), bounds.center().x()));
            return bounds.bottom() > -0.05 * bounds.height() ? 0 : 90 - 90 * Math.rint(bearing / 90);
        }
        // Undo the rotation that the steady setting gives this depth, which would leave a square tilted.
        Affine placement = family(preset).placement(preset.settings());
        double turn = Math.toDegrees(Math.atan2(placement.c(), placement.a()));
        return Numbers.roundToPlaces((preset.get(LSystem.HEADING) - turn) % 360, 9);
    }

    private static boolean isMirrored(Preset preset) {
        return family(preset).placement(preset.settings()).determinant() < 0;
    }

    private static LSystem family(Preset preset) {
        return (LSystem) preset.family();
    }

    private static VectorFigure drawing(Preset preset) {
        return preset.figure().shapes().orElseThrow();
    }
}
