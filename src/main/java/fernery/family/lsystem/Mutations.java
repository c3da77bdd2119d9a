package fernery.family.lsystem;

import fernery.model.Mutator;
import fernery.model.Settings;
import fernery.model.Style;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.random.RandomGenerator;

/** Makes random changes to an L-system that are likely to look good. */
final class Mutations {
    private Mutations() {}

    /** Changes the angle. In a leap, a curve becomes a random island instead, and a random plant gets another seed. */
    static Settings of(Settings settings, boolean curve, Mutator mutator) {
        Settings varied = mutator.scaled(settings, LSystem.ANGLE, curve ? 0.12 : 0.5);
        Grammar grammar = new Grammar(LSystem.source(settings));
        if (curve && (!grammar.turns() || mutator.leaps())) {
            varied = island(settings, mutator.random());
        } else if (grammar.isRandom() && mutator.leaps()) {
            varied = mutator.reseeded(varied);
        }
        int depth = DepthLimits.deepest(
                new Grammar(LSystem.source(varied)), varied.whole(LSystem.DEPTH), DepthLimits.PREVIEW_SYMBOLS);
        return varied.with(LSystem.DEPTH, (double) depth);
    }

    /**
     * Returns settings for a random Koch island: a regular polygon whose sides are replaced by a random path. The path
     * is symmetric about its middle, and ends well ahead of where it starts.
     */
    private static Settings island(Settings settings, RandomGenerator random) {
        int sides = new int[] {3, 4, 4, 5, 6}[random.nextInt(5)];
        int turnsInCircle = sides == 3 ? 6 : sides;
        int[] headings;
        double headway;
        do {
            headings = random.ints(random.nextInt(2, 5), -1, 2).toArray();
            headway = headway(headings, turnsInCircle);
        } while (headway < 1.1 || headway > 0.82 * headings.length);
        StringBuilder rule = new StringBuilder("F -> ");
        int facing = 0;
        for (int i = 0; i < 2 * headings.length; i++) {
            // The second half mirrors the first, so the path ends on the line it began on.
            int heading = i < headings.length ? headings[i] : -headings[2 * headings.length - 1 - i];
            rule.append(turns(heading - facing)).append('F');
            facing = heading;
        }
        String corner = turns(-turnsInCircle / sides);
        return settings.with(LSystem.AXIOM, String.join(corner, Collections.nCopies(sides, "F")))
                .with(LSystem.RULES, List.of(rule + turns(-facing)))
                .with(LSystem.ANGLE, 360.0 / turnsInCircle)
                .with(LSystem.DEPTH, Math.floor(Math.log(130) / Math.log(2 * headway)))
                .with(LSystem.STEADY, true)
                .with(Style.LINE_WIDTH, 2.0)
                .without(LSystem.DRAW);
    }

    /** Returns the distance along the x axis covered by unit steps with these headings, given in turns. */
    private static double headway(int[] headings, int turnsInCircle) {
        return Arrays.stream(headings)
                .mapToDouble(heading -> Math.cos(2 * Math.PI * heading / turnsInCircle))
                .sum();
    }

    private static String turns(int count) {
        return (count > 0 ? "+" : "-").repeat(Math.abs(count));
    }
}
