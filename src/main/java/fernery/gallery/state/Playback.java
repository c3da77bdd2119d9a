package fernery.gallery.state;

import fernery.model.Animation;
import fernery.model.NumberType;
import fernery.model.Parameter;
import fernery.model.Preset;
import fernery.model.Settings;
import fernery.model.Timing;
import fernery.model.Track;
import fernery.model.ViewKeys;
import fernery.text.InputException;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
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

/** Which moment of which animation the window shows. */
public final class Playback {
    public final DoubleProperty speed = new SimpleDoubleProperty(1);
    public final BooleanProperty loop = new SimpleBooleanProperty(true);
    /** Whether growth jumps from one whole depth to the next. */
    public final BooleanProperty stepping = new SimpleBooleanProperty();

    private final OpenPreset open;
    private final ReadOnlyObjectWrapper<Animation> animation = new ReadOnlyObjectWrapper<>();
    private final ReadOnlyDoubleWrapper time = new ReadOnlyDoubleWrapper();
    private final ReadOnlyBooleanWrapper playing = new ReadOnlyBooleanWrapper();
    private final ReadOnlyObjectWrapper<Preset> frame = new ReadOnlyObjectWrapper<>();
    private final ReadOnlyObjectWrapper<List<String>> names = new ReadOnlyObjectWrapper<>(List.of());
    private final ObservableBooleanValue reduceMotion;
    private String chosen = "";
    /** Whether the animation applies at all; until it does, the preset shows as written. */
    private boolean engaged;
    /** Values that show in place of the tracks', because the user has just set them. */
    private Settings pinned = Settings.NONE;

    /** Whether the preset's own view shows in place of the animation's. */
    private boolean viewHeld;

    public Playback(OpenPreset open, ObservableBooleanValue reduceMotion) {
        this.open = open;
        this.reduceMotion = reduceMotion;
        open.onOpened(() -> restart(!reduceMotion.get()));
        open.preset().addListener((property, before, after) -> {
            if (!open.isOpening()) {
                edited(before, after);
            }
        });
        stepping.addListener((property, before, after) -> choose(chosen));
        reduceMotion.addListener((property, before, reduced) -> playing.set(playing.get() && !reduced));
        restart(!reduceMotion.get());
    }

    public ReadOnlyObjectProperty<Animation> animation() {
        return animation.getReadOnlyProperty();
    }

    /** From 0 to 1 through the animation's cycle. */
    public ReadOnlyDoubleProperty time() {
        return time.getReadOnlyProperty();
    }

    public ReadOnlyBooleanProperty playing() {
        return playing.getReadOnlyProperty();
    }

    /** The still preset to show now. */
    public ReadOnlyObjectProperty<Preset> frame() {
        return frame.getReadOnlyProperty();
    }

    private void restart(boolean play) {
        engaged = play;
        pinned = Settings.NONE;
        viewHeld = false;
        time.set(0);
        playing.set(false);
        choose("");
        playing.set(play && open.fault().get().isEmpty());
    }

    /** Pauses on the preset as it is written, as a reopened picture should be. */
    public void showAsWritten() {
        restart(false);
    }

    /** Changes to the named animation, from its start. */
    public void select(String name) {
        choose(name);
        seek(0);
    }

    /** The animations that can be chosen. */
    public ReadOnlyObjectProperty<List<String>> names() {
        return names.getReadOnlyProperty();
    }

    /** Changes to the named animation, and plays it unless motion is reduced. */
    public void play(String name) {
        select(name);
        playing.set(playing.get() || !reduceMotion.get());
    }

    private void choose(String name) {
        List<Animation> all = open.get().animations();
        Animation found = all.stream()
                .filter(other -> other.name().equals(name))
                .findFirst()
                .orElse(all.get(0));
        chosen = found.name();
        names.set(all.stream().map(Animation::name).toList());
        boolean steps = stepping.get() && found.track(open.get().growth()).isPresent();
        animation.set(steps ? found.with(found.timing().with(Timing.Easing.STEPS)) : found);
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

    public void seek(double moment) {
        engaged = true;
        pinned = Settings.NONE;
        viewHeld = false;
        time.set(moment);
        update();
    }

    /** Follows the clock, however many frames that skips. */
    public void advance(double seconds) {
        double next =
                time.get() + seconds * speed.get() / animation.get().timing().seconds();
        boolean ends = next >= end() && time.get() < end();
        seek(ends && end() < Double.POSITIVE_INFINITY ? end() : next % 1);
        playing.set(playing.get() && !ends);
    }

    /** Where playing stops. Without looping that is the finished figure, not the way back from it. */
    private double end() {
        Timing timing = animation.get().timing();
        return loop.get() && timing.repeat() != Timing.Repeat.ONCE ? Double.POSITIVE_INFINITY : timing.timeAt(1);
    }

    /** Pauses one depth further on, or back. Stepping past the preset's own depth deepens the preset. */
    public void step(int direction) {
        Parameter<Double> growth = open.get().growth();
        double now = frame.get().get(growth);
        NavigableSet<Double> stages = new TreeSet<>(GrowthSteps.of(open.get()));
        Double next = direction > 0 ? stages.higher(now) : stages.lower(now);
        pause();
        if (next != null) {
            showGrowth(next);
        } else if (direction > 0
                && open.edit(preset ->
                        preset.with(growth, GrowthSteps.isDepth(preset) ? Math.floor(now) + 1 : Math.rint(2 * now)))) {
            showGrown();
        }
    }

    /** Pauses the growth at the preset's own depth or count. */
    public void showGrown() {
        showGrowth(open.get().get(open.get().growth()));
    }

    /** Pauses the growth at this depth or count. */
    public void showGrowth(double value) {
        pause();
        choose("grow");
        engaged = true;
        pin(open.get().growth(), value);
    }

    /** Pauses and shows the view as the preset has it, if the animation would move it. */
    public void holdView() {
        if (ViewKeys.areMovedBy(animation.get())) {
            pause();
            viewHeld = true;
            update();
        }
    }

    private void edited(Preset before, Preset after) {
        choose(chosen);
        for (Track<?> track : animation.get().tracks()) {
            if (!before.settings()
                    .find(track.parameter())
                    .equals(after.settings().find(track.parameter()))) {
                pause();
                viewHeld |= track.parameter().section().equals("view");
                pinWritten(track.parameter());
            }
        }
    }

    private <T> void pinWritten(Parameter<T> parameter) {
        pin(parameter, open.get().get(parameter));
    }

    private <T> void pin(Parameter<T> parameter, T value) {
        pinned = pinned.with(parameter, value);
        // On a built-in sweep the playhead goes to that value, to resume from there. Among keyframes it is the user's.
        animation
                .get()
                .track(parameter)
                .filter(track -> !open.get().hasOwnTracks(chosen))
                .ifPresent(track -> {
                    if (parameter.type() instanceof NumberType type
                            && track.valueAt(0, false) instanceof Double from
                            && track.valueAt(1, false) instanceof Double to
                            && value instanceof Double number
                            && !from.equals(to)) {
                        time.set(animation
                                .get()
                                .timing()
                                .timeAt(Math.max(0, Math.min(1, type.scale().fraction(from, to, number)))));
                    }
                });
        update();
    }

    private void update() {
        Preset preset = open.get();
        Settings moved = preset.settings();
        try {
            moved = engaged ? preset.at(animation.get(), time.get()).settings() : moved;
        } catch (InputException betweenKeyframes) {
            pause();
            open.report(betweenKeyframes);
        }
        Settings shown = moved.withAll(pinned);
        frame.set(preset.with(viewHeld ? ViewKeys.placedAs(shown, preset.settings()) : shown));
    }
}
