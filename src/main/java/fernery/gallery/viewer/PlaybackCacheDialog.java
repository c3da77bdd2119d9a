package fernery.gallery.viewer;

import fernery.gallery.controls.Action;
import fernery.gallery.controls.Controls;
import fernery.gallery.controls.Dialogs;
import fernery.text.Numbers;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;

/** The dialog that sets how much disk space the playback cache may take, and empties it. */
public final class PlaybackCacheDialog {
    private static final List<Double> MEGABYTES =
            List.of(0.0, 250.0, 500.0, 1000.0, 2000.0, 5000.0, 10_000.0, 20_000.0);

    private PlaybackCacheDialog() {}

    public static void show(PlaybackCacheModel cache, Dialogs dialogs) {
        // The settings file may hold any number.
        List<Double> limits = Stream.concat(MEGABYTES.stream(), Stream.of(cache.megabytes.get()))
                .distinct()
                .sorted()
                .toList();
        ComboBox<Double> limit = Controls.choice(
                "Limit on disk", limits, megabytes -> megabytes == 0 ? "None: memory only" : readable(megabytes));
        limit.setId("cache-limit");
        limit.setValue(cache.megabytes.get());
        limit.valueProperty().addListener((property, before, megabytes) -> cache.megabytes.set(megabytes));
        Label used = Controls.label("");
        used.setId("cache-used");
        used.textProperty().bind(cache.usedMegabytes().map(megabytes -> readable(megabytes.doubleValue()) + " in use"));
        ButtonBase empty = new Action("Empty the cache", cache::empty).button("Empty");
        empty.setId("cache-empty");
        VBox content = new VBox(
                Controls.paragraph(
                        "An animation that is too slow to draw live is rendered ahead and kept, so that it plays sharp"
                                + " at once next time. The frames that were used longest ago make way for new ones."),
                Controls.row(Controls.label("Disk space"), limit, Controls.spacer(), used, empty),
                Controls.paragraph("Folder: " + cache.folder()),
                Controls.shownIf(
                        Controls.paragraph(
                                "This folder cannot be written, or its disk is full. Frames are kept in memory only.",
                                "caution"),
                        cache.unusable()));
        cache.measure();
        ButtonBase close = dialogs.dismiss("Close");
        dialogs.show("Playback cache", Controls.styled(content, "cache-settings"), close, close);
    }

    private static String readable(double megabytes) {
        return megabytes < 999.5 ? Math.round(megabytes) + " MB" : Numbers.rounded(megabytes / 1000, 2) + " GB";
    }
}
