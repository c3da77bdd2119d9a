package fernery.gallery.state;

import fernery.model.Animation;
import fernery.model.Parameter;
import fernery.model.Preset;
import fernery.model.Settings;
import fernery.model.Timing;
import fernery.model.Track;
import fernery.model.ViewKeys;
import fernery.text.Numbers;
import fernery.text.Spelling;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import javafx.beans.Observable;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;

/** Edits the keyframes of the current animation. Editing a built-in animation's tracks copies it into the preset. */
public final class Keyframes {
    /** Whether the keyframe editor is open. */
    public final BooleanProperty shown = new SimpleBooleanProperty();

    /** The distance, on a track that runs from 0 to 1, within which two positions count as the same keyframe. */
    private static final double NEAR = 0.005;

    private final OpenPreset open;
    private final Playback playback;
    private final Messages messages;

    /** The parameter key of the track whose keyframe was last clicked. It is cleared when the playhead moves. */
    private final StringProperty clicked = new SimpleStringProperty("");

    public Keyframes(OpenPreset open, Playback playback, Messages messages) {
        this.open = open;
        this.playback = playback;
        this.messages = messages;
        playback.time().addListener((property, before, after) -> clicked.set(""));
        open.onOpened(() -> clicked.set(""));
    }

    /** Returns the animation to edit. It has the tracks and the stride that are played, but not a measured pace. */
    private Animation animation() {
        String name = playback.animation().get().name();
        return playback.offered.named(name).with(playback.offered.unpaced(name).timing());
    }

    /** Returns the observables that {@link #atPlayhead} depends on, besides the playback's frame. */
    List<Observable> inputs() {
        return List.of(shown, clicked, playback.playing());
    }

    /** Pauses at the keyframe at position {@code at}, so that the parameter's field edits that keyframe. */
    public void select(Parameter<?> parameter, double at) {
        playback.scrub(at);
        clicked.set(parameter.key());
    }

    /**
     * Returns the keyframe that the parameter's field edits, if any: the one at the playhead, while playback is paused
     * and the keyframe editor is open. A built-in animation's keyframe must also have been clicked.
     */
    public <T> Optional<Track.Keyframe<T>> atPlayhead(Parameter<T> parameter) {
        if (!shown.get() || playback.playing().get() || !playback.followsTrack(parameter)) {
            return Optional.empty();
        }
        Preset preset = open.get();
        boolean own = preset.hasOwnTracks(animation().name());
        return animation().track(parameter).stream()
                .flatMap(track -> track.keyframes().stream())
                .filter(keyframe -> Math.abs(keyframe.at() - playback.progress().get()) < NEAR)
                // The built-in growth track ends at the preset's own depth, so at its last keyframe the field edits the
                // preset, and the keyframe follows.
                .filter(keyframe -> own
                        || (clicked.get().equals(parameter.key())
                                && !(parameter.hasKeyOf(preset.growth()) && keyframe.at() == 1)))
                .reduce((earlier, later) -> later);
    }

    /** Returns the preset with {@code value} in the current animation's keyframe at position {@code at}. */
    <T> Preset withValue(Preset preset, Parameter<T> parameter, double at, T value) {
        Animation animation = Animation.find(preset.declared(), animation().name())
                .filter(own -> !own.tracks().isEmpty())
                .orElse(animation());
        List<Track.Keyframe<T>> keyframes = animation.track(parameter).map(Track::keyframes).orElse(List.of()).stream()
                .map(keyframe -> keyframe.at() == at ? new Track.Keyframe<>(at, value) : keyframe)
                .toList();
        return preset.with(animation.withTrack(new Track<>(parameter, keyframes)));
    }

    /** Adds or replaces a keyframe at the playhead, with the value that the parameter's field shows. */
    public <T> void add(Parameter<T> parameter) {
        playback.pause();
        T value = atPlayhead(parameter)
                .map(Track.Keyframe::value)
                .orElse(open.get().get(parameter));
        double at = Numbers.roundToPlaces(playback.progress().get(), 3);
        Animation before = animation();
        List<Track.Keyframe<T>> keyframes =
                new ArrayList<>(before.track(parameter).map(Track::keyframes).orElse(List.of()));
        keyframes.removeIf(keyframe -> Math.abs(keyframe.at() - at) < NEAR);
        keyframes.add(new Track.Keyframe<>(at, value));
        boolean builtIn = !open.get().hasOwnTracks(before.name());
        replace(parameter, keyframes);
        if (builtIn && before.track(open.get().growth()).isPresent()) {
            messages.notice("This animation now has its own keyframes, so they decide how far and how fast it grows.");
        }
        shown.set(true);
        playback.returnToTrack(parameter);
    }

    public <T> void move(Track<T> track, Track.Keyframe<T> keyframe, double to) {
        double at = Numbers.roundToPlaces(Math.max(0, Math.min(1, to)), 3);
        List<Track.Keyframe<T>> keyframes = new ArrayList<>(track.keyframes());
        keyframes.set(keyframes.indexOf(keyframe), new Track.Keyframe<>(at, keyframe.value()));
        replace(track.parameter(), keyframes);
        select(track.parameter(), at);
    }

    public <T> void remove(Track<T> track, Track.Keyframe<T> keyframe) {
        replace(
                track.parameter(),
                track.keyframes().stream()
                        .filter(other -> !other.equals(keyframe))
                        .toList());
    }

    public void remove(Track<?> track) {
        replace(track.parameter(), List.of());
    }

    private <T> void replace(Parameter<T> parameter, List<Track.Keyframe<T>> keyframes) {
        Map<String, Track<?>> tracks = new LinkedHashMap<>();
        animation().tracks().forEach(track -> tracks.put(track.parameter().key(), track));
        tracks.values().remove(placeholder(open.get()));
        tracks.compute(parameter.key(), (key, old) -> keyframes.isEmpty() ? null : new Track<>(parameter, keyframes));
        Animation edited = animation().withTracks(List.copyOf(tracks.values()));
        open.edit(preset -> tracks.isEmpty() ? preset.withoutAnimations(List.of(edited.name())) : preset.with(edited));
    }

    /**
     * Changes the current animation's timing. Built-in tracks are not copied into the preset, so they still adapt to
     * its settings.
     */
    public void retime(UnaryOperator<Timing> change) {
        Animation shownNow = animation();
        open.edit(preset -> preset.with(Animation.find(preset.declared(), shownNow.name())
                .orElse(new Animation(shownNow.name(), shownNow.timing(), Settings.NONE, List.of()))
                .with(change.apply(shownNow.timing()))));
    }

    /** Returns a constant track for a new animation to hold until its first keyframe, since it must have a track. */
    private static Track<Double> placeholder(Preset preset) {
        return Track.through(ViewKeys.ROTATION, List.of(preset.get(ViewKeys.ROTATION)));
    }

    /** Adds and selects a new animation in which nothing moves yet, and opens the keyframe editor. */
    public void startAnimation() {
        Set<String> taken =
                open.get().candidateAnimations().stream().map(Animation::name).collect(Collectors.toSet());
        String name = Spelling.numbered("custom", "-", taken::contains);
        open.edit(preset -> preset.with(new Animation(
                name,
                Timing.DEFAULT.with(Timing.Repeat.BOUNCE).with(Timing.Easing.SMOOTH),
                Settings.NONE,
                List.of(placeholder(preset)))));
        playback.pause();
        playback.select(name);
        shown.set(true);
    }
}
