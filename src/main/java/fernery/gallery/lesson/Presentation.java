package fernery.gallery.lesson;

import fernery.gallery.state.GrowthSteps;
import fernery.gallery.state.OpenPreset;
import fernery.gallery.state.Playback;
import fernery.model.Preset;
import fernery.model.Settings;
import fernery.model.Style;
import fernery.model.ViewKeys;
import java.util.function.UnaryOperator;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableBooleanValue;
import javafx.beans.value.ObservableValue;

/** The presenter's view: the open figure alone, at a scale that holds still, morphing from one stage to the next. */
public final class Presentation {
    /** Seconds for one step. */
    private static final double MORPH = 1.1;

    /** For a preset that has no ghost of its own. */
    private static final double GHOST = 0.35;

    public final BooleanProperty running = new SimpleBooleanProperty();
    public final BooleanProperty rule = new SimpleBooleanProperty();
    public final BooleanProperty ghost = new SimpleBooleanProperty();

    private final OpenPreset open;
    private final Playback playback;
    private final ObservableBooleanValue reduceMotion;
    private final ReadOnlyBooleanWrapper morphing = new ReadOnlyBooleanWrapper();
    private double from;
    private double target;
    private double elapsed;

    public Presentation(OpenPreset open, Playback playback, ObservableBooleanValue reduceMotion) {
        this.open = open;
        this.playback = playback;
        this.reduceMotion = reduceMotion;
        running.addListener((property, before, started) -> {
            morphing.set(false);
            if (started) {
                begin();
            }
            restyle();
        });
        ghost.addListener((property, before, after) -> restyle());
        open.onOpened(() -> running.set(false));
    }

    /** While it is, {@link #advance} needs the clock. */
    public ReadOnlyBooleanProperty morphing() {
        return morphing.getReadOnlyProperty();
    }

    ObservableValue<Preset> preset() {
        return open.preset();
    }

    ObservableValue<Boolean> playing() {
        return playback.playing();
    }

    /** A paused figure stays at the stage that it was nearest. One that was playing starts from its first. */
    private void begin() {
        ghost.set(open.get().get(Style.GHOST) > 0);
        playback.showGrowth(
                playback.playing().get() ? first() : Math.max(first(), GrowthSteps.nearest(open.get(), reached())));
    }

    private double first() {
        Preset preset = open.get();
        return Math.max(
                GrowthSteps.of(preset).get(0),
                Math.min(preset.get(preset.growth()), preset.family().firstDepth(preset.settings())));
    }

    private void restyle() {
        playback.showThrough(running.get() ? this::staged : UnaryOperator.identity());
    }

    /** The presenter has a caption of its own, which a zoom must not make untrue by adding depth. */
    private Settings staged(Settings frame) {
        Preset preset = open.get();
        double own = preset.get(Style.GHOST) > 0 ? preset.get(Style.GHOST) : GHOST;
        Settings steady =
                ViewKeys.steady(frame.without(Style.CAPTION).without(ViewKeys.DETAIL), preset.get(preset.growth()));
        return preset.honours(Style.GHOST) ? steady.with(Style.GHOST, ghost.get() ? own : 0) : steady;
    }

    private double reached() {
        return playback.frame().get().get(open.get().growth());
    }

    /** Morphs one stage on or back, but never past the preset's own. Presses during a morph add up. */
    public void step(int direction) {
        playback.pause();
        GrowthSteps.next(open.get(), morphing.get() ? target : reached(), direction)
                .filter(stop -> stop >= first())
                .ifPresent(this::morphTo);
    }

    /** Morphs to the last stage, or with a negative direction to the first. */
    public void toEnd(int direction) {
        morphTo(direction > 0 ? open.get().get(open.get().growth()) : first());
    }

    private void morphTo(double stop) {
        from = reached();
        target = stop;
        elapsed = 0;
        morphing.set(true);
        advance(reduceMotion.get() ? MORPH : 0);
    }

    public void advance(double seconds) {
        if (morphing.get()) {
            elapsed += seconds;
            double eased = (1 - Math.cos(Math.PI * Math.min(1, elapsed / MORPH))) / 2;
            playback.showGrowth(open.get().growth().type().between(from, target, eased));
            morphing.set(elapsed < MORPH);
        }
    }

    /** Plays on from here, or from the start if the figure is full grown. */
    public void togglePlaying() {
        morphing.set(false);
        Preset preset = open.get();
        if (!playback.playing().get() && reached() >= preset.get(preset.growth())) {
            playback.seek(0);
        }
        playback.togglePlaying();
    }
}
