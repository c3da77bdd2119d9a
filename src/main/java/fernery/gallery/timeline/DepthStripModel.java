package fernery.gallery.timeline;

import fernery.gallery.state.OpenPreset;
import fernery.gallery.state.Playback;
import fernery.model.Parameter;
import fernery.model.Preset;
import fernery.model.Settings;
import fernery.model.Style;
import fernery.model.ViewKeys;
import javafx.beans.value.ObservableValue;

/** The stops of the open preset's growth, and the one that the picture has reached. */
public final class DepthStripModel {
    /** In points. At a thumbnail's size, a few finer dots than this would vanish. */
    private static final double FEW_DOTS_SIZE = 45;

    private static final double FEW_DOTS = 300;

    private final OpenPreset open;
    private final Playback playback;
    private final ObservableValue<Preset> preset;

    public DepthStripModel(OpenPreset open, Playback playback) {
        this.open = open;
        this.playback = playback;
        preset = open.preset()
                .map(edited -> edited.with(ViewKeys.lookingAs(
                        edited.settings(), open.entry().get().preset().settings())));
    }

    /** In the view it was saved with: deep in a zoom, every depth would look blank. */
    ObservableValue<Preset> preset() {
        return preset;
    }

    /** The picture for a stop. It is fitted by itself, since beside the grown tree a seedling is a speck. */
    static Preset pictureOf(Preset preset, double step) {
        Settings settings = preset.settings().with(preset.growth(), step);
        boolean few = preset.growth().role() == Parameter.Role.SHAPES && step <= FEW_DOTS;
        return preset.with(few ? settings.with(Style.DOT_SIZE, FEW_DOTS_SIZE) : settings);
    }

    void onOpened(Runnable listener) {
        open.onOpened(listener);
    }

    /** The depth or count of the frame that shows. */
    ObservableValue<Double> reached() {
        return playback.frame().map(frame -> frame.get(frame.growth()));
    }

    void goTo(double step) {
        playback.showGrowth(step);
    }
}
