package fernery.gallery.recording;

import fernery.model.Animation;
import fernery.model.Parameter;
import fernery.model.Track;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.SimpleDoubleProperty;

/** The depths or counts between which a recording grows. */
public final class GrowthRange {
    public final DoubleProperty from = new SimpleDoubleProperty();
    public final DoubleProperty to = new SimpleDoubleProperty();

    private final Parameter<Double> growth;

    /** Where the animation starts in the window, whose pace may have skipped some blank stages. */
    private double shownStart;

    GrowthRange(Parameter<Double> growth) {
        this.growth = growth;
    }

    /**
     * Returns an animation's track for depth or count, if it has exactly two keyframes, which the range can replace.
     */
    Optional<Track<Double>> track(Animation animation) {
        return animation.track(growth).filter(track -> track.keyframes().size() == 2);
    }

    /** Takes the range of an animation as the window plays it. */
    void reset(Animation played) {
        track(played).ifPresent(track -> {
            shownStart = track.valueAt(0, false);
            from.set(shownStart);
            to.set(track.valueAt(1, false));
        });
    }

    /** Returns whether the start is left to the pace: {@link #from} is unchanged, and {@link #to} lies beyond it. */
    boolean startsByItself() {
        return from.get() == shownStart && to.get() > from.get();
    }

    /** Returns an animation that has no measured pace, with this range in its track. */
    Animation appliedTo(Animation unpaced) {
        return track(unpaced)
                .map(old -> unpaced.withTrack(new Track<>(
                        growth,
                        List.of(
                                moved(old, 0, startsByItself() ? old.valueAt(0, false) : from.get()),
                                moved(old, 1, to.get())))))
                .orElse(unpaced);
    }

    private Track.Keyframe<Double> moved(Track<Double> track, int index, double value) {
        return new Track.Keyframe<>(track.keyframes().get(index).at(), growth.read(value));
    }
}
