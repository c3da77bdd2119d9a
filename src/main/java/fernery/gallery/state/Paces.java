package fernery.gallery.state;

import fernery.model.Animation;
import fernery.model.Preset;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.function.BiFunction;
import java.util.stream.Collectors;

/**
 * Paces a preset's growth animations in the background. Until a result arrives, an animation keeps the pace that it had
 * before the last edit or, if it had none, is an even sweep.
 */
public final class Paces {
    private final Services services;
    private final BiFunction<Preset, Animation, Animation> pacing;
    private final Runnable onArrived;
    private Map<Animation, Animation> paced = Map.of();
    private Optional<Preset> requested = Optional.empty();
    private Future<?> measuring = CompletableFuture.completedFuture(0);

    /** Creates an empty set of paces. {@code pacing} gives an animation of a preset its pace, and may be slow. */
    public Paces(Services services, BiFunction<Preset, Animation, Animation> pacing, Runnable onArrived) {
        this.pacing = pacing;
        this.services = services;
        this.onArrived = onArrived;
    }

    /** Returns the animation with its pace if that is known, and otherwise as it is. */
    public Animation of(Animation animation) {
        return paced.getOrDefault(animation, animation);
    }

    boolean isMeasuring() {
        return !measuring.isDone();
    }

    /** Forgets every pace, as is right when another preset is opened. */
    public void clear() {
        measuring.cancel(true);
        requested = Optional.empty();
        paced = Map.of();
    }

    /** Starts pacing these animations of a preset, unless the last request was for the same preset. */
    public void request(Preset preset, List<Animation> animations) {
        if (requested.equals(Optional.of(preset))) {
            return;
        }
        requested = Optional.of(preset);
        measuring.cancel(true);
        measuring = services.computeIfPossible(
                () -> animations.stream()
                        .collect(
                                Collectors.toMap(animation -> animation, animation -> pacing.apply(preset, animation))),
                result -> {
                    if (requested.equals(Optional.of(preset))) {
                        paced = result;
                        onArrived.run();
                    }
                });
    }
}
