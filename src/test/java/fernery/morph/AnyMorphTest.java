package fernery.morph;

import static org.assertj.core.api.Assertions.assertThat;

import fernery.Fixtures;
import fernery.family.Families;
import fernery.library.BundledPresets;
import fernery.library.Entry;
import fernery.model.Family;
import fernery.model.Preset;
import fernery.model.Size;
import fernery.model.ViewKeys;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;

/** What must hold for the morph between any two presets. */
@net.jqwik.api.Tag("slow")
class AnyMorphTest {
    private static final int STEPS = 12;

    /** One frame of a transition of two seconds, at 30 frames a second. */
    private static final double FRAME = 1.0 / 60;

    private static List<String> idsOf(Family family) {
        return BundledPresets.all().stream()
                .filter(entry -> entry.preset().family().equals(family))
                // The deepest zooms take seconds for each frame. FlightPathTest follows the camera down to them.
                .filter(entry -> ViewKeys.roughWidth(entry.preset().settings()).log2() > -100)
                .map(Entry::id)
                .toList();
    }

    private static Arbitrary<List<String>> families() {
        return Arbitraries.of(Families.all().stream()
                .map(AnyMorphTest::idsOf)
                .filter(ids -> !ids.isEmpty())
                .toList());
    }

    /** Every family is equally likely, and half the pairs are within one, where most kinds of morph are. */
    @Provide
    Arbitrary<List<String>> pairs() {
        return Arbitraries.oneOf(
                families().flatMap(Arbitraries::of).list().ofSize(2),
                families().flatMap(ids -> Arbitraries.of(ids).list().ofSize(2)));
    }

    @Property(seed = "32", tries = 60, shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
    void aMorphJoinsItsTwoPicturesWithNoEmptyFrameAndNoJump(@ForAll("pairs") List<String> pair) {
        check(pair.get(0), pair.get(1));
    }

    /** Blending the maps would give a line, bounds that jump, and a few specks. */
    @Example
    void soDoTheHardestPairs() {
        check("heighway-dragon", "dragon-from-a-triangle");
        check("maple-leaf", "sea-dragon");
        check("silk-scarf", "chameleon-tail");
    }

    static void check(String first, String last) {
        Preset from = Fixtures.preset(first);
        Preset to = Fixtures.preset(last);
        MorphFrames frames = new MorphFrames(from, to);
        Size size = MorphFrames.SIZE;

        assertThat(frames.at(0)).as("the first frame").isEqualTo(Fixtures.pixels(from, size.width(), size.height()));
        assertThat(frames.at(1)).as("the last frame").isEqualTo(Fixtures.pixels(to, size.width(), size.height()));
        double frame = FRAME * 2 / Math.max(2, Morphs.flightSeconds(from, to));
        assertThat(frames.change(0, frame)).as("the change in the first frame").isLessThan(4);
        assertThat(frames.change(1 - frame, 1))
                .as("the change in the last frame")
                .isLessThan(4);
        double least = Math.min(0.02, Math.min(frames.ink(0), frames.ink(1)) / 4);
        for (int step = 1; step < STEPS; step++) {
            assertThat(frames.ink((double) step / STEPS))
                    .as("the ink at step " + step)
                    .isGreaterThan(least);
        }
        assertThat(frames.largestJump(STEPS, 22)).as("the largest jump").isLessThan(2);
    }
}
