package fernery.family.plant;

import fernery.geometry.Bounds;
import fernery.model.CameraKeys;
import fernery.model.Settings;
import fernery.model.Style;
import fernery.model.UnusedKeys;
import fernery.model.Wind;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the keys of a plant that its grammar leaves with nothing to do. */
final class IdleKeys {
    private static final Pattern RANDOM = Pattern.compile("\\bn?ran *+\\(");

    /** The elevation in degrees below which the horizon is always in sight. */
    private static final double LOOKS_DOWN = 15;

    private IdleKeys() {}

    /** Marks the keys. {@code bounds} gives the plant's bounds in the picture's plane for any settings. */
    static void mark(Grammar grammar, Settings settings, Function<Settings, Bounds> bounds, UnusedKeys unused) {
        unused.markIf(!usesAngle(grammar), "every turn in the rules has an angle of its own", PlantKeys.ANGLE);
        unused.markIf(
                withoutArgument(grammar).noneMatch(command -> command.op() == Op.WIDTH),
                "the rules have no ! or # without a width",
                PlantKeys.TAPER);
        unused.markIf(grammar.allRules().noneMatch(Rule::hasContext), "no rule has a context", PlantKeys.IGNORE);
        unused.markIf(settings.get(PlantKeys.ELASTICITY) == 0, "the elasticity is 0", PlantKeys.TROPISM);
        Constants.parameters(settings)
                .forEach(constant -> unused.markIf(!Constants.isUsed(constant, settings), "no rule uses it", constant));
        if (!grammar.uses(Op.STEM, Op.STEM_EDGE)) {
            markStemless(grammar, settings, bounds, unused);
        }
        if (settings.get(CameraKeys.ELEVATION) > LOOKS_DOWN && !settings.has(Style.HORIZON)) {
            Bounds plant = bounds.apply(settings);
            double horizon = plant.extent() * CameraKeys.horizonHeight(settings.get(CameraKeys.ELEVATION));
            unused.markIf(
                    horizon > plant.center().y() + 0.6 * plant.extent(),
                    "the camera looks down, so the sky is out of sight",
                    Style.SKY,
                    Style.STARS,
                    Style.MOON);
        }

        unused.markIf(
                !isRandom(grammar, settings),
                "the rules have no ran() and no weights, so nothing is random",
                PlantKeys.SEED);
    }

    static boolean isRandom(Grammar grammar, Settings settings) {
        return grammar.allRules().anyMatch(rule -> rule.weight().isPresent())
                || PlantKeys.CODE.stream()
                        .anyMatch(key ->
                                RANDOM.matcher(settings.plain(key).toString()).find());
    }

    private static void markStemless(
            Grammar grammar, Settings settings, Function<Settings, Bounds> bounds, UnusedKeys unused) {
        unused.markIf(true, "the plant has no stems", PlantKeys.THICKNESS);
        boolean flutters = grammar.commands()
                .anyMatch(
                        command -> command.op() == Op.ORGAN && !command.organ().isRound());
        unused.markIf(!flutters, "the plant has no stems or leaves to move", Wind.STRENGTH, Wind.MODE, Wind.PHASE);
        unused.markIf(
                settings.get(PlantKeys.ELASTICITY) == 0
                        && bounds.apply(settings).equals(bounds.apply(settings.with(PlantKeys.ELASTICITY, 0.3))),
                "the plant has no stems to bend",
                PlantKeys.ELASTICITY);
    }

    static boolean usesAngle(Grammar grammar) {
        return withoutArgument(grammar)
                .anyMatch(command -> command.op().turns() && command.op() != Op.LEVEL && command.sign() != 0);
    }

    private static Stream<Command> withoutArgument(Grammar grammar) {
        return grammar.modules()
                .filter(module -> module.arguments().isEmpty())
                .map(module -> Command.of(grammar.name(module.symbol())));
    }
}
