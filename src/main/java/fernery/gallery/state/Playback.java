package fernery.gallery.state;

import fernery.compose.AnimatedPreset;
import fernery.compose.FrameSource;
import fernery.compose.Moment;
import fernery.model.Animation;
import fernery.model.Animations;
import fernery.model.Parameter;
import fernery.model.Preset;
import fernery.model.Settings;
import fernery.model.Timing;
import fernery.model.ViewKeys;
import fernery.playback.FrameStore;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.property.ReadOnlyDoubleWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.value.ObservableBooleanValue;

/** The playback state: which animation is selected, whether it is playing, and which frame the window shows. */
public final class Playback {
    public final DoubleProperty speed = new SimpleDoubleProperty(1);
    public final BooleanProperty loop = new SimpleBooleanProperty(true);

    /** Whether growth jumps from one whole depth to the next, rather than changing smoothly. */
    public final BooleanProperty stepping = new SimpleBooleanProperty();

    /** The animations that can be selected, without {@link #stepping} applied. */
    public final OfferedAnimations offered;

    private final OpenPreset open;
    private final ObservableBooleanValue reduceMotion;
    final ShownFrame shown = new ShownFrame();
    private final ReadOnlyObjectWrapper<Animation> animation = new ReadOnlyObjectWrapper<>();
    private final ReadOnlyDoubleWrapper time = new ReadOnlyDoubleWrapper();

    private final ReadOnlyBooleanWrapper playing = new ReadOnlyBooleanWrapper();

    private String chosen = "";

    Playback(Services services, FrameStore frames, OpenPreset open, ObservableBooleanValue reduceMotion) {
        this.open = open;
        this.reduceMotion = reduceMotion;
        offered = new OfferedAnimations(services, frames, open.get(), () -> choose(chosen));
        open.onChanged((change, before) -> {
            if (change == OpenPreset.Change.OPENED) {
                restart(Opening.plays(open, reduceMotion.get()));
            } else if (!before.equals(open.get())) {
                edited(before, open.get());
            }
        });
        stepping.addListener((property, before, after) -> choose(chosen));
        reduceMotion.addListener((property, before, reduced) -> playing.set(playing.get() && !reduced));
        playing.addListener(changed -> offered.paceIf(isGrowing()));
        restart(Opening.plays(open, reduceMotion.get()));
    }

    /** The selected animation, with {@link #stepping} applied. */
    public ReadOnlyObjectProperty<Animation> animation() {
        return animation.getReadOnlyProperty();
    }

    /** The time within the animation's cycle, from 0 to 1. */
    public ReadOnlyDoubleProperty time() {
        return time.getReadOnlyProperty();
    }

    /** The playhead's position along the tracks, from 0 to 1. In a bouncing animation it rises to 1 and falls back. */
    public ReadOnlyDoubleProperty progress() {
        return shown.progress.getReadOnlyProperty();
    }

    public ReadOnlyBooleanProperty playing() {
        return playing.getReadOnlyProperty();
    }

    /** The current frame, as a still preset. */
    public ReadOnlyObjectProperty<Preset> frame() {
        return shown.frame.getReadOnlyProperty();
    }

    /** Returns the frame source and the time that {@link #frame} comes from. */
    public Moment moment() {
        return shown.moment.get();
    }

    /** Returns the frames that playing shows, whatever overrides the paused one. */
    public FrameSource source() {
        return AdjustedAnimation.of(open.get(), animation.get(), shown.restyle);
    }

    /** Returns whether the current frame takes this parameter from the animation's track. */
    boolean followsTrack(Parameter<?> parameter) {
        return shown.engaged && animation.get().track(parameter).isPresent() && !shown.has(parameter, open.get());
    }

    /** Makes the frame take this parameter from its track again. Call it once a keyframe holds the edited value. */
    void returnToTrack(Parameter<?> parameter) {
        shown.engaged = true;
        shown.remove(parameter, open.get());
        update();
    }

    /** Returns whether the animation, rather than the preset, controls the current frame's view. */
    public boolean movesView() {
        return shown.engaged && !shown.hasView() && ViewKeys.areMovedBy(animation.get());
    }

    private void restart(boolean play) {
        shown.reset(play);
        chosen = "";
        time.set(0);
        offered.opened(open.get());
        choose(chosen);
        if (!play) {
            time.set(new AnimatedPreset(open.get(), animation.get()).timeOfStill());
            update();
        }
        playing.set(play && open.fault().get().isEmpty());
        offered.paceIf(isGrowing());
    }

    /** Pauses and shows the preset with no animation applied, as is right for a reopened picture. */
    public void showAsWritten() {
        restart(false);
    }

    /** Selects the named animation and rewinds to its start. */
    public void select(String name) {
        chosen = name;
        shown.reset(true);
        time.set(0);
        choose(name);
        offered.paceIf(isGrowing());
    }

    /** Selects the named animation and rewinds it, then starts playing unless reduced motion is on. */
    public void play(String name) {
        select(name);
        playing.set(playing.get() || !reduceMotion.get());
    }

    private void choose(String name) {
        Animation found = offered.named(name);
        chosen = found.name();
        Animation before = animation.get();
        boolean jumps = stepping.get() && found.track(open.get().growth()).isPresent();
        Animation after = jumps ? found.with(found.timing().with(Timing.Easing.STEPS)) : found;
        if (before != null && before.name().equals(chosen)) {
            time.set(Playhead.carriedOver(time.get(), before, after, open.get().growth()));
        }
        animation.set(after);
        update();
    }

    public void togglePlaying() {
        if (!playing.get()) {
            seek(time.get() >= end() ? 0 : time.get());
        }
        playing.set(!playing.get());
    }

    public void pause() {
        playing.set(false);
    }

    /** Pauses and moves the playhead to a position along the tracks, from 0 to 1. */
    public void scrub(double place) {
        pause();
        seek(animation.get().timing().timeAt(Math.max(0, Math.min(1, place))));
    }

    /** Moves to a time in the cycle, from 0 to 1, and drops any values that were overriding the animation. */
    public void seek(double position) {
        shown.reset(true);
        time.set(position);
        update();
    }

    /** Advances by this many seconds of real time, scaled by {@link #speed}, however many frames that skips. */
    public void advance(double seconds) {
        double played = offered.mustWait(animation.get()) ? 0 : seconds * speed.get();
        double next = time.get() + played / animation.get().timing().seconds();
        boolean ends = next >= end() && time.get() < end();
        seek(ends && end() < Double.POSITIVE_INFINITY ? end() : next % 1);
        playing.set(playing.get() && !ends);
    }

    /**
     * Returns the time to stop at. A figure that opened finished counts as stopped, so that it plays from the start.
     */
    private double end() {
        return Playhead.end(animation.get().timing(), loop.get() && shown.engaged);
    }

    /** Pauses and steps one depth forward (positive) or back. Stepping past the preset's own depth raises it. */
    public void step(int direction) {
        pause();
        Optional<Double> next =
                offered.steps().get().next(shown.frame.get().get(open.get().growth()), direction);
        if (next.isPresent()) {
            showGrowth(next.get());
        } else if (direction > 0 && offered.steps().get().canDeepen() && open.edit(GrowthSteps::deepened)) {
            showGrown();
        }
    }

    /** Pauses the growth animation at the preset's own depth or count. */
    public void showGrown() {
        showGrowth(open.get().get(open.get().growth()));
    }

    /** Pauses the growth animation at this depth or count. */
    public void showGrowth(double value) {
        pause();
        shown.engaged = true;
        shown.useGrowth(OptionalDouble.of(value));
        choose(offered.steps().get().growth().name());
        movePlayheadTo(open.get().growth(), value);
    }

    /**
     * Sets a function that changes every frame's settings without editing the preset. It receives the preset and the
     * frame's settings, and may be called on any thread.
     */
    public void setFrameFilter(BiFunction<Preset, Settings, Settings> restyle) {
        shown.restyle = restyle;
        update();
    }

    /** Returns whether a growth animation is playing. */
    public boolean isGrowing() {
        return playing.get() && Animations.isGrowth(chosen);
    }

    /** Pauses and shows the preset's own view, if the animation is controlling the view. */
    public void holdView() {
        if (movesView()) {
            pause();
            shown.useWrittenView(true);
            update();
        }
    }

    private void edited(Preset before, Preset after) {
        if (!before.family().equals(after.family())) {
            restart(playing.get());
            return;
        }
        if (!after.growth().hasKeyOf(before.growth())) {
            shown.useGrowth(OptionalDouble.empty());
        }
        offered.edited(after);
        showWritten(ShownFrame.changed(before, after));
        offered.paceIf(isGrowing() && ViewKeys.sameNavigation(before.settings(), after.settings()));
    }

    /** Shows the preset's own values of these parameters, and pauses if the animation would override any of them. */
    void showWritten(List<Parameter<?>> parameters) {
        Preset preset = open.get();
        List<Parameter<?>> hidden =
                parameters.stream().filter(offered.named(chosen)::overrides).toList();
        if (shown.useWritten(parameters, offered.named(chosen), preset)) {
            pause();
        }
        choose(chosen);
        hidden.forEach(parameter -> movePlayheadTo(parameter, preset.get(parameter)));
    }

    /**
     * Moves the playhead to where a built-in animation's track has this value, so that playback resumes from there.
     * Does nothing for the view, or if the preset has its own keyframes, among which the user places the playhead.
     */
    private void movePlayheadTo(Parameter<?> parameter, Object value) {
        if (!open.get().hasOwnTracks(chosen) && !ViewKeys.isPositionKey(parameter)) {
            Playhead.timeOf(animation.get(), parameter, value).ifPresent(time::set);
            update();
        }
    }

    private void update() {
        shown.update(open.get(), animation.get(), time.get(), fault -> {
            pause();
            open.report(fault);
        });
    }
}
