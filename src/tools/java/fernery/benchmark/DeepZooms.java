package fernery.benchmark;

import fernery.compose.Composition;
import fernery.export.FrameFolder;
import fernery.export.Progress;
import fernery.export.Recording;
import fernery.family.complex.Perturbation;
import fernery.figure.Field;
import fernery.library.Library;
import fernery.model.Animation;
import fernery.model.Preset;
import fernery.model.Size;
import fernery.render.Block;
import fernery.render.SampleGrid;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;

/** Perturbation with and without skipping, its steps at two depths, and a zoom whose frames share their samples. */
final class DeepZooms {
    private static final String NEAR_100 = "googol-whirlpool";
    private static final String PAST_500 = "ammonite-bed";
    private static final Path REFERENCE = Path.of("src/test/resources/reference/deep/deep-120.toml");
    private static final int RUNS = 5;

    /** Five seconds. */
    private static final int FRAMES = 150;

    private DeepZooms() {}

    /** A time in milliseconds, and the steps that it took. */
    private record Work(double time, long steps) {
        /** Milliseconds for a hundred million steps. */
        double pace() {
            return time / (double) steps * 1e8;
        }
    }

    static List<Row> rows() throws Exception {
        Size grid = new Size(128, 72);
        Preset reference = new Library(Measure.scratch()).open(REFERENCE).preset();
        Work skipping = follow(Measure.preset(NEAR_100), grid, true);
        Work plain = follow(Measure.preset(NEAR_100), grid, false);
        return List.of(
                skipping(
                        "`" + PAST_500 + "`'s zoom at 10¹⁰⁰, against perturbation with no skipping",
                        Measure.preset(PAST_500, "view.width=4e-100"),
                        grid),
                skipping("The tests' `deep-120` (10¹²⁰), against the same", reference, grid),
                Row.faster("`" + NEAR_100 + "` (10¹⁰¹), against the same", skipping.time, plain.time, 30),
                Row.atMost(
                        "10⁸ steps of `" + PAST_500 + "` (10⁵⁵⁰), against `" + NEAR_100 + "`'s",
                        follow(Measure.preset(PAST_500), grid, true).pace(),
                        skipping.pace(),
                        3),
                Row.atMost(
                        "The same with no skipping",
                        follow(Measure.preset(PAST_500), new Size(16, 9), false).pace(),
                        plain.pace(),
                        3),
                Row.faster(
                        "Five seconds of `seahorse-valley`'s zoom as PNG frames, against each frame afresh",
                        record("lattice"),
                        record("pixels"),
                        5));
    }

    private static Row skipping(String work, Preset preset, Size grid) throws Exception {
        return Row.faster(work, follow(preset, grid, true).time, follow(preset, grid, false).time, 30);
    }

    /** On one thread, with the reference orbit and its table at hand. */
    private static Work follow(Preset preset, Size size, boolean skips) throws Exception {
        Composition composition = Composition.of(preset, size);
        Perturbation source = (Perturbation) ((Field) composition.exact().figure()).source();
        double[] x = new double[size.pixels()];
        double[] y = new double[x.length];
        new SampleGrid(source.chart(), composition.viewport(), size.width(), size.height())
                .points(new Block(0, 0, size.width(), size.height()), x, y);
        AtomicLong steps = new AtomicLong();
        double time = Measure.median(RUNS, run -> steps.set(source.follow(x, y, new double[x.length], skips)));
        return new Work(time, steps.get());
    }

    private static double record(String sampling) throws Exception {
        Preset preset = Measure.preset("seahorse-valley", "style.sampling=" + sampling);
        Animation zoom = preset.animation("zoom");
        Recording recording = new Recording(
                preset, zoom, Measure.FULL_HD, zoom.timing().frames(Recording.DEFAULT_FPS), Recording.DEFAULT_FPS);
        return Measure.median(1, run -> {
            Path folder = Measure.scratch();
            new FrameFolder(folder, recording)
                    .fill(new FrameFolder.Range(0, run == 0 ? FRAMES / 10 : FRAMES - 1), false, Progress.NONE);
        });
    }
}
