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
    /** At a thumbnail's size, fewer dots than this would vanish unless they were enlarged. */
    private static final double FEW_DOTS = 2000;

    /** In points, the side of a square as large as all those dots together. */
    private static final double INK_SIDE = 420;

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
        return preset.with(few ? settings.with(Style.DOT_SIZE, INK_SIDE / Math.sqrt(step)) : settings);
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
