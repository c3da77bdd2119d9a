package fernery.concurrent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fernery.Fixtures;
import fernery.compose.Composition;
import fernery.export.Notices;
import fernery.model.Size;
import fernery.render.Renderer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProgressTest {
    private long seconds;
    private final Countdown countdown = new Countdown(() -> seconds * 1_000_000_000);

    @Test
    void theTimeLeftComesFromTheRateSinceTheFirstReport() {
        countdown.advance(500, 1000);
        assertThat(countdown.describe(", ")).isEqualTo("50%");
        seconds = 6;
        countdown.advance(505, 1000);
        // Five units in six seconds, and 495 to go.
        assertThat(countdown.describe(", ")).isEqualTo("50%, 10 min left");
    }

    @Test
    void aLongJobIsSeenToMoveAndAStageStartsAgain() {
        countdown.begin("preparing");
        countdown.advance(9, 10);
        assertThat(countdown.describe(" ")).isEqualTo("preparing 90%");
        seconds = 100;
        countdown.begin("");
        countdown.advance(0, 1000);
        seconds = 110;
        countdown.advance(2, 1000);
        assertThat(countdown.describe(" ")).isEqualTo("0.2% 1 h 23 min left");
    }

    @Test
    void aStepCountsForItsWorthHoweverMuchIsReported() {
        Notices notices = new Notices();
        WorkMeter meter = new WorkMeter(notices, 1, 10);
        WorkMeter.Step step = meter.step(4);
        step.advance(0.25);
        step.reach(0.5);
        step.advance(0.25);
        step.advance(3);
        step.reach(1);
        assertThat(notices.shares).containsExactly(0.1, 0.2, 0.3, 0.5);
    }

    /** The picture is a single band, so without reports from its painter it would jump from nothing to everything. */
    @ParameterizedTest
    @ValueSource(strings = {"dragon-curve", "barnsley-fern", "acacia", "seahorse-valley", "glass-nautilus"})
    void everyKindOfPictureReportsAllOfItsWorkInSteps(String id) {
        List<Double> shares = Collections.synchronizedList(new ArrayList<>());
        Composition.of(Fixtures.preset(id), new Size(192, 128)).render(new Renderer(2).reportingTo(shares::add));
        assertThat(shares).hasSizeGreaterThanOrEqualTo(4).allMatch(share -> share < 0.5);
        assertThat(shares.stream().mapToDouble(share -> share).sum()).isCloseTo(1, within(1e-9));
    }
}
