package fernery.gallery.state;

import fernery.model.Animation;
import fernery.model.Animations;
import fernery.model.Preset;
import fernery.pacing.Pacing;
import fernery.playback.FrameStore;
import fernery.playback.StoredPaces;
import java.util.List;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;

/**
 * The animations on offer for the open preset. Checking which candidates suit the figure is slow, and so is pacing its
 * growth. Both run in the background, and the list changes when they end.
 */
public final class OfferedAnimations {
    private final Services services;
    private final Runnable onChanged;
    private final Paces paces;
    private final ReadOnlyObjectWrapper<List<String>> names = new ReadOnlyObjectWrapper<>(List.of());
    private final ReadOnlyObjectWrapper<GrowthSteps> steps = new ReadOnlyObjectWrapper<>();
    private volatile Preset latest;
    private List<Animation> candidates = List.of();
    private List<String> unsuited = List.of();
    private boolean ahead;

    /** Creates an empty list, which {@link #opened} fills. {@code onChanged} is told of each background result. */
    OfferedAnimations(Services services, FrameStore frames, Preset first, Runnable onChanged) {
        this.services = services;
        this.onChanged = onChanged;
        latest = first;
        paces = new Paces(services, new StoredPaces(frames)::paced, this::arrived);
    }

    /** The names of the animations. The list is never empty, since every preset has a growth animation. */
    public ReadOnlyObjectProperty<List<String>> names() {
        return names.getReadOnlyProperty();
    }

    /** The stages of the figure's growth. */
    public ReadOnlyObjectProperty<GrowthSteps> steps() {
        return steps.getReadOnlyProperty();
    }

    /** Returns the named animation as it is played, or the first if none has that name. */
    public Animation named(String name) {
        return paces.of(unpaced(name));
    }

    /** Returns the animation that {@link #named} does, but without a measured pace. */
    public Animation unpaced(String name) {
        return Animation.find(suited(), name).orElse(suited().get(0));
    }

    /** Returns whether an animation is about to be replaced by its paced version. */
    public boolean isBeingPaced(Animation animation) {
        return paces.isMeasuring() && Pacing.isNeeded(latest, animation);
    }

    /** Returns whether an animation should stand still for now, because it may flash until its pace arrives. */
    boolean mustWait(Animation animation) {
        return paces.isMeasuring() && Pacing.mayFlash(latest, animation);
    }

    private List<Animation> suited() {
        return candidates.stream()
                .filter(animation -> !unsuited.contains(animation.name()))
                .toList();
    }

    void opened(Preset preset) {
        unsuited = List.of();
        paces.clear();
        update(preset);
        paceIf(isWorthPacingAhead(preset));
    }

    /**
     * Follows an edit. Until the background work ends, the results for the previous version apply. An animation that
     * the edit leaves as it was keeps its pace until {@link #paceIf} asks for a new one.
     */
    void edited(Preset preset) {
        List<Animation> before = candidates;
        update(preset);
        paceIf(isWorthPacingAhead(preset)
                && candidates.stream().anyMatch(own -> Pacing.isNeeded(preset, own) && !before.contains(own)));
    }

    /**
     * From now on, paces each preset even before its growth is played, for a view that shows the {@link #steps}. This
     * is off at first, so that it does not delay the window's first picture.
     */
    public void paceAhead() {
        ahead = true;
        paceIf(isWorthPacingAhead(latest));
    }

    /** A deep zoom waits, since its reference orbit must be computed for the picture, where the user can cancel it. */
    private boolean isWorthPacingAhead(Preset preset) {
        return ahead && !preset.isDeep();
    }

    /** Brings the paces up to date with the preset and its view, if that is wanted. */
    void paceIf(boolean wanted) {
        if (wanted) {
            paces.request(latest, candidates);
        }
    }

    private void update(Preset preset) {
        latest = preset;
        candidates = withoutTwin(preset);
        publish();
        List<Animation> asked = candidates;
        services.compute(() -> preset.equals(latest) ? preset.animations() : asked, offered -> {
            List<String> unoffered = asked.stream()
                    .filter(animation -> !offered.contains(animation))
                    .map(Animation::name)
                    .toList();
            if (preset.equals(latest) && !unoffered.equals(unsuited)) {
                unsuited = unoffered;
                arrived();
            }
        });
    }

    private void arrived() {
        publish();
        onChanged.run();
    }

    private void publish() {
        List<String> offered = suited().stream().map(Animation::name).toList();
        names.set(offered);
        steps.set(new GrowthSteps(
                latest, named(offered.contains(Animations.GROW) ? Animations.GROW : Animations.ITERATE)));
    }

    /** Returns the candidates without a flame's {@code grow}, which is only a quicker {@code iterate}. */
    private static List<Animation> withoutTwin(Preset preset) {
        List<Animation> all = preset.candidateAnimations();
        boolean twin = Animation.find(all, Animations.ITERATE)
                        .filter(preset::isBuiltInGrowth)
                        .isPresent()
                && Animation.find(preset.declared(), Animations.GROW).isEmpty();
        return all.stream()
                .filter(own -> !(twin && own.name().equals(Animations.GROW)))
                .toList();
    }
}
