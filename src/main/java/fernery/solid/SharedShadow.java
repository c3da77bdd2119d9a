package fernery.solid;

import fernery.concurrent.Lazy;
import fernery.figure.Shadow;
import fernery.geometry.Bounds;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;

/**
 * A solid's shadow, cast on first use. Threads that ask for it meanwhile each cast some of its parts instead of
 * waiting. The parts are added in a fixed order, so the result does not depend on the threads.
 */
public final class SharedShadow implements Supplier<Shadow> {
    private final List<Lazy<Shadow>> parts;
    private final AtomicInteger claimed = new AtomicInteger();
    private final Lazy<Shadow> whole;

    /**
     * Prepares the shadow of some surfaces, within a rectangle of the picture plane.
     *
     * @param darkest the shadow's greatest opacity, from 0 to 1
     */
    public SharedShadow(List<SampledSurface> surfaces, Camera camera, Bounds within, double darkest) {
        parts = surfaces.stream()
                .map(surface -> new Lazy<>(() -> Silhouette.castShadow(surface, camera, within)))
                .toList();
        whole = new Lazy<>(() -> {
            Shadow sum = new Shadow(within);
            parts.forEach(part -> sum.add(part.get()));
            return sum.soften(darkest);
        });
    }

    @Override
    public Shadow get() {
        for (int i = claimed.getAndIncrement(); i < parts.size(); i = claimed.getAndIncrement()) {
            parts.get(i).get();
        }
        return whole.get();
    }
}
