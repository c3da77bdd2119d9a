package fernery.gallery;

import fernery.gallery.controls.Action;
import fernery.gallery.picture.Thumbnails;
import fernery.gallery.recording.ExportDialog;
import fernery.gallery.recording.ExportModel;
import fernery.gallery.recording.ExportSubject;
import fernery.gallery.state.GalleryState;
import fernery.gallery.state.OpenReel;
import fernery.gallery.state.Preferences;
import fernery.gallery.state.ReelMode;
import fernery.model.Animation;
import java.util.function.Consumer;

/** The actions that open the dialog for recording or exporting the open preset, or the reel if that is shown. */
final class ExportActions {
    final Action picture = new Action("Export picture…", () -> show(false, model -> {})).key("Shortcut+E");
    final Action record = new Action("Record…", () -> show(true, model -> {})).key("Shortcut+R");

    private final GalleryWindow window;
    private final LibraryActions library;
    private final Thumbnails thumbnails;

    ExportActions(GalleryWindow window, LibraryActions library, Thumbnails thumbnails) {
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
            setUp.accept(model);
            new ExportDialog(model, state.services().desktop(), thumbnails).show(window.dialogs);
        });
    }
}
