package fernery.benchmark;

import fernery.compose.AnimatedPreset;
import fernery.compose.Composition;
import fernery.concurrent.ParallelFor;
import fernery.concurrent.Progress;
import fernery.export.Output;
import fernery.export.Recorder;
import fernery.export.frames.Recording;
import fernery.io.Disk;
import fernery.model.Preset;
import fernery.model.Size;
import fernery.text.Numbers;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import javax.imageio.ImageIO;

/** Benchmarks the time and memory used to record an animation as a folder of PNG frames. */
public final class Frames {
    private Frames() {}

    static List<Case> cases() {
        return List.of(new Case("png-frames", Frames::onOneCore), new Case("frames-heap", Frames::heap));
    }

    /** Runs {@link #main} in a JVM limited to one processor, since a recording otherwise uses every core. */
    private static Row onOneCore() throws Exception {
        ProcessBuilder command = Child.java(Frames.class);
        command.command().add(1, "-XX:ActiveProcessorCount=1");
        return Child.rows(command).get(0);
    }

    /** Runs in the child JVM: times a recording against Java2D and ImageIO, and reports the row. */
    public static void main(String[] arguments) throws Exception {
        int frames = Effort.of(120, 30);
        Times times = Times.warm(
                Effort.of(3, 1),
                run -> new Recorder(Output.of(Measure.scratch()), Progress.NONE)
                        .record(acacia(Measure.FULL_HD, frames)),
                run -> byTheBook(acacia(Measure.FULL_HD, frames)));
        String work = frames + " PNG frames of the acacia, against Java2D and ImageIO";
        Child.report(List.of(Row.faster(work, ParallelFor.cores(), times, 3)));
    }

    private static void byTheBook(Recording recording) throws IOException {
        Path folder = Measure.scratch();
        for (int i = 0; i < recording.frames(); i++) {
            BufferedImage image = Textbook.lines(Composition.of(recording.frame(i), recording.size()))
                    .get();
            ImageIO.write(image, "png", folder.resolve(i + ".png").toFile());
        }
    }

    private static Row heap() throws IOException {
        int few = Effort.of(300, 30);
        double baseline = peak(few);
        String work = "Peak live heap of " + Numbers.count(10 * few) + " frames, against " + few;
        return Row.noGrowth(work, ParallelFor.cores(), peak(10 * few), baseline);
    }

    private static Recording acacia(Size size, int frames) {
        Preset acacia = Measure.preset("acacia");
        return new Recording(new AnimatedPreset(acacia, acacia.animation("wind")), size, frames, 30);
    }

    /** Returns the peak live heap in megabytes, sampled at even intervals during a recording of this many frames. */
    private static double peak(int frames) throws IOException {
        DoubleSummaryStatistics heap = new DoubleSummaryStatistics();
        Path folder = Measure.scratch();
        Progress sampler = new Progress() {
            private long samples;

            @Override
            public void advanced(long done, long total) {
                if (done * Effort.of(30, 5) / total > samples) {
                    samples++;
                    heap.accept(Measure.liveHeap());
                }
            }

            @Override
            public void notice(String message) {}
        };
        new Recorder(Output.of(folder), sampler).record(acacia(Measure.FULL_HD, frames));
        for (Path frame : Disk.list(folder, "png")) {
            Files.delete(frame);
        }
        return heap.getMax();
    }
}
