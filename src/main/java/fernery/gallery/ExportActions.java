package fernery.gallery;

import fernery.gallery.controls.Action;
import fernery.gallery.editor.FamilyEditor;
import fernery.gallery.picture.Thumbnails;
import fernery.gallery.recording.ExportDialog;
import fernery.gallery.recording.ExportModel;
import fernery.gallery.recording.ExportSubject;
import fernery.gallery.recording.LastExport;
import fernery.gallery.state.GalleryState;
import fernery.gallery.state.OpenReel;
import fernery.gallery.state.Preferences;
import fernery.gallery.state.ReelMode;
import fernery.model.Animation;
import java.util.List;
import java.util.function.Consumer;

/** The actions that open the dialog for recording or exporting the open preset, or the reel if that is shown. */
final class ExportActions {
    final Action picture = new Action("Export picture…", () -> show(false, model -> {})).key("Shortcut+E");
    final Action record = new Action("Record…", () -> show(true, model -> {})).key("Shortcut+R");

    private final GalleryWindow window;
    private final LibraryActions library;
    private final Thumbnails thumbnails;
    private final List<FamilyEditor> editors;
    private final LastExport lastRecording = new LastExport();
    private final LastExport lastPicture = new LastExport();

    ExportActions(GalleryWindow window, LibraryActions library, Thumbnails thumbnails, List<FamilyEditor> editors) {
        this.editors = editors;
        this.window = window;
        this.library = library;
        this.thumbnails = thumbnails;
    }

    /** Offers to record an animation that the open preset does not have, such as a dive. */
    void record(Animation animation) {
        show(true, model -> model.offer(animation));
    }

    private void show(boolean animated, Consumer<ExportModel> setUp) {
        library.confirmIfInvalid(animated ? "Record" : "Export", () -> {
            GalleryState state = window.state;
            OpenReel reel = state.reels().open();
            ExportSubject subject = reel.mode().get() == ReelMode.SHOWN
                    ? ExportSubject.of(reel.get(), state.screen().frame().get())
                    : ExportSubject.of(state.open().get(), state.playback());
            Preferences.Output memory = animated ? state.preferences().recordings : state.preferences().pictures;
            ExportModel model = new ExportModel(animated, subject, window.picture.pictureSize(), memory, window.jobs);
            LastExport last = animated ? lastRecording : lastPicture;
            setUp.accept(model);
            last.restore(model);
            editors.forEach(editor -> editor.pickedOrbit().ifPresent(c -> model.options.sound.orbit.set(c.toString())));
            // Playing would take the cores from the estimate's trial, and then from the export.
            Runnable resume = state.screen().suspend();
            Runnable closed = () -> {
                last.keep(model);
                resume.run();
            };
            new ExportDialog(model, state.services(), thumbnails).show(window.dialogs, closed, state.screen()::pause);
        });
    }
}
