package fernery.gallery.picture;

import static org.assertj.core.api.Assertions.assertThat;

import fernery.Fixtures;
import fernery.compose.Composition;
import fernery.model.Size;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DynamicResolutionTest {
    private static final Composition PLANT = Composition.of(Fixtures.preset("crozier"), new Size(400, 400));

    private final DynamicResolution resolution = new DynamicResolution();

    private int widthAfter(double seconds, DynamicResolution.Steadiness steadiness) {
        resolution.coarseSize(PLANT);
        IntStream.range(0, 40).forEach(frame -> resolution.took(seconds, 0.016, PLANT, steadiness));
        return resolution.coarseSize(PLANT).width();
    }

    @Test
    void aSlowPlantStaysSharpOnlyIfTheCacheCanTakeOver() {
        assertThat(widthAfter(0.3, DynamicResolution.Steadiness.KEEP_SHARP)).isEqualTo(400);
        assertThat(widthAfter(0.3, DynamicResolution.Steadiness.FREE)).isLessThan(400);
    }

    @Test
    void aCoarsePlantStaysCoarseWhileTheCacheFills() {
        widthAfter(1, DynamicResolution.Steadiness.KEEP_EITHER);

        assertThat(widthAfter(0.001, DynamicResolution.Steadiness.KEEP_EITHER)).isLessThan(400);
        assertThat(widthAfter(0.001, DynamicResolution.Steadiness.FREE)).isEqualTo(400);
    }
}
