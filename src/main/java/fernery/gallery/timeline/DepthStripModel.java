package fernery.gallery.timeline;

import fernery.gallery.state.OpenPreset;
import fernery.gallery.state.Playback;
import fernery.model.Preset;
import fernery.model.ViewKeys;
import javafx.beans.value.ObservableValue;

/** The stops of the open preset's growth, and the one that the picture has reached. */
public final class DepthStripModel {
    final ObservableValue<Boolean> shown;
    private final OpenPreset open;
    private final Playback playback;

    public DepthStripModel(OpenPreset open, Playback playback, ObservableValue<Boolean> shown) {
        this.open = open;
        this.playback = playback;
        this.shown = shown;
    }

    ObservableValue<Preset> edited() {
        return open.preset();
    }

    /** In the view it was saved with: deep in a zoom, every depth would look blank. */
    Preset preset() {
        return open.get()
                .with(ViewKeys.placedAs(
                        open.get().settings(), open.entry().get().preset().settings()));
    }

    /** The depth or count of the frame that shows. */
    ObservableValue<Double> reached() {
        return playback.frame().map(frame -> frame.get(frame.growth()));
    }

    void goTo(double step) {
        playback.showGrowth(step);
    }
}
