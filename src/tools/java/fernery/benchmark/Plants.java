package fernery.benchmark;

import fernery.compose.Composition;
import fernery.concurrent.ParallelFor;
import fernery.model.Animation;
import fernery.model.Animations;
import fernery.model.CameraKeys;
import fernery.model.Preset;
import fernery.model.Size;
import fernery.model.Track;
import fernery.model.Wind;
import fernery.pacing.Pacing;
import fernery.render.Renderer;
import java.util.List;

/**
 * Benchmarks a cherry tree: its frame rate as it turns in the wind, the cost of ten trees against one, and the cost of
 * pacing its growth.
 */
final class Plants {
    private static final String CHERRY = "cherry-in-blossom";
    private static final Size SIZE = new Size(1280, 800);
    private static final int FRAMES = 60;

    private Plants() {}

    static List<Case> cases() {
        return List.of(
                new Case(
                        "tree",
                        () -> DrivenWindow.rows(Playing.class, "tree", 1).get(0)),
                new Case("cherry", EarlierRelease::cherry),
                new Case("ten-trees", Plants::tenTrees),
                new Case("pacing", Plants::pacing));
    }

    /** Each run has a seed of its own, so that it finds nothing in the caches. */
    private static Row pacing() throws Exception {
        Renderer renderer = new Renderer(1);
        Times times = Times.warm(
                Effort.of(5, 1),
                run -> {
                    Preset cherry = Measure.preset(CHERRY, "seed=" + (100 + run));
                    Pacing.paced(cherry, cherry.animation("grow"));
                },
                run -> {
                    Preset cherry = Measure.preset(CHERRY, "seed=" + (200 + run));
                    for (int frame = 0; frame < 30; frame++) {
                        Composition.of(cherry.at(cherry.animation("grow"), frame / 30.0), SIZE)
                                .render(renderer);
                    }
                });
        return Row.atMost("Pacing the cherry's growth, against a tenth of its frames at 1280 × 800", 1, times, 1);
    }

    private static Row tenTrees() throws Exception {
        Preset one = turningInTheWind(1);
        Preset ten = turningInTheWind(10);
        Renderer renderer = new Renderer();
        Times times = Times.warm(
                Effort.of(FRAMES, 7), frame -> draw(ten, frame, renderer), frame -> draw(one, frame, renderer));
        return Row.atMost(
                "A frame of ten such trees (" + counted(ten) + "), against one", ParallelFor.cores(), times, 12);
    }

    /** Returns an animated preset of this many cherry trees on one root, each rotated 36° from the previous one. */
    static Preset turningInTheWind(int trees) {
        Preset cherry = Measure.preset(CHERRY, "wind.strength=4", "view.turntable=true");
        Object axiom = cherry.settings().plain(cherry.parameter("axiom"));
        Preset all =
                cherry.with("axiom", ("[" + axiom + "] /(36)").repeat(trees)).withoutAnimations(Animations.NAMES);
        Animation turn = Animations.turn(all.settings());
        List<Track<?>> tracks = List.of(turn.tracks().get(0), Track.through(Wind.PHASE, List.of(0.0, 2.0)));
        return all.with(new Animation("gale", turn.timing(), turn.constants(), tracks));
    }

    /** Returns the number of shapes in the preset's figure, as text with its unit. */
    static String counted(Preset preset) {
        return Composition.of(preset, SIZE).figure().shapes().orElseThrow().counted();
    }

    private static void draw(Preset preset, int frame, Renderer renderer) {
        Composition.of(preset.with(CameraKeys.AZIMUTH, 6.0 * frame).with(Wind.PHASE, (double) frame / FRAMES), SIZE)
                .render(renderer);
    }
}
