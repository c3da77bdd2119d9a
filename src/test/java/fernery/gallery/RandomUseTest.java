package fernery.gallery;

import static org.assertj.core.api.Assertions.assertThat;

import fernery.compose.FrameSource;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Long random runs through the view models. */
@Tag("slow")
class RandomUseTest {
    @TempDir
    Path home;

    private int watched;

    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("runs", 300));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theWindowKeepsItsWord(int seed) {
        RandomUser user = new RandomUser(home, seed);
        user.use(user.any(Ledger.BUNDLED), Map.of());
    }

    /** A field is always rendered ahead, however small it is. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
    void soDoesThePlaybackCache(int seed) {
        RandomUser user = new RandomUser(home, seed);
        Runnable watch = () -> watch(user.app, user.any(List.of("colors", "grow")));

        user.use(
                "seahorse-valley",
                Map.of(
                        "watch",
                        watch,
                        "watch again",
                        watch,
                        "watch more",
                        watch,
                        "scrub",
                        () -> user.app.playback.scrub(user.random.nextDouble()),
                        "empty the cache",
                        () -> user.app.cache.empty()));

        assertThat(watched).isPositive();
    }

    private void watch(ViewModels app, String animation) {
        if (!app.open.get().family().id().equals("complex")) {
            app.open("seahorse-valley");
        }
        app.playback.play(animation);
        FrameSource source = app.playback.source();
        if (app.playback.playing().get() && !source.presetAt(0.1).equals(source.presetAt(0.3))) {
            app.playUntilCached(result -> true);
            watched++;
        }
    }
}
