package fernery.playback;

import static org.assertj.core.api.Assertions.assertThat;

import fernery.Fixtures;
import fernery.Images;
import fernery.compose.AnimatedPreset;
import fernery.compose.Moment;
import fernery.family.flame.FlameKeys;
import fernery.model.Preset;
import fernery.model.Size;
import fernery.render.Renderer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RenderAheadTest {
    private static final Size SIZE = new Size(48, 36);

    /** A bounce of 30 frames, of which 12 go out, 7 show the finished figure, and 11 come back. */
    private static final PlaybackTarget BOUNCE = target("burning-ship", "grow", "depth=40", "animation.grow.hold=0.2");

    @TempDir
    Path folder;

    private final List<RenderAhead> opened = new ArrayList<>();
    private final List<Readiness> reports = new CopyOnWriteArrayList<>();

    private static PlaybackTarget target(String id, String name, String... assignments) {
        Preset preset = Fixtures.preset(
                id,
                Stream.concat(Stream.of(assignments), Stream.of("animation." + name + ".seconds=1"))
                        .toArray(String[]::new));
        return PlaybackTarget.of(new AnimatedPreset(preset, preset.animation(name)), SIZE, 1);
    }

    /** Returns the renderer of a new window, which has nothing in memory. */
    private RenderAhead window(Path cache) {
        FrameStore store = new FrameStore(cache);
        store.setLimit(100);
        opened.add(new RenderAhead(store, reports::add));
        return opened.get(opened.size() - 1);
    }

    @AfterEach
    void close() {
        opened.forEach(RenderAhead::close);
    }

    private void awaitState(Readiness.State state) {
        Fixtures.await("it is " + state, () -> reports.get(reports.size() - 1).state() == state);
    }

    private RenderAhead filled(Path cache, PlaybackTarget target) {
        RenderAhead ahead = window(cache);
        ahead.show(target, true);
        ahead.drewLive(false, 1);
        awaitState(Readiness.State.READY);
        return ahead;
    }

    private static Optional<CachedFrame> played(RenderAhead ahead, PlaybackTarget target, int frame) {
        return ahead.frame(Moment.of(target.source(), frame / 30.0), SIZE, true);
    }

    @Test
    void eachDistinctFrameIsKeptOnceAndNoDraftIsLeft() {
        RenderAhead ahead = filled(folder, BOUNCE);

        assertThat(Fixtures.names(folder)).hasSize(13);
        for (int frame = 0; frame < 30; frame++) {
            CachedFrame cached = played(ahead, BOUNCE, frame).orElseThrow();
            Preset expected = BOUNCE.source().presetAt(Math.min(frame, 30 - frame) / 30.0);
            assertThat(cached.preset()).isEqualTo(expected);
            assertThat(Images.error(cached.decode(new Renderer()).pixels(), Fixtures.pixels(expected, 48, 36)))
                    .isLessThan(Images.COMPRESSION_ERROR);
        }
    }

    @Test
    void previewsKeepToThirtyFramesASecondWhileTheFirstPassIsAwaited() {
        RenderAhead ahead = window(folder);
        ahead.show(BOUNCE, false);
        CachedAnimation animation =
                ahead.of(Moment.of(BOUNCE.source(), 0), SIZE).orElseThrow();
        LongSupplier timesShown = () -> IntStream.range(0, 120)
                .mapToDouble(tick -> animation.snapped(tick / 120.0))
                .distinct()
                .count();
        assertThat(timesShown.getAsLong()).isEqualTo(120);

        ahead.drewLive(false, 1);

        assertThat(timesShown.getAsLong()).isEqualTo(30);
    }

    @Test
    void aFlameGetsMorePointsInEachPass() {
        assertThat(Pass.of(target("two-storms", "spin")))
                .extracting(pass -> pass.frames().length + " × "
                        + pass.stage().sequence.preset(0).get(FlameKeys.QUALITY))
                .containsExactly("15 × 5.0", "30 × 5.0", "30 × 22.0", "30 × 100.0");
    }

    @Test
    void theNextRunFindsTheFramesWithoutRendering() {
        filled(folder, BOUNCE).close();

        RenderAhead next = window(folder);
        next.show(BOUNCE, false);
        awaitState(Readiness.State.READY);

        assertThat(played(next, BOUNCE, 7)).isPresent();
        assertThat(next.frame(Moment.of(BOUNCE.source(), 0), new Size(48, 38), true))
                .isEmpty();
    }

    @Test
    void slowMotionStaysSharpWhileItsExtraFramesAreRendered() {
        RenderAhead ahead = filled(folder, BOUNCE);

        ahead.show(PlaybackTarget.of(BOUNCE.source(), SIZE, 0.5), false);
        awaitState(Readiness.State.FILLING);

        assertThat(played(ahead, BOUNCE, 7).orElseThrow().draft()).isFalse();
    }

    /** The second window fills its cache in the time in which the first would have. */
    @Test
    void aPausedWindowRendersNothing() {
        RenderAhead paused = window(folder.resolve("paused"));
        paused.show(BOUNCE, false);
        paused.drewLive(false, 1);

        RenderAhead playing = window(folder.resolve("playing"));
        playing.show(BOUNCE, true);
        playing.drewLive(false, 1);
        Fixtures.await(
                "the other plays",
                () -> played(playing, BOUNCE, 7).filter(frame -> !frame.draft()).isPresent());

        assertThat(folder.resolve("paused")).doesNotExist();
    }

    @Test
    void aNeighbourStandsInForADamagedFrameUntilItIsRepaired() throws IOException {
        filled(folder, BOUNCE).close();
        Preset damaged = BOUNCE.source().presetAt(7 / 30.0);
        Files.writeString(folder.resolve(FrameStore.key(damaged, SIZE) + ".frame"), "not a frame at all");
        RenderAhead next = window(folder);
        next.show(BOUNCE, true);
        awaitState(Readiness.State.READY);

        assertThat(played(next, BOUNCE, 7).orElseThrow().preset())
                .isEqualTo(BOUNCE.source().presetAt(6 / 30.0));
        Fixtures.await(
                "it is repaired",
                () -> played(next, BOUNCE, 7).orElseThrow().preset().equals(damaged));
    }

    @Test
    void aFewMissingFramesDoNotStopAPassFromPlaying() throws IOException {
        filled(folder, BOUNCE).close();
        Files.delete(folder.resolve(FrameStore.key(BOUNCE.source().presetAt(6 / 30.0), SIZE) + ".frame"));

        RenderAhead next = window(folder);
        next.show(BOUNCE, false);
        awaitState(Readiness.State.READY);

        assertThat(played(next, BOUNCE, 6).orElseThrow().preset())
                .isEqualTo(BOUNCE.source().presetAt(5 / 30.0));
    }

    @Test
    void goingBackToAnAnimationNeedsNoSearch() {
        RenderAhead ahead = filled(folder, BOUNCE);
        IntStream.range(0, 9).forEach(depth -> ahead.show(target("burning-ship", "colors", "depth=" + depth), true));

        ahead.show(BOUNCE, true);

        assertThat(played(ahead, BOUNCE, 7)).isPresent();
    }

    @Test
    void aCacheThatAnotherWindowEmptiesIsFilledAgain() {
        filled(folder, BOUNCE).close();
        RenderAhead next = window(folder);
        next.show(BOUNCE, true);
        awaitState(Readiness.State.READY);

        new FrameStore(folder).empty();

        assertThat(played(next, BOUNCE, 7)).isEmpty();
        Fixtures.await(
                "it plays again",
                () -> played(next, BOUNCE, 7).filter(frame -> !frame.draft()).isPresent());
    }

    @Test
    void withNoFolderItPlaysFromMemory() throws IOException {
        RenderAhead ahead =
                filled(Files.writeString(folder.resolve("in the way"), "").resolve("playback"), BOUNCE);

        assertThat(played(ahead, BOUNCE, 7)).isPresent();
    }

    @Test
    void theNextSlideIsPreparedWhileThisOneIsLive() {
        RenderAhead ahead = window(folder);
        ahead.show(target("koch-island", "colors"), true);

        ahead.prepare(Optional.of(() -> BOUNCE));

        Path last = folder.resolve(FrameStore.key(BOUNCE.source().presetAt(11 / 30.0), SIZE) + ".frame");
        Fixtures.await("its last frame is there", () -> Files.exists(last));
    }

    @Test
    void anHourOfFramesIsTooLarge() {
        Preset preset = Fixtures.preset("mandelbrot", "animation.colors.seconds=3600");
        RenderAhead ahead = window(folder);

        ahead.show(PlaybackTarget.of(new AnimatedPreset(preset, preset.animation("colors")), SIZE, 1), true);
        ahead.drewLive(false, 1);

        awaitState(Readiness.State.TOO_LARGE);
        assertThat(folder).isEmptyDirectory();
    }
}
