package fernery.gallery.state;

import fernery.model.Animation;
import fernery.model.Preset;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;

/** The open preset's animations. Whether each suits its figure is slow to tell, so that is found out in the background. */
final class OfferedAnimations {
    private final Services services;
    private final Runnable onChanged;
    private final AtomicReference<Preset> latest = new AtomicReference<>();
    private List<Animation> candidates = List.of();
    private List<String> unsuited = List.of();

    OfferedAnimations(Services services, Runnable onChanged) {
        this.services = services;
        this.onChanged = onChanged;
    }

    /** Never empty, since every preset can grow. */
    List<Animation> all() {
        return candidates.stream()
                .filter(animation -> !unsuited.contains(animation.name()))
                .toList();
    }

    /** Until the answer comes, that for the last preset stands, unless this is another preset altogether. */
    void update(Preset preset, boolean another) {
        candidates = preset.candidateAnimations();
        unsuited = another ? List.of() : unsuited;
        latest.set(preset);
        List<Animation> asked = candidates;
        services.compute(() -> preset.equals(latest.get()) ? preset.animations() : asked, offered -> {
            List<String> names = asked.stream()
                    .filter(animation -> !offered.contains(animation))
                    .map(Animation::name)
                    .toList();
            if (preset.equals(latest.get()) && !names.equals(unsuited)) {
                unsuited = names;
                onChanged.run();
            }
        });
    }
}
