package fernery.gallery.timeline;

import fernery.gallery.state.GrowthSteps;
import fernery.gallery.state.OpenPreset;
import fernery.gallery.state.Playback;
import fernery.model.Animation;
import fernery.model.Parameter;
import fernery.model.Preset;
import fernery.model.Settings;
import fernery.model.Size;
import fernery.model.Style;
import fernery.model.ViewKeys;
import java.util.List;
import javafx.beans.value.ObservableValue;

/** The view model for {@link DepthStrip}: the preset to draw thumbnails of, and the depth or count on screen. */
public final class DepthStripModel {
    /** The dot count up to which a thumbnail's dots are enlarged, since so few would otherwise be invisible. */
    private static final double FEW_DOTS = 2000;

    /**
     * Sets the size of enlarged dots: each of n dots has a diameter of this over √n, in points, so that their total
     * area is constant.
     */
    private static final double INK_SIDE = 420;

    /** The least width of a thumbnail's lines, in logical pixels. Thinner ones fade into the background. */
    private static final double LINE_PIXELS = 1.3;

    private final OpenPreset open;
    private final Playback playback;
    private final ObservableValue<Preset> preset;

    public DepthStripModel(OpenPreset open, Playback playback) {
        this.open = open;
        this.playback = playback;
        playback.offered.paceAhead();
        preset = open.preset()
                .map(edited -> edited.with(ViewKeys.withNavigationOf(
                        edited.settings(), open.entry().get().preset().settings())));
    }

    /** The open preset with its saved view in place of the current one. In a deep zoom every depth would look blank. */
    ObservableValue<Preset> preset() {
        return preset;
    }

    /** The animation whose moments the strip shows. It changes when its pace arrives. */
    ObservableValue<Animation> growth() {
        return playback.offered.steps().map(GrowthSteps::growth);
    }

    /** Returns up to {@code most} depths or counts to show, in order. */
    public List<Double> stages(int most) {
        return playback.offered.steps().get().shown(most);
    }

    /**
     * Returns the preset for the thumbnail at depth or count {@code step}. Each is fitted separately, since an early
     * stage may be tiny at the scale of the last.
     */
    static Preset pictureOf(Preset preset, double step, Size size) {
        Settings settings = preset.settings().with(preset.growth(), step);
        boolean countsShapes = preset.growth().role() == Parameter.Role.SHAPES;
        if (preset.honours(Style.LINE_WIDTH)) {
            double least = LINE_PIXELS * 1000 / size.shorter();
            settings = settings.with(Style.LINE_WIDTH, Math.max(least, preset.get(Style.LINE_WIDTH)));
        } else if (!countsShapes) {
            // A dot size that suits the last stage would hide the first few dots. The automatic one follows the stage.
            settings = settings.without(Style.DOT_SIZE);
        }
        boolean few = countsShapes && step <= FEW_DOTS;
        return preset.with(few ? settings.with(Style.DOT_SIZE, INK_SIDE / Math.sqrt(step)) : settings);
    }

    void onOpened(Runnable listener) {
        open.onOpened(listener);
    }

    /** The depth or count of the frame on screen. */
    ObservableValue<Double> reached() {
        return playback.frame().map(frame -> frame.get(frame.growth()));
    }

    /** Returns the one of {@code stages} that stands for a depth or count. */
    double nearest(List<Double> stages, double value) {
        return playback.offered.steps().get().nearest(stages, value);
    }

    void goTo(double step) {
        playback.showGrowth(step);
    }
}
