package fernery.benchmark;

import fernery.compose.Composition;
import fernery.export.Progress;
import fernery.export.Recorder;
import fernery.export.Recording;
import fernery.library.Disk;
import fernery.model.Preset;
import fernery.model.Size;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import javax.imageio.ImageIO;

/** Recording folders of frames: the time, and the memory. */
final class Frames {
    private Frames() {}

    static List<Row> rows() throws Exception {
        Recording recording = acacia(Measure.FULL_HD, 120);
        double ours = Measure.median(3, run -> Recorder.record(recording, Measure.scratch(), false, Progress.NONE));
        double theirs = Measure.median(1, run -> {
            Path folder = Measure.scratch();
            for (int i = 0; i < (run == 0 ? 20 : recording.frames()); i++) {
                BufferedImage image = Textbook.lines(Composition.of(recording.frame(i), recording.size()))
                        .get();
                ImageIO.write(image, "png", folder.resolve(i + ".png").toFile());
            }
        });
        double few = peak(300);
        double many = peak(3000);
        return List.of(
                Row.faster("120 PNG frames of the acacia, against Java2D and ImageIO", ours, theirs, 4),
                Row.of(
                        "Peak live heap of 3,000 frames, against 300",
                        Math.round(many) + " MB",
                        Math.round(few) + " MB",
                        Math.round(100 * many / few) + "%",
                        "no higher, within 5%",
                        many <= 1.05 * few));
    }

    private static Recording acacia(Size size, int frames) {
        Preset acacia = Measure.preset("acacia");
        return new Recording(acacia, acacia.animation("wind"), size, frames, 30);
    }

    /** The most that is live at thirty moments, evenly spread over the recording. */
    private static double peak(int frames) throws IOException {
        DoubleSummaryStatistics heap = new DoubleSummaryStatistics();
        Path folder = Measure.scratch();
        Recorder.record(acacia(Measure.FULL_HD, frames), folder, false, new Progress() {
            @Override
            public void advanced(long done, long total) {
                if (done % (frames / 30) == 0) {
                    heap.accept(Measure.liveHeap());
                }
            }

            @Override
            public void notice(String message) {}
        });
        for (Path frame : Disk.list(folder, "png")) {
            Files.delete(frame);
        }
        return heap.getMax();
    }
}
