package fernery.pacing;

import static org.assertj.core.api.Assertions.assertThat;

import fernery.Fixtures;
import fernery.library.PresetWriter;
import fernery.model.Animation;
import fernery.model.Preset;
import fernery.model.Track;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PacingTest {
    private static Animation grow(Preset preset) {
        return Pacing.paced(preset, preset.animation("grow"));
    }

    /** The depth or count in each frame of the way out, at 30 frames a second. */
    private static List<Double> stages(Preset preset) {
        Animation grow = grow(preset);
        return IntStream.rangeClosed(0, (int) Math.ceil(30 * Fixtures.secondsOut(grow)))
                .mapToObj(frame ->
                        preset.at(grow, frame / 30.0 / grow.timing().seconds()).get(preset.growth()))
                .toList();
    }

    @ParameterizedTest
    @CsvSource({"dragon-curve, 0", "koch-snowflake, 0", "sierpinski-triangle, 0", "hilbert-curve, 1", "mandelbrot, 5"})
    void eachOfTheFirstDepthsStaysLongEnoughToBeRead(String id, int first) {
        List<Double> stages = stages(Fixtures.preset(id));

        for (int depth = first; depth < first + 3; depth++) {
            double whole = depth;
            assertThat(stages)
                    .as("the frames from depth %d to the next", depth)
                    .filteredOn(stage -> stage >= whole && stage < whole + 1)
                    .hasSizeGreaterThanOrEqualTo(14);
        }
        assertThat(stages).filteredOn(stage -> stage == first + 1).as("a rest").hasSizeGreaterThanOrEqualTo(5);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"dragon-curve", "douady-rabbit", "crozier", "dla-coral", "barnsley-fern", "heighway-dragon"})
    void growthOnlyRisesAndEndsOnTheStillPicture(String id) {
        Preset preset = Fixtures.preset(id);

        assertThat(stages(preset)).isSorted().endsWith(preset.get(preset.growth()));
        assertThat(Fixtures.pixels(preset.at(grow(preset), 0.5), 90, 60)).isEqualTo(Fixtures.pixels(preset, 90, 60));
    }

    @Test
    void aFadingBackgroundLeavesTimeForTheRabbitsFirstDepths() {
        List<Double> stages = stages(Fixtures.preset("douady-rabbit"));

        assertThat(stages).filteredOn(stage -> stage >= 2 && stage < 3).hasSizeGreaterThanOrEqualTo(14);
        assertThat(stages).filteredOn(stage -> stage >= 3 && stage < 9).hasSizeGreaterThanOrEqualTo(14);
    }

    @Test
    void aCloseUpStartsWhereItsFirstPointsHaveEscaped() {
        Preset valley = Fixtures.preset("seahorse-valley");
        double[] counts = Fixtures.levels(valley, 96, 72);
        Arrays.sort(counts);

        assertThat(stages(valley).get(0)).isBetween(counts[0], counts[counts.length / 5] + 1);
    }

    @Test
    void aStartThatTheUserChoseIsKept() {
        Preset valley = Fixtures.preset("seahorse-valley");
        Animation chosen = valley.animation("grow").withTrack(Track.through(valley.growth(), List.of(2.0, 300.0)));

        Animation paced = Pacing.pacedFromItsStart(valley, chosen);

        assertThat(paced.tracks()).isEqualTo(chosen.tracks());
        assertThat(paced.timing().pace()).isPresent();
    }

    @ParameterizedTest
    @ValueSource(strings = {"animation.grow.tracks.figure.depth=[5,1000]", "animation.grow.pace=[0,1]"})
    void anAnimationThatIsSpeltOutPlaysAsWritten(String assignment) {
        Preset valley = Fixtures.preset("seahorse-valley", assignment);

        assertThat(grow(valley)).isEqualTo(valley.animation("grow"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"koch-snowflake", "douady-rabbit", "autumn-oak"})
    void thePacedAnimationSurvivesToml(String id) {
        Preset preset = Fixtures.preset(id);
        Preset stored = Fixtures.toml(PresetWriter.toml(preset.with(grow(preset))));

        assertThat(stored.animation("grow")).isEqualTo(grow(preset));
    }

    @ParameterizedTest
    @ValueSource(strings = {"0", "0.3", "1", "1.5", "2", "3", "4.2"})
    void aFigureOfFewDepthsIsPacedToo(String depth) {
        for (String id : List.of("koch-snowflake", "mandala-lotus", "crozier", "mandelbrot", "newton-cubic")) {
            assertThat(stages(Fixtures.preset(id, "depth=" + depth)))
                    .as(id)
                    .isSorted()
                    .endsWith(Double.valueOf(depth));
        }
    }

    @Test
    void titlesAndStarsDoNotCountAsSomethingToSee() {
        Preset plain = Fixtures.preset("mandala-lotus");
        Preset dressed = Fixtures.with(plain, "style.title=Lotus", "style.caption=true", "style.stars=300");

        assertThat(stages(dressed)).startsWith(2.0).isEqualTo(stages(plain));
    }
}
