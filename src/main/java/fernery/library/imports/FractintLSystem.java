package fernery.library.imports;

import fernery.color.Palettes;
import fernery.family.Families;
import fernery.family.lsystem.LSystem;
import fernery.figure.Bounds;
import fernery.figure.Drawing;
import fernery.figure.Point;
import fernery.model.Preset;
import fernery.model.Settings;
import fernery.model.Style;
import fernery.text.InputException;
import fernery.text.Numbers;
import fernery.text.Spelling;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Makes a preset of an entry in a {@code .l} file, with a depth and a look that suit it. */
final class FractintLSystem {
    private static final Pattern KEYWORD = Pattern.compile("(?is)(angle|axiom)\\s*+=?\\s*+(.*)");

    /** Segments that fill a picture without clogging it. */
    private static final double ENOUGH = 7000;

    private static final double STEPS_ACROSS = 400;

    /** The depth is raised no further than the first, unless the figure is still too sparse to show much. */
    private static final int DEEP = 14;

    private static final int DEEPEST = 60;

    private FractintLSystem() {}

    static Preset preset(FractintEntry entry) {
        Map<String, String> keywords = new HashMap<>();
        List<String> rules = new ArrayList<>();
        for (String line : entry.lines()) {
            Matcher keyword = KEYWORD.matcher(line);
            if (keyword.matches()) {
                keywords.put(keyword.group(1).toLowerCase(Locale.ROOT), keyword.group(2));
            } else {
                rules.add(line);
            }
        }
        String axiom = keywords.get("axiom");
        if (axiom == null) {
            throw new InputException("it has no Axiom line");
        }
        String all = (axiom + String.join("", rules)).toUpperCase(Locale.ROOT);
        Settings settings = Settings.NONE
                .with(LSystem.DIALECT, "fractint")
                .with(LSystem.AXIOM, axiom)
                .with(LSystem.RULES, rules)
                .with(LSystem.ANGLE, angle(keywords.get("angle"), all))
                .with(LSystem.STEADY, !all.contains("["))
                .with(LSystem.DEPTH, 0.0);
        Preset preset =
                deepened(new Preset(entry.metadata(), Families.named("l-system"), settings, List.of()).checked());
        return styled(preset, Pattern.compile("[C<>][0-9]").matcher(all).find());
    }

    private static double angle(@Nullable String written, String symbols) {
        if (written == null) {
            if (symbols.matches("(?s).*[-+|].*")) {
                throw new InputException("it turns, but has no Angle line");
            }
            return 90;
        }
        double turns = Numbers.parse(written).orElse(0);
        if (Math.abs(turns) < 1) {
            throw new InputException("Angle must be the number of turns in a circle, not " + Spelling.quote(written));
        }
        return 360 / turns;
    }

    private static Preset deepened(Preset start) {
        Preset best = start;
        double shown = drawing(start).count();
        // A sparse figure, such as a dust, runs out of pixels sooner.
        double enough = Math.min(
                ENOUGH, Math.pow(STEPS_ACROSS, drawing(start).dimension().orElse(2)));
        for (int depth = 1; depth <= DEEP || (depth <= DEEPEST && shown < enough / 20); depth++) {
            Preset deeper = start.with(LSystem.DEPTH, (double) depth);
            double count;
            try {
                count = drawing(deeper.checked()).count();
            } catch (InputException pastALimit) {
                break;
            }
            // Overshoot only where this depth would leave almost nothing to see.
            if (count > (shown < enough / 30 ? 6 * enough : enough) && shown > 0) {
                break;
            }
            if (count > shown) {
                best = deeper;
                shown = count;
            }
        }
        return best;
    }

    private static Preset styled(Preset preset, boolean colored) {
        Drawing drawing = drawing(preset);
        Bounds bounds = drawing.bounds();
        Preset styled = preset.with(
                Style.LINE_WIDTH, Math.rint(10 * Math.max(1.5, Math.min(6, 170 / Math.sqrt(drawing.count())))) / 10);
        // A branching figure that stands on its starting point is a plant: it is turned upright, by right angles.
        boolean plant = !preset.get(LSystem.STEADY) && bounds.center().distance(Point.ORIGIN) > 0.28 * bounds.extent();
        if (plant) {
            double bearing = Math.toDegrees(
                    Math.atan2(bounds.center().y(), bounds.center().x()));
            styled = styled.with(
                    LSystem.HEADING, bounds.bottom() > -0.05 * bounds.height() ? 0 : 90 - 90 * Math.rint(bearing / 90));
        }
        return styled.with(LSystem.COLOR_BY, colored ? "index" : plant ? "level" : "order")
                .with(
                        Style.PALETTE,
                        colored
                                ? Palettes.parse("Prism")
                                : plant ? Palettes.parse("Frond") : DefaultPalettes.palette(preset.name()));
    }

    private static Drawing drawing(Preset preset) {
        return (Drawing) preset.figure();
    }
}
