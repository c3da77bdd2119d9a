package fernery.gallery.state;

import fernery.compose.AnimatedPreset;
import fernery.compose.FrameSource;
import fernery.memory.Cache;
import fernery.model.Animation;
import fernery.pacing.Pacing;
import fernery.playback.FrameStore;
import fernery.playback.StoredPaces;
import fernery.reel.Clip;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Future;

/** Paces the growths of a reel's clips in the background, as they are needed. Until then each is an even sweep. */
final class ClipPaces {
    private static final long BYTES = 4096;

    private final Services services;
    private final StoredPaces stored;
    private final Runnable onArrived;
    private final Cache<AnimatedPreset, Animation> known = new Cache<>(64, (key, paced) -> BYTES);
    private final Map<AnimatedPreset, Future<?>> measuring = new HashMap<>();

    ClipPaces(Services services, FrameStore frames, Runnable onArrived) {
        this.services = services;
        this.onArrived = onArrived;
        stored = new StoredPaces(frames);
    }

    /** Returns a clip's frames, with its pace if that is known. */
    FrameSource quick(Clip clip) {
        return clip.paced((preset, own) ->
                        known.peek(new AnimatedPreset(preset, own)).orElse(own))
                .source();
    }

    /** Returns a clip's frames with their pace. This may be slow, and may be called on any thread. */
    FrameSource exact(Clip clip) {
        return clip.paced((preset, own) -> paced(new AnimatedPreset(preset, own)))
                .source();
    }

    private Animation paced(AnimatedPreset growth) {
        return known.get(growth, key -> stored.paced(key.preset(), key.animation()));
    }

    /** Returns whether a clip's pace is still to come. */
    boolean isAwaited(Clip clip) {
        return growthOf(clip).map(measuring::get).filter(task -> !task.isDone()).isPresent();
    }

    private Optional<AnimatedPreset> growthOf(Clip clip) {
        return clip.played()
                .filter(own -> Pacing.isNeeded(clip.preset(), own))
                .map(own -> new AnimatedPreset(clip.preset(), own));
    }

    /** Starts measuring those of the clips' paces that are not known, and stops measuring any others. */
    void request(List<Clip> clips) {
        List<AnimatedPreset> wanted =
                clips.stream().flatMap(clip -> growthOf(clip).stream()).toList();
        measuring.forEach((growth, task) -> {
            if (!wanted.contains(growth)) {
                task.cancel(true);
            }
        });
        measuring.keySet().retainAll(wanted);
        for (AnimatedPreset growth : wanted) {
            if (known.peek(growth).isEmpty() && !measuring.containsKey(growth)) {
                measuring.put(growth, services.computeIfPossible(() -> paced(growth), paced -> {
                    measuring.remove(growth);
                    onArrived.run();
                }));
            }
        }
    }
}
