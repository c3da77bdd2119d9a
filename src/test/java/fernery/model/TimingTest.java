package fernery.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import fernery.Fixtures;
import fernery.text.InputException;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The keys {@code pace} and {@code begin}. */
class TimingTest {
    private static List<Double> depths(int frames, String... lines) {
        Preset preset = swinging(lines);
        Animation grow = preset.animation("grow");
        return IntStream.range(0, frames)
                .mapToObj(frame ->
                        preset.at(grow, grow.timing().timeOf(frame, frames)).get(preset.growth()))
                .toList();
    }

    private static Preset swinging(String... lines) {
        return Fixtures.figure(
                "tree", "depth = 8", "[animation.grow]", "tracks = { depth = [0, 8] }", String.join("\n", lines));
    }

    @Test
    void aPaceRemapsTheTime() {
        assertThat(depths(5, "repeat = 'once'", "easing = 'linear'", "pace = [0, 0.25, 1]"))
                .containsExactly(0.0, 1.0, 2.0, 5.0, 8.0);
    }

    @Test
    void stepsIgnoreThePace() {
        assertThat(depths(9, "repeat = 'loop'", "easing = 'steps'", "pace = [0, 0.25, 1]"))
                .containsExactly(0.0, 1.0, 2.0, 3.0, 4.0, 5.0, 6.0, 7.0, 8.0);
    }

    @Test
    void theTimeOfAProgressIsTheFirstAtWhichItIsReached() {
        Timing timing = swinging("repeat = 'loop'", "easing = 'linear'", "pace = [0, 0.5, 0.5, 0.6, 1]")
                .animation("grow")
                .timing();

        assertThat(timing.timeAt(0)).isZero();
        assertThat(timing.timeAt(0.5)).isEqualTo(0.25);
        assertThat(timing.timeAt(0.8)).isCloseTo(0.875, within(1e-12));
        assertThat(timing.timeAt(1)).isEqualTo(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"[0, 0.6, 0.4, 1]", "[0.1, 1]", "[0, 0.9]", "[0, 2]", "[]", "'even'"})
    void aBadPaceIsRefusedByItsKey(String pace) {
        assertThatThrownBy(() -> swinging("pace = " + pace))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("animation.grow.pace");
    }

    @Test
    void aRecordingCanBeginOnTheFinishedFigure() {
        String timing = "seconds = 10\nhold = 2\neasing = 'linear'\nbegin = 'finished'\n";
        List<Double> bounce = depths(10, timing, "repeat = 'bounce'");

        assertThat(bounce).map(Math::round).containsExactly(8L, 8L, 8L, 6L, 4L, 2L, 0L, 2L, 4L, 6L);
        assertThat(depths(5, timing, "repeat = 'loop'")).map(Math::round).containsExactly(8L, 8L, 2L, 4L, 6L);
        assertThat(depths(2, timing, "repeat = 'once'")).containsExactly(0.0, 8.0);
    }
}
