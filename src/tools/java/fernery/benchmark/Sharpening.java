package fernery.benchmark;

import fernery.compose.AnimatedPreset;
import fernery.concurrent.ParallelFor;
import fernery.export.frames.FramePipeline;
import fernery.export.frames.FrameSupplier;
import fernery.export.frames.Recording;
import fernery.library.BundledPresets;
import fernery.library.Entry;
import fernery.model.Animation;
import fernery.model.Preset;
import fernery.pacing.Pacing;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Benchmarks how soon the playback cache makes a loop sharp in the real window. */
public final class Sharpening {
    private static final String NO_WINDOW = "no-window";

    /** A loop is sharp when every frame has every pixel, and finished when they have every sample too. */
    private static final String SHARP = "sharp-";

    private static final String FINISHED = "finished-";

    private final String name;
    private final boolean finished;
    private final Entry entry;

    private Sharpening(String name) {
        this.name = name;
        finished = name.startsWith(FINISHED);
        Entry bundled =
                BundledPresets.find(name.substring(name.indexOf('-') + 1)).orElseThrow();
        entry = Effort.isQuick() ? CachedLoops.shortened(bundled) : bundled;
    }

    static List<Case> cases() {
        return Stream.of(SHARP + "spruce", SHARP + "two-storms", SHARP + "julia-voyage", FINISHED + "julia-voyage")
                .map(name -> new Case(
                        name, () -> DrivenWindow.rows(Sharpening.class, name, 1).get(0)))
                .toList();
    }

    /** Runs in the child JVM. The arguments are a row's name, and "no-window" for its baseline. */
    public static void main(String[] arguments) throws Exception {
        Sharpening loop = new Sharpening(arguments[0]);
        if (arguments.length == 2) {
            Child.report(Measure.time(run -> loop.render(), 0));
        } else {
            DrivenWindow.launch(window -> List.of(loop.row(window)));
        }
    }

    private Row row(DrivenWindow window) throws IOException, InterruptedException {
        window.sizePicture(DrivenWindow.SIZE);
        long began = System.nanoTime();
        window.play(entry);
        window.await(() -> window.isCached(1));
        long firstPass = Math.round((System.nanoTime() - began) / 1e9);
        window.await(() -> window.isCached(finished ? Integer.MAX_VALUE : 2));
        double ours = (System.nanoTime() - began) / 1e6;
        window.pause();
        Times times = new Times(ours, Child.number(Child.java(Sharpening.class, name, NO_WINDOW)));
        String work = finished
                ? "Until they have every sample too"
                : "Until its " + recording().frames() + " frames play with every pixel (every second one after "
                        + firstPass + " s)";
        return Row.atMost(work + ", against rendering them with no window", ParallelFor.cores(), times, 2.5);
    }

    /** Returns the frames that the window is timed for. */
    private Recording recording() {
        Preset preset = entry.preset();
        Animation animation = Pacing.paced(preset, preset.animations().get(0));
        Preset drawn = finished ? preset : preset.with(preset.family().motionPreview(preset.settings()));
        return new Recording(
                new AnimatedPreset(drawn, animation),
                DrivenWindow.SIZE,
                animation.timing().frames(30),
                30);
    }

    /** Renders each distinct frame as a recording does, and discards it. */
    private void render() throws IOException {
        Recording recording = recording();
        int[] distinct = Arrays.stream(recording.sequence().originals(recording.allFrames()))
                .distinct()
                .toArray();
        FramePipeline pipeline = FrameSupplier.RENDERED.pipeline(recording);
        pipeline.run(
                distinct.length,
                i -> recording.composition(distinct[i]).render(pipeline.renderer),
                (i, frame) -> pipeline.renderer.recycle(frame));
    }
}
