package fernery.gallery.picture;

import static org.assertj.core.api.Assertions.assertThat;

import fernery.Fixtures;
import fernery.compose.Composition;
import fernery.compose.Moment;
import fernery.model.Size;
import fernery.render.Renderer;
import fernery.render.frame.Frame;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ResultDeliveryTest {
    private static final Size SIZE = new Size(64, 48);

    private final List<RenderResult> spent = new ArrayList<>();
    private final ResultDelivery delivery =
            new ResultDelivery(Runnable::run, subject -> true, result -> {}, spent::add);

    private RenderResult hand(double interval) {
        Composition picture = Composition.of(Fixtures.preset("koch-curve"), SIZE);
        RenderResult result = RenderResult.of(picture.preset(), picture, picture.render(new Renderer(1)), true);
        delivery.post(
                new PictureRequest(0, Moment.still(picture.preset()), SIZE, interval == 0, 0, interval, true), result);
        return result;
    }

    @Test
    void onlyAnAnimationsFrameIsSpentAndOnlyOnceTheNextShows() {
        hand(0);
        RenderResult first = hand(0.02);
        assertThat(spent).isEmpty();
        hand(0.02);
        hand(0);

        assertThat(spent).containsExactly(first);
    }

    @ParameterizedTest
    @ValueSource(strings = {"koch-curve", "barnsley-fern", "sunflower", "two-storms", "mandelbrot"})
    void nothingOfARecycledFrameShowsInTheNext(String id) {
        Composition picture = Composition.of(Fixtures.preset(id, "style.background=transparent"), SIZE);
        Renderer renderer = new Renderer();
        int[] old = new int[SIZE.pixels()];
        Arrays.fill(old, 0xff123456);
        renderer.recycle(new Frame(SIZE, old));

        assertThat(picture.render(renderer).pixels())
                .isSameAs(old)
                .isEqualTo(picture.render(new Renderer()).pixels());
    }
}
