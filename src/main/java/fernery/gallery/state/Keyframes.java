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
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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
    static final double NEAR = 0.005;

    private final OpenPreset open;
    private final Playback playback;
    private final Messages messages;
    private final RestingSettings resting;

    /** The parameter key of the track whose keyframe was last clicked. It is cleared when the playhead moves. */
    private final StringProperty clicked = new SimpleStringProperty("");

    public Keyframes(OpenPreset open, Playback playback, Messages messages) {
        this.open = open;
        this.playback = playback;
        this.messages = messages;
        resting = new RestingSettings(open, playback);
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
     * Returns the keyframe that the parameter's field edits, if any, while playback is paused and the keyframe editor
     * is open. In a built-in animation, that is one at the playhead that has been clicked. On a track of the preset's
     * own there always is one: if none is at the playhead, this returns the one that an edit would add there.
     */
    public <T> Optional<Track.Keyframe<T>> atPlayhead(Parameter<T> parameter) {
        if (!shown.get() || playback.playing().get() || !playback.followsTrack(parameter)) {
            return Optional.empty();
        }
        Preset preset = open.get();
        if (preset.hasOwnTracks(animation().name())) {
            return existing(parameter)
                    .or(() -> Optional.of(new Track.Keyframe<>(
                            playhead(), playback.frame().get().get(parameter))));
        }
        // The built-in growth track ends at the preset's own depth, so at its last keyframe the field edits the
        // preset, and the keyframe follows.
        return existing(parameter)
                .filter(keyframe -> clicked.get().equals(parameter.key())
                        && !(parameter.hasKeyOf(preset.growth()) && keyframe.at() == 1));
    }

    /** Returns the keyframe of a parameter's track that is at the playhead, if there is one. */
    public <T> Optional<Track.Keyframe<T>> existing(Parameter<T> parameter) {
        return keyframes(animation(), parameter).stream()
                .filter(keyframe -> Math.abs(keyframe.at() - playback.progress().get()) < NEAR)
                .reduce((earlier, later) -> later);
    }

    private double playhead() {
        return Numbers.roundToPlaces(playback.progress().get(), 3);
    }

    private static <T> List<Track.Keyframe<T>> keyframes(Animation animation, Parameter<T> parameter) {
        return animation.track(parameter).map(Track::keyframes).orElse(List.of());
    }

    /**
     * Returns the value of a parameter that the picture has, or empty if that is the default. Two moving values give
     * way to the preset's own: any while it plays, which could not be typed over, and the depth of a built-in growth,
     * which is where the growth ends.
     */
    <T> Optional<T> inEffect(Parameter<T> parameter) {
        Preset preset = open.get();
        Animation animation =
                playback.offered.unpaced(playback.animation().get().name());
        boolean growing = preset.isBuiltInGrowth(animation) && parameter.hasKeyOf(preset.growth());
        boolean animated = animation.track(parameter).isPresent()
                ? !playback.playing().get() && !growing
                : animation.constants().has(parameter);
        return atPlayhead(parameter)
                .map(Track.Keyframe::value)
                .or(() ->
                        (animated ? playback.frame().get() : preset).settings().find(parameter));
    }

    /** Returns the preset with {@code value} in the current animation's keyframe at position {@code at}, which may be new. */
    <T> Preset withValue(Preset preset, Parameter<T> parameter, double at, T value) {
        Animation animation = Animation.find(preset.declared(), animation().name())
                .filter(own -> !own.tracks().isEmpty())
                .orElse(animation());
        List<Track.Keyframe<T>> keyframes = new ArrayList<>(keyframes(animation, parameter));
        keyframes.removeIf(keyframe -> keyframe.at() == at);
        keyframes.add(new Track.Keyframe<>(at, value));
        return preset.with(animation.withTrack(new Track<>(parameter, keyframes)));
    }

    /**
     * Adds or replaces a keyframe at the playhead, with the value that the parameter's field shows. If the user has
     * just set that value, it moves into the keyframe, and the preset gets back the value that it had. A pan or zoom
     * moves as a whole.
     */
    public void add(Parameter<?> parameter) {
        playback.pause();
        Preset preset = open.get();
        Animation before = animation();
        List<Parameter<?>> moved = resting.movedWith(parameter);
        List<Parameter<?>> keyed = Stream.concat(
                        Stream.of(parameter), moved.stream().filter(ViewKeys::isCenterOrWidth))
                .distinct()
                .toList();
        Animation edited = before;
        for (Parameter<?> key : keyed) {
            edited = withTrack(edited, withKeyframe(key));
        }
        Settings held = Settings.NONE;
        for (Parameter<?> key : moved) {
            boolean hasValue = preset.settings().has(key) || key.presence() != Parameter.Presence.OPTIONAL;
            held = hasValue && edited.track(key).isEmpty()
                    ? held.withPlain(key, preset.settings().plain(key))
                    : held;
        }
        Animation finished =
                edited.withConstants(edited.constants().withAll(held).copying(keyed, Settings.NONE));
        if (!open.edit(now ->
                now.with(now.settings().copying(moved, resting.settings())).with(finished))) {
            return;
        }
        if (!preset.hasOwnTracks(before.name()) && before.track(preset.growth()).isPresent()) {
            messages.notice("This animation now has its own keyframes, so they decide how far and how fast it grows.");
        }
        shown.set(true);
        playback.shown.useWrittenView(playback.shown.hasView() && !ViewKeys.isPositionKey(parameter));
        Stream.concat(keyed.stream(), moved.stream()).forEach(playback::returnToTrack);
    }

    /** Returns a parameter's track with a keyframe at the playhead. A new track starts from the value before the edit. */
    private <T> Track<T> withKeyframe(Parameter<T> parameter) {
        T value = inEffect(parameter).orElse(parameter.fallback());
        double at = playhead();
        List<Track.Keyframe<T>> keyframes = new ArrayList<>(keyframes(animation(), parameter));
        Settings own = resting.inAnimation();
        if (keyframes.isEmpty()
                && (own.has(parameter) || parameter.presence() != Parameter.Presence.OPTIONAL)
                && !own.get(parameter).equals(value)) {
            keyframes.add(new Track.Keyframe<>(0, own.get(parameter)));
        }
        keyframes.removeIf(keyframe -> Math.abs(keyframe.at() - at) < NEAR);
        keyframes.add(new Track.Keyframe<>(at, value));
        return new Track<>(parameter, keyframes);
    }

    /** Returns the animation with this track added, or in place of the parameter's own. */
    private Animation withTrack(Animation animation, Track<?> track) {
        List<Track<?>> tracks = new ArrayList<>(animation.tracks());
        tracks.remove(placeholder(open.get().with(resting.settings())));
        if (tracks.stream().noneMatch(other -> other.parameter().hasKeyOf(track.parameter()))) {
            tracks.add(track);
        }
        return animation.withTracks(tracks).withTrack(track);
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
        Animation edited = keyframes.isEmpty()
                ? animation()
                        .withTracks(animation().tracks().stream()
                                .filter(track -> !track.parameter().hasKeyOf(parameter))
                                .toList())
                : withTrack(animation(), new Track<>(parameter, keyframes));
        open.edit(preset ->
                edited.tracks().isEmpty() ? preset.withoutAnimations(List.of(edited.name())) : preset.with(edited));
    }

    /**
     * Changes the current animation's timing. Built-in tracks are not copied into the preset, so they still adapt to
     * its settings.
     */
    public void retime(UnaryOperator<Timing> change) {
        Animation shownNow = animation();
        open.edit(preset -> preset.with(Animation.find(preset.declared(), shownNow.name())
                .orElse(shownNow.unadjusted())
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
