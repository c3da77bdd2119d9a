package fernery.gallery.recording;

import fernery.export.Format;
import fernery.export.frames.Recording;
import fernery.model.Animation;
import fernery.model.Style;
import fernery.model.Timing;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.Property;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;

/** Which animation is recorded, for how long and at what rate, and how it begins and repeats. */
public final class TimingChoice {
    public final StringProperty animation = new SimpleStringProperty();
    public final DoubleProperty seconds = new SimpleDoubleProperty();
    public final DoubleProperty fps = new SimpleDoubleProperty(Recording.DEFAULT_FPS);
    public final GrowthRange range;
    public final BooleanProperty repeats = new SimpleBooleanProperty(true);

    /** Whether the first frame shows the finished figure, which makes a better cover in a chat or a slide. */
    public final BooleanProperty beginsFinished = new SimpleBooleanProperty();

    private final ExportSubject subject;
    private final ObservableValue<Format> format;
    private final Map<String, Animation> animations;

    TimingChoice(ExportSubject subject, ObservableValue<Format> format) {
        this.subject = subject;
        this.format = format;
        animations = new LinkedHashMap<>(subject.animations());
        range = new GrowthRange(subject.preset().growth());
        animation.addListener((property, before, name) -> {
            seconds.set(chosen().timing().seconds());
            repeats.set(chosen().timing().repeat() != Timing.Repeat.ONCE);
            beginsFinished.set(chosen().timing().begin() == Timing.Begin.FINISHED);
            range.reset(subject.played().getOrDefault(name, chosen()));
        });
        animation.set(subject.playing());
        repeats.set(repeats.get() && subject.loops());
    }

    /** Adds an animation that the preset does not have, and selects it. */
    void offer(Animation other) {
        animations.put(other.name(), other);
        animation.set(other.name());
        seconds.set(other.timing().seconds());
    }

    /** Returns the animations on offer, by name. */
    Map<String, Animation> animations() {
        return Collections.unmodifiableMap(animations);
    }

    /**
     * Returns the choices that depend on the animation, but for the range. That itself is first, since it resets the
     * others.
     */
    List<Property<?>> choices() {
        return List.of(animation, seconds, repeats, beginsFinished);
    }

    /** Returns whether the format can store a loop flag. A reel repeats or not as it says itself. */
    public boolean canRepeat() {
        return format.getValue().canLoop() && subject.reel().isEmpty();
    }

    /** Returns whether the recording repeats and has a finished figure to begin on. */
    public boolean canBeginFinished() {
        boolean repeating = canRepeat() ? repeats.get() : chosen().timing().repeat() != Timing.Repeat.ONCE;
        return repeating && (chosen().overrides(subject.preset().growth()) || chosen().overrides(Style.TRACE));
    }

    /** Returns whether {@link #range} applies to the chosen animation. */
    public boolean hasRange() {
        return range.track(chosen()).isPresent();
    }

    private Animation chosen() {
        return Objects.requireNonNull(animations.get(animation.get()));
    }

    /** Returns the animation with these choices applied. */
    Animation recorded() {
        Timing timing = chosen().timing().lasting(seconds.get());
        if (canRepeat() && repeats.get() == (timing.repeat() == Timing.Repeat.ONCE)) {
            timing = timing.with(repeats.get() ? Timing.Repeat.LOOP : Timing.Repeat.ONCE);
        }
        if (canBeginFinished()) {
            timing = timing.with(beginsFinished.get() ? Timing.Begin.FINISHED : Timing.Begin.START);
        }
        return range.appliedTo(chosen().with(timing));
    }
}
