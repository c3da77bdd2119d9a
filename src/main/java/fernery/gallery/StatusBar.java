package fernery.gallery;

import fernery.compose.Composition;
import fernery.gallery.controls.Controls;
import fernery.gallery.picture.RenderResult;
import fernery.gallery.recording.Jobs;
import fernery.gallery.recording.JobsBar;
import fernery.gallery.state.Workbench;
import fernery.gallery.viewer.Viewer;
import fernery.model.Parameter;
import fernery.model.Preset;
import fernery.model.ViewKeys;
import fernery.text.Numbers;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;

/** One line on what the picture shows, and the jobs under way. */
final class StatusBar extends HBox {
    /** While playing, the line is rewritten this often: faster could not be read. */
    private static final double SECONDS = 0.25;

    private final Workbench bench;
    private final Viewer viewer;
    private final Label line = Controls.growing(new Label());
    private long written = System.nanoTime();
    private int frames;
    private double rate;

    StatusBar(Workbench bench, Viewer viewer, Jobs jobs) {
        this.bench = bench;
        this.viewer = viewer;
        getStyleClass().addAll("row", "status-bar");
        line.setId("status");
        getChildren().addAll(line, new JobsBar(jobs));
        Controls.follow(viewer.result(), result -> {
            frames++;
            update();
        });
        bench.playback().playing().addListener((property, before, after) -> update());
    }

    private void update() {
        boolean playing = bench.playback().playing().get();
        double elapsed = (double) (System.nanoTime() - written) / 1e9;
        if (playing && elapsed < SECONDS) {
            return;
        }
        rate = playing ? (rate == 0 ? frames / elapsed : (rate + frames / elapsed) / 2) : 0;
        frames = 0;
        written = System.nanoTime();
        viewer.result().get().ifPresent(result -> line.setText(describe(result)));
    }

    private String describe(RenderResult result) {
        Composition composition = result.composition();
        Preset preset = composition.preset();
        double growth = preset.get(preset.growth());
        double zoom =
                composition.framing().bounds().extent() / composition.viewport().width();
        return Stream.of(
                        preset.growth().role() == Parameter.Role.SHAPES
                                ? ""
                                : preset.growth().name() + " "
                                        + (growth < 100
                                                ? Numbers.rounded(Math.rint(growth * 100) / 100, 3)
                                                : Numbers.count(growth)),
                        ViewKeys.followsZoom(preset.settings()) && zoom > 1 ? "deepened by the zoom" : "",
                        result.summary(),
                        zoom > 3 ? "zoom " + (zoom < 1e6 ? Numbers.count(zoom) : Numbers.rounded(zoom, 2)) + "×" : "",
                        rate >= 1 ? Math.round(rate) + " fps" : "",
                        result.finished() || bench.playback().playing().get() ? "" : "sharpening…")
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining("  ·  "));
    }
}
