package fernery.gallery.picture;

import static org.assertj.core.api.Assertions.assertThat;

import fernery.model.Size;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FrameImageTest {
    @ParameterizedTest
    @ValueSource(doubles = {1.4, 2, 2.8, 4, 5.6, 8})
    void onlyAPreviewOfTheSameShapeIsEnlarged(double divisor) {
        Size betweenPanels = new Size(777, 675);
        Size preview = betweenPanels.scaled(1 / divisor);

        assertThat(FrameImage.isPreviewOf(preview, betweenPanels)).isTrue();
        assertThat(FrameImage.isPreviewOf(preview, new Size(1050, 675))).isFalse();
        assertThat(FrameImage.isPreviewOf(preview, preview)).isFalse();
    }
}
