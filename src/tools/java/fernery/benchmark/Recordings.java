package fernery.benchmark;

import fernery.compose.AnimatedPreset;
import fernery.compose.Composition;
import fernery.compose.FrameSource;
import fernery.compose.Page;
import fernery.concurrent.ParallelFor;
import fernery.concurrent.Progress;
import fernery.export.Format;
import fernery.export.Output;
import fernery.export.Recorder;
import fernery.export.StillExporter;
import fernery.export.estimate.Cost;
import fernery.export.estimate.PictureCost;
import fernery.export.estimate.RecordingCost;
import fernery.export.frames.Recording;
import fernery.library.Library;
import fernery.model.Capability;
import fernery.model.Limits;
import fernery.model.Paper;
import fernery.model.Preset;
import fernery.model.Size;
import fernery.reel.ReelSource;
import fernery.render.Renderer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;

/** Benchmarks motion blur on a flame, and how near an export's estimate comes to its real time. */
final class Recordings {
    private static final Size SIZE = new Size(1280, 800);
    private static final double FACTOR = 1.5;

    /** A flame's frames all cost the same, so a fifth of its usual 600 will do. */
    private static final int FLAME_FRAMES = 120;

    private Recordings() {}

    static List<Case> cases() {
        return List.of(
                new Case("flame-shutter", Recordings::flameShutter),
                estimate("estimate-drawing", "dragon-curve", Format.GIF),
                estimate("estimate-dots", "barnsley-fern", Format.MOV),
                estimate("estimate-solid", "spruce", Format.WEBM),
                estimate("estimate-field", "seahorse-valley", Format.MP4),
                estimate("estimate-flame", "glass-nautilus", Format.MP4),
                new Case(
                        "estimate-reel",
                        () -> estimate("The reel Shapeshifter", shapeshifter(), Format.WEBP, Limits.FRAMES)),
                new Case("estimate-poster", Recordings::poster));
    }

    private static Row flameShutter() throws Exception {
        String command = "record glass-nautilus -o flame.mp4 --size " + SIZE + " --frames " + Effort.of(24, 8);
        Times times =
                Times.ofProcesses(Effort.of(3, 1), Child.fernery(command + " --shutter 0.5"), Child.fernery(command));
        return Row.atMost("A flame recorded with `--shutter 0.5`, against without", ParallelFor.cores(), times, 1.2);
    }

    private static Case estimate(String name, String id, Format format) {
        return new Case(name, () -> {
            Preset preset = Measure.preset(id);
            boolean flame = preset.family().capabilities().contains(Capability.FLAME);
            return estimate(
                    preset.name(),
                    new AnimatedPreset(preset, preset.animations().get(0)),
                    format,
                    flame ? FLAME_FRAMES : Limits.FRAMES);
        });
    }

    private static FrameSource shapeshifter() throws IOException {
        return new ReelSource(
                new Library(Measure.scratch()).find("shapeshifter").reel().orElseThrow());
    }

    private static Row estimate(String title, FrameSource source, Format format, int mostFrames) throws Exception {
        int frames = Math.min(mostFrames, source.timing().frames(Effort.of(30, 6)));
        Recording recording = new Recording(source, SIZE, frames, 30).paced().withSharedSamples();
        Output output = Output.of(Measure.scratch().resolve("film" + format.suffix()));
        Cost cost = RecordingCost.of(() -> recording, output, rough -> {});
        double real = Measure.time(run -> new Recorder(output, Progress.NONE).record(recording), 1);
        Files.delete(output.path());
        return near(title + ", " + recording.frames() + " frames to " + format, cost, real);
    }

    private static Row poster() throws Exception {
        Function<Size, Page> pages = size -> Page.of(Composition.of(Measure.preset("glass-nautilus"), size));
        Size size = Paper.find("A3").orElseThrow().pixels(Effort.of(300, 150));
        Path file = Measure.scratch().resolve("poster.png");
        Cost cost = PictureCost.of(pages, size, Format.PNG);
        double real = Measure.time(
                run -> StillExporter.write(
                        pages.apply(size), file, Renderer.uncached(ParallelFor.cores()), Progress.NONE),
                1);
        Files.delete(file);
        return near("Glass Nautilus, a PNG of " + size, cost, real);
    }

    private static Row near(String work, Cost estimate, double milliseconds) {
        return Row.within(
                work + ": the estimate, against the real time",
                ParallelFor.cores(),
                new Times(1000 * estimate.seconds(), milliseconds),
                FACTOR);
    }
}
