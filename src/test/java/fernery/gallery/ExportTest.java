package fernery.gallery;

import static org.assertj.core.api.Assertions.assertThat;

import fernery.Fixtures;
import fernery.export.Format;
import fernery.export.frames.Recording;
import fernery.family.lsystem.LSystem;
import fernery.gallery.recording.ExportModel;
import fernery.model.Size;
import fernery.text.Numbers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class ExportTest extends ViewModelTest {
    private ExportModel recording(Format format, double seconds) {
        ExportModel export = app.export(true);
        export.destination.format.set(format);
        export.size.name.set("As in the window");
        export.timing.seconds.set(seconds);
        return export;
    }

    private void finishJobs() {
        app.await("the jobs end", app.jobs.queue()::isEmpty);
    }

    @Test
    void recordsTheDepthsAndLengthAskedFor() {
        app.open("dragon-curve");
        ExportModel export = recording(Format.GIF, 2);
        export.timing.range.from.set(2);
        export.timing.range.to.set(5);
        export.timing.fps.set(10);
        export.timing.repeats.set(false);
        Recording recording = export.recording();

        assertThat(recording.frames()).isEqualTo(20);
        assertThat(List.of(recording.frame(0), recording.frame(19)))
                .map(frame -> frame.get(LSystem.DEPTH))
                .containsExactly(2.0, 5.0);
        export.destination.output.set(home.resolve("a.mp4").toString());
        assertThat(export.destination.format.get()).isEqualTo(Format.MP4);
        assertThat(export.destination.path()).hasFileName("a.mp4");
        export.size.width.set(9000);
        assertThat(export.problem().orElseThrow()).contains("limit");
    }

    @Test
    void twoQueuedRecordingsGetTwoNames() {
        recording(Format.MP4, 9000).submit();
        recording(Format.GIF, 0.1).submit();
        ExportModel second = recording(Format.GIF, 0.2);
        second.submit();
        ExportModel third = recording(Format.GIF, 0.2);
        third.destination.output.set(second.destination.output.get());

        assertThat(third.problem().orElseThrow()).contains("already being written");
        app.jobs.cancel(app.jobs.queue().get(0));
        finishJobs();
        assertThat(Fixtures.names(home.resolve("out"))).containsExactly("acacia-2.gif", "acacia.gif");
    }

    @Test
    void eachDialogRemembersItsFormatSizeAndFolder() throws IOException {
        Path folder = Files.createDirectory(home.resolve("elsewhere"));
        ExportModel picture = app.export(false);
        picture.destination.output.set(folder.resolve("a.jpg").toString());
        picture.size.width.set(31);
        picture.size.height.set(17);
        picture.submit();
        recording(Format.FRAMES, 0.1).submit();
        finishJobs();

        restart();

        assertThat(app.export(false).destination.path()).isEqualTo(folder.resolve("acacia.jpg"));
        assertThat(app.export(false).size.get()).isEqualTo(new Size(31, 17));
        assertThat(app.export(true).destination.format.get()).isEqualTo(Format.FRAMES);
        assertThat(app.export(true).size.name.get()).isEqualTo("As in the window");
    }

    @Test
    void aSheetForAPenOnPaperHasEveryDepthWhateverFrameShows() {
        app.open("koch-curve");
        app.playback.showGrowth(1.5);
        ExportModel export = app.export(false);
        export.destination.format.set(Format.SVG);
        export.size.name.set("A4 landscape");
        export.print.allDepths.set(true);
        export.print.ink.set(true);
        export.submit();
        export.destination.output.set(home.resolve("out/pen.svg").toString());
        export.print.plotter.set(true);
        export.submit();
        finishJobs();
        assertThat(Fixtures.text(home.resolve("out/koch-curve.svg")))
                .contains("width=\"297mm\"", ">Depth 0<", ">Depth 4<", "fill=\"#ffffff\"")
                .doesNotContain("Depth 5");
        assertThat(Fixtures.text(home.resolve("out/pen.svg")))
                .contains("width=\"297mm\"", "1 #000000")
                .doesNotContain("<rect", "<text");
    }

    @Test
    void cancellingSaysWhatWasKept() {
        recording(Format.FRAMES, 9000).submit();
        recording(Format.GIF, 1).submit();
        app.await(
                "a frame is written",
                () -> app.jobs.queue().get(0).status().get().matches("[1-9].*/.*"));

        app.jobs.cancel(app.jobs.queue().get(1));
        app.jobs.cancel(app.jobs.queue().get(0));
        finishJobs();

        long frames = Fixtures.names(home.resolve("out/acacia")).stream()
                .filter(name -> name.endsWith(".png"))
                .count();
        assertThat(app.messages())
                .contains(
                        "Cancelled acacia.gif. Nothing was kept.",
                        "Cancelled acacia. " + Numbers.count(frames) + " frame");
    }

    @Test
    void aFormatThatCannotHoldThePresetIsNotOfferedEvenIfItWasTheLast() {
        app.state.preferences().pictures.format().set("SVG");
        app.open("mandelbrot");

        assertThat(app.export(false).destination.formats)
                .containsExactly(Format.PNG, Format.JPEG, Format.PDF, Format.CSV);
        assertThat(app.export(false).problem()).isEmpty();
    }
}
