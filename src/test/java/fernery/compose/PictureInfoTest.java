package fernery.compose;

import static org.assertj.core.api.Assertions.assertThat;

import fernery.Fixtures;
import fernery.model.Preset;
import fernery.model.Size;
import org.junit.jupiter.api.Test;

class PictureInfoTest {
    @Test
    void aPreviewKnowsWhereTheCameraEndsInTheFullPicture() {
        Preset spruce = Fixtures.preset("spruce");
        Size size = new Size(48, 36);
        Composition seedling = Composition.of(spruce.at(spruce.animation("grow"), 0.2), size);

        PictureInfo preview = PictureInfo.of(seedling.resampled(new Size(17, 13)));

        assertThat(preview.framing().finalView())
                .hasValue(Composition.of(spruce, size).viewport().view());
    }
}
