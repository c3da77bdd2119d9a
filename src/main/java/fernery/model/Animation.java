package fernery.model;

import java.util.List;
import java.util.Optional;

/**
 * A named animation: a track for each animated parameter, and the timing that they share.
 *
 * @param constants values that override the preset's throughout the animation
 */
public record Animation(String name, Timing timing, Settings constants, List<Track<?>> tracks) {
    private static final double WHOLE_DEPTH_ERROR = 1e-4;

    public Animation {
        tracks = List.copyOf(tracks);
    }

    /** Returns the animation in a list that has exactly this name, if there is one. */
    public static Optional<Animation> find(List<Animation> animations, String name) {
        return animations.stream().filter(other -> other.name.equals(name)).findFirst();
    }

    public Animation with(Timing other) {
        return new Animation(name, other, constants, tracks);
    }

    public Animation withTracks(List<Track<?>> others) {
        return new Animation(name, timing, constants, others);
    }

    /** Returns a copy in which this track replaces the one for the same parameter. */
    public Animation withTrack(Track<?> other) {
        return withTracks(tracks.stream()
                .<Track<?>>map(track -> track.parameter().hasKeyOf(other.parameter()) ? other : track)
                .toList());
    }

    public Animation withConstants(Settings others) {
        return new Animation(name, timing, others, tracks);
    }

    /** Returns a declaration that leaves this built-in animation as it is, and to which adjustments can be added. */
    public Animation unadjusted() {
        return new Animation(name, timing, Settings.NONE, List.of());
    }

    public Animation withoutConstant(Parameter<?> parameter) {
        return withConstants(constants.without(parameter));
    }

    /** Returns the track that animates this parameter, if there is one. */
    public <T> Optional<Track<T>> track(Parameter<T> parameter) {
        for (Track<?> track : tracks) {
            if (track.parameter().hasKeyOf(parameter)) {
                List<Track.Keyframe<T>> keyframes = track.keyframes().stream()
                        .map(keyframe -> new Track.Keyframe<>(keyframe.at(), parameter.cast(keyframe.value())))
                        .toList();
                return Optional.of(new Track<>(parameter, keyframes));
            }
        }
        return Optional.empty();
    }

    /** Returns whether this animation overrides the parameter, with either a track or a constant. */
    public boolean overrides(Parameter<?> parameter) {
        return constants.has(parameter) || track(parameter).isPresent();
    }

    /**
     * Returns the built-in animation with this one's timing, and with this one's constants added. Returns this
     * animation unchanged if it has tracks of its own.
     */
    Animation mergedOnto(Animation builtIn) {
        return tracks.isEmpty()
                ? new Animation(name, timing, builtIn.constants().withAll(constants), builtIn.tracks())
                : this;
    }

    /** Applies the constants, and the tracks' values at a progress from 0 to 1, to the settings. */
    Settings apply(Settings settings, double progress) {
        Settings moved = settings.withAll(constants);
        for (Track<?> track : tracks) {
            moved = track.apply(moved, progress, timing.easing() == Timing.Easing.STEPS);
            if (timing.pace().isPresent() && track.parameter().role() == Parameter.Role.DEPTH) {
                moved = snapped(moved, track.parameter());
            }
        }
        return moved;
    }

    /** Removes the rounding error from a depth, so that a pace that pauses at depth 3 does not show 2.999…. */
    private static Settings snapped(Settings settings, Parameter<?> depth) {
        return settings.get(depth) instanceof Double value && Math.abs(value - Math.rint(value)) < WHOLE_DEPTH_ERROR
                ? settings.withPlain(depth, Math.rint(value))
                : settings;
    }
}
