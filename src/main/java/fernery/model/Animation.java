package fernery.model;

import java.util.List;
import java.util.Optional;

/**
 * Tracks over parameters, and their timing.
 *
 * @param constants values that hold for the whole animation
 */
public record Animation(String name, Timing timing, Settings constants, List<Track<?>> tracks) {
    public Animation {
        tracks = List.copyOf(tracks);
    }

    public Animation with(Timing other) {
        return new Animation(name, other, constants, tracks);
    }

    public Animation withTracks(List<Track<?>> others) {
        return new Animation(name, timing, constants, others);
    }

    public Animation withoutConstant(Parameter<?> parameter) {
        return new Animation(name, timing, constants.without(parameter), tracks);
    }

    /** The track that moves this parameter, if there is one. */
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

    /** Whether it has a track or a constant for this parameter, and so overrides the preset's own value. */
    public boolean decides(Parameter<?> parameter) {
        return constants.has(parameter) || track(parameter).isPresent();
    }

    /** A built-in animation with this one's timing and constants, unless this one has tracks of its own. */
    Animation adjusting(Animation builtIn) {
        return tracks.isEmpty()
                ? new Animation(name, timing, builtIn.constants().withAll(constants), builtIn.tracks())
                : this;
    }

    /** The settings at a progress from 0 to 1. */
    Settings apply(Settings settings, double progress) {
        Settings moved = settings.withAll(constants);
        for (Track<?> track : tracks) {
            moved = track.apply(moved, progress, timing.easing() == Timing.Easing.STEPS);
        }
        return moved;
    }
}
