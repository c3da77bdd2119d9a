package fernery.playback;

import static org.assertj.core.api.Assertions.assertThat;

import fernery.Fixtures;
import fernery.Images;
import fernery.color.Colors;
import fernery.compose.Composition;
import fernery.compose.PictureInfo;
import fernery.concurrent.ParallelFor;
import fernery.model.Animation;
import fernery.model.Preset;
import fernery.model.Size;
import fernery.pacing.Pacing;
import fernery.render.Renderer;
import fernery.render.frame.Frame;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CachedFrameTest {
    /** Three strips, of which the last is not a whole number of blocks. */
    private static final Size SIZE = new Size(1501, 203);

    private static Preset preset(String words) {
        List<String> parts = List.of(words.split(" "));
        return Fixtures.preset(parts.get(0), parts.stream().skip(1).toArray(String[]::new));
    }

    private static CachedFrame stored(Composition picture, Frame frame) {
        return CachedFrame.parse(
                picture.preset(), false, CachedFrame.encode(PictureInfo.of(picture), frame, new ParallelFor(3)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"crozier", "julia-voyage", "barnsley-fern", "dragon-curve style.background=transparent"})
    void compressionKeepsAPeakSignalToNoiseRatioOf36Decibels(String words) {
        Composition picture = Composition.of(preset(words), SIZE);
        Frame frame = picture.render(new Renderer());

        int[] decoded = stored(picture, frame).decode(new Renderer()).pixels();

        assertThat(20 * Math.log10(255 / Images.error(decoded, frame.pixels()))).isGreaterThan(36);
        assertThat(Arrays.stream(decoded).allMatch(pixel -> (pixel >> 8 & 255) <= Colors.alpha(pixel)))
                .as("premultiplied")
                .isTrue();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"koch-snowflake", "lily-pond", "crozier depth=3 view.fit=follow", "mandelbrot view.rotation=30"})
    void whatIsKnownOfAPictureComesBackExactly(String words) {
        Composition picture = Composition.of(preset(words), new Size(1, 1));

        assertThat(stored(picture, new Frame(picture.size(), new int[1])).info())
                .isEqualTo(PictureInfo.of(picture));
    }

    @Test
    void theKeyFollowsThePictureAndNotItsName() {
        String key = FrameStore.key(preset("spruce"), SIZE);

        assertThat(FrameStore.key(preset("spruce").named("Mine"), SIZE)).isEqualTo(key);
        assertThat(List.of(
                        key,
                        FrameStore.key(preset("spruce"), new Size(1501, 204)),
                        FrameStore.key(preset("spruce wind.phase=1e-12"), SIZE),
                        FrameStore.key(preset("spruce style.palette=Reds"), SIZE),
                        FrameStore.key(preset("spruce style.title=a"), SIZE)))
                .doesNotHaveDuplicates();
    }

    @ParameterizedTest
    @ValueSource(strings = {"douady-rabbit", "crozier", "barnsley-fern"})
    void aStoredPaceEqualsTheMeasuredOne(String id, @TempDir Path folder) {
        Preset preset = Fixtures.preset(id);
        Animation grow = preset.animation("grow");
        FrameStore first = new FrameStore(folder);
        first.setLimit(1);
        new StoredPaces(first).paced(preset, grow);

        Animation stored = new StoredPaces(new FrameStore(folder)).paced(preset, grow);

        assertThat(Fixtures.names(folder)).hasSize(1);
        assertThat(stored).isEqualTo(Pacing.paced(preset, grow));
    }
}
