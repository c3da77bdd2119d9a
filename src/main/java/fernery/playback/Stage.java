package fernery.playback;

import fernery.compose.FrameSequence;
import fernery.compose.FrameSource;
import fernery.model.Family;
import fernery.model.Preset;
import fernery.model.Settings;
import fernery.model.Timing;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * An animation's frames at one level of quality, with their keys in the cache. Frames that look alike, as in a hold or
 * on the way back of a bounce, have the same key. It is thread-safe.
 */
final class Stage {
    final FrameSequence sequence;

    /** The keys that have been worked out so far. */
    private final @Nullable String[] keys;

    /** A source with cheaper settings. Its frames begin at time 0, wherever a recording's would. */
    private record Cheapened(FrameSource source, BiFunction<Family, Settings, Settings> change) implements FrameSource {
        @Override
        public Timing timing() {
            return source.timing().with(Timing.Begin.START);
        }

        @Override
        public Preset presetAt(double time) {
            Preset frame = source.presetAt(time);
            return frame.with(change.apply(frame.family(), frame.settings()));
        }
    }

    private Stage(PlaybackTarget target, BiFunction<Family, Settings, Settings> change) {
        int frames = (int) target.intervals() + (target.repeats() ? 0 : 1);
        sequence = new FrameSequence(new Cheapened(target.source().sharingSamples(), change), target.size(), frames);
        keys = new String[frames];
    }

    /** Returns the stages of a target, from the cheapest to the finished one. Each differs from the one after it. */
    static List<Stage> of(PlaybackTarget target) {
        List<Stage> stages = new ArrayList<>(List.of(new Stage(target, (family, settings) -> settings)));
        for (Stage cheaper : List.of(new Stage(target, Family::draft), new Stage(target, Family::motionPreview))) {
            int middle = cheaper.sequence.frames() / 2;
            if (!cheaper.sequence.preset(middle).equals(stages.get(0).sequence.preset(middle))) {
                stages.add(0, cheaper);
            }
        }
        return stages;
    }

    /** Returns a frame's key. Working it out takes a fraction of a millisecond. */
    String key(int frame) {
        int original = sequence.source().timing().retraced(frame, keys.length);
        String key = keys[original];
        if (key == null) {
            key = FrameStore.key(sequence.preset(original), sequence.size());
            keys[original] = key;
        }
        return key;
    }

    /** Returns a frame's key if it has been worked out. This is always quick. */
    Optional<String> knownKey(int frame) {
        return Optional.ofNullable(keys[sequence.source().timing().retraced(frame, keys.length)]);
    }
}
