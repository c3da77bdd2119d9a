package fernery.gallery.picture;

import static org.assertj.core.api.Assertions.assertThat;

import fernery.Fixtures;
import fernery.Images;
import fernery.compose.Moment;
import fernery.family.flame.FlameKeys;
import fernery.model.Preset;
import fernery.model.Size;
import fernery.render.frame.Frame;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** The order of the pictures. A window that is busy skips some, so here each is heard on the thread that made it. */
class RenderSchedulerTest {
    private static final Size SIZE = new Size(96, 72);

    private final List<RenderResult> results = new CopyOnWriteArrayList<>();
    private final List<Throwable> failures = new CopyOnWriteArrayList<>();
    private final RenderScheduler scheduler = new RenderScheduler(Runnable::run, results::add, failures::add);

    @AfterEach
    void nothingFailed() {
        scheduler.close();
        assertThat(failures).isEmpty();
    }

    /** Asks for a picture as an edit does, and returns the finished one. */
    private RenderResult finish(Preset preset) {
        results.clear();
        scheduler.request(1, Moment.still(preset), SIZE, true);
        Fixtures.await("it is finished", () -> results.stream().anyMatch(RenderResult::finished));
        return results.get(results.size() - 1);
    }

    @Test
    void aFieldComesCoarseAndThenSharpens() {
        Preset field = Fixtures.preset("seahorse-valley");

        assertThat(finish(field).frame().pixels()).isEqualTo(Fixtures.pixels(field, 96, 72));
        assertThat(results.get(0).frame().size().width()).isLessThan(SIZE.width() / 2);
    }

    @Test
    void aFlameComesAsAPreviewAndThenSharpens() {
        Preset flame = Fixtures.preset("two-storms");

        assertThat(finish(flame).frame().pixels()).isEqualTo(Fixtures.pixels(flame, 96, 72));
        assertThat(results.get(0).drawn().get(FlameKeys.QUALITY)).isLessThan(10);
    }

    @Test
    void aSharpPictureStaysOverTheCoarseOneThatFollowsAMove() {
        Frame sharp =
                finish(Fixtures.preset("seahorse-valley", "view.width=0.003")).frame();

        RenderResult last = finish(Fixtures.preset("seahorse-valley", "view.width=0.0024"));

        assertThat(results)
                .filteredOn(result -> !result.finished())
                .isNotEmpty()
                .allSatisfy(result -> {
                    assertThat(result.frames().get(0).frame()).isSameAs(result.frame());
                    assertThat(result.frames())
                            .extracting(RenderResult.PlacedFrame::frame)
                            .contains(sharp);
                });
        assertThat(last.frames()).extracting(RenderResult.PlacedFrame::frame).containsExactly(last.frame());
    }

    /**
     * Its colours follow the view, so the last picture would show as a patch. Its samples are coloured anew instead.
     */
    @Test
    void aDeepPictureThatIsDraggedStaysSharpAndInOnePiece() {
        String[] place = {"view.width=9.6e-5", "view.detail=auto", "view.center=-0.743643887,0.131825904"};
        finish(Fixtures.preset("seahorse-valley", place));

        // By 16 pixels.
        place[2] = "view.center=-0.743627887,0.131825904";
        int[] last = finish(Fixtures.preset("seahorse-valley", place)).frame().pixels();

        assertThat(results)
                .flatExtracting(RenderResult::frames)
                .allMatch(layer -> layer.viewport()
                        .view()
                        .equals(results.get(0).info().viewport().view()));
        int[] rested = results.stream()
                .filter(result -> !result.finished())
                .reduce((one, later) -> later)
                .orElseThrow()
                .frame()
                .pixels();
        IntPredicate kept = i -> i % 96 < 78;
        assertThat(Images.difference(
                        IntStream.range(0, last.length)
                                .filter(kept)
                                .map(i -> rested[i])
                                .toArray(),
                        IntStream.range(0, last.length)
                                .filter(kept)
                                .map(i -> last[i])
                                .toArray()))
                .isLessThan(0.03);
    }

    @Test
    void theSamplesOfOneFieldNeverShowInAnother() {
        finish(Fixtures.preset("mandelbrot", "view.center=0,0", "view.width=4"));
        finish(Fixtures.preset("mandelbrot", "view.center=0,0", "view.width=3.9"));
        finish(Fixtures.preset("mandelbrot", "view.center=0,0", "view.width=3.9", "formula=z^5+c"));

        Frame last = finish(Fixtures.preset("mandelbrot", "view.center=0,0", "view.width=3.8", "formula=z^5+c"))
                .frame();

        assertThat(results.get(0).frame().size()).isEqualTo(SIZE);
        assertThat(Images.difference(
                        Images.blurred(results.get(0).frame().pixels(), SIZE), Images.blurred(last.pixels(), SIZE)))
                .isLessThan(0.1);
    }

    @Test
    void aPictureInOtherColoursDoesNotStay() {
        Frame before = finish(Fixtures.preset("seahorse-valley")).frame();

        finish(Fixtures.preset("seahorse-valley", "style.reverse=true", "view.width=0.0024"));

        assertThat(results)
                .flatExtracting(RenderResult::frames)
                .extracting(RenderResult.PlacedFrame::frame)
                .doesNotContain(before);
    }
}
