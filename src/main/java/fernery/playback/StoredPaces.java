package fernery.playback;

import fernery.model.Animation;
import fernery.model.Pace;
import fernery.model.Parameter;
import fernery.model.Preset;
import fernery.model.Settings;
import fernery.model.Stride;
import fernery.model.Track;
import fernery.pacing.Pacing;
import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Keeps the results of {@link Pacing} beside the frames. Every frame of a growth depends on its pace, so without this
 * no cached frame could be found until the pace had been measured again.
 */
public record StoredPaces(FrameStore store) {
    /** Returns what {@link Pacing#paced} does. This may be slow. */
    public Animation paced(Preset preset, Animation animation) {
        if (!Pacing.isNeeded(preset, animation)) {
            return animation;
        }
        String key =
                FrameStore.key(Preset.of("", preset.family(), preset.settings()).with(animation), "pace");
        return store.find(key).stream()
                .mapToObj(length -> store.read(key))
                .flatMap(Optional::stream)
                .findFirst()
                .map(bytes -> decode(ByteBuffer.wrap(bytes).asDoubleBuffer(), preset, animation))
                .orElseGet(() -> {
                    Animation paced = Pacing.paced(preset, animation);
                    paced.timing().pace().ifPresent(pace -> store.write(key, encode(paced, pace, preset)));
                    return paced;
                });
    }

    /** Writes the two ends of the track, the stride's keys or NaN, and then the time and progress of each keyframe. */
    private static byte[] encode(Animation paced, Pace pace, Preset preset) {
        Track<Double> track = paced.track(preset.growth()).orElseThrow();
        List<Track.Keyframe<Double>> keyframes = pace.curve().keyframes();
        ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * (4 + 2 * keyframes.size()))
                .putDouble(track.valueAt(0, false))
                .putDouble(track.valueAt(1, false))
                .putDouble(paced.constants().find(Stride.LENGTH).orElse(Double.NaN))
                .putDouble(paced.constants().find(Stride.FROM).orElse(Double.NaN));
        keyframes.forEach(keyframe -> bytes.putDouble(keyframe.at()).putDouble(keyframe.value()));
        return bytes.array();
    }

    private static Animation decode(DoubleBuffer numbers, Preset preset, Animation animation) {
        Track<Double> track = Track.through(preset.growth(), List.of(numbers.get(), numbers.get()));
        Settings constants = animation.constants();
        for (Parameter<Double> key : List.of(Stride.LENGTH, Stride.FROM)) {
            double value = numbers.get();
            constants = Double.isNaN(value) ? constants : constants.with(key, value);
        }
        List<Track.Keyframe<Double>> keyframes = new ArrayList<>();
        while (numbers.hasRemaining()) {
            keyframes.add(new Track.Keyframe<>(numbers.get(), numbers.get()));
        }
        Pace pace = new Pace(new Track<>(Pace.PROGRESS, keyframes));
        return animation
                .withTrack(track)
                .withConstants(constants)
                .with(animation.timing().withPace(Optional.of(pace)));
    }
}
