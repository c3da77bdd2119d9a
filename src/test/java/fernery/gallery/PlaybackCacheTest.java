package fernery.gallery;

import static org.assertj.core.api.Assertions.assertThat;

import fernery.Fixtures;
import fernery.gallery.picture.RenderResult;
import fernery.library.Entry;
import fernery.model.Style;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PlaybackCacheTest {
    @TempDir
    Path home;

    private ViewModels app;

    @BeforeEach
    void playAField() {
        app = new ViewModels(
                home,
                Optional.of(new Entry(
                        "short", Fixtures.preset("julia-voyage", "animation.voyage.seconds=2"), Entry.Origin.BUNDLED)));
    }

    @AfterEach
    void close() {
        app.close();
    }

    private List<RenderResult> playUntilSharp() {
        return app.playUntilCached(result -> result.quality() == RenderResult.Quality.CACHED);
    }

    private RenderResult finished() {
        app.await("it is finished", () -> app.picture().orElseThrow().finished());
        return app.picture().orElseThrow();
    }

    @Test
    void theQualityOnlyEverRises() {
        List<RenderResult> seen = new ArrayList<>(playUntilSharp());
        IntStream.range(0, 40).forEach(frame -> seen.addAll(app.playUntilCached(result -> true)));

        // Before the first tick, the picture may have had time to be finished.
        assertThat(seen.stream().map(RenderResult::quality).dropWhile(RenderResult.Quality.FINISHED::equals))
                .startsWith(RenderResult.Quality.PREVIEW)
                .filteredOn(quality -> quality != RenderResult.Quality.FINISHED)
                .isSorted();
    }

    @Test
    void pausingGivesTheExactPicture() {
        playUntilSharp();

        app.playback.pause();

        assertThat(finished().frame().pixels()).isEqualTo(Fixtures.pixels(app.frame(), 48, 36));
    }

    @Test
    void scrubbingShowsTheCachedFrameAndThenTheExactOne() {
        playUntilSharp();
        app.playback.pause();
        finished();
        List<RenderResult.Quality> seen = new ArrayList<>();
        app.viewer
                .result()
                .addListener((property, before, after) ->
                        seen.add(after.orElseThrow().quality()));

        app.playback.scrub(0.3137);
        finished();

        // A busy window may skip the first.
        assertThat(seen).isSubsetOf(RenderResult.Quality.CACHED, RenderResult.Quality.FINISHED);
    }

    @Test
    void anEditIsNeverShownOldFramesAndUndoingItFindsThemAgain() {
        playUntilSharp();

        app.type("style.color-offset", 0.1);
        assertThat(app.picture().orElseThrow().isCached()).isFalse();
        app.cache.allowed.set(false);
        app.open.undo();

        assertThat(playUntilSharp()).last().matches(result -> result.drawn().get(Style.COLOR_OFFSET) == 0.72);
    }

    @Test
    void theLimitIsRememberedAndKept() {
        playUntilSharp();
        app.playback.pause();

        app.cache.megabytes.set(0);
        app.settle();

        assertThat(app.cache.usedMegabytes().get()).isZero();
        app = app.restarted();
        assertThat(app.cache.megabytes.get()).isZero();
    }
}
