package fernery.compose;

import fernery.model.Preset;
import fernery.model.Size;
import fernery.model.Timing;
import java.util.List;

/**
 * A sequence of pictures that can be played or recorded. It has a duration, and a picture for any time and size. The
 * window and the recorder get all their frames from one. It is immutable, and times are fractions of its duration, from
 * 0 to 1.
 */
public interface FrameSource {
    /** Returns the duration in seconds, and how the sequence repeats. */
    Timing timing();

    /** Returns the still preset that shows at a time. This is quick, because it builds no figure. */
    Preset presetAt(double time);

    /** Builds and frames the figure at a time, which may be slow and may throw an {@code InputException}. */
    default Composition compose(double time, Size size) {
        return Composition.of(presetAt(time), size);
    }

    /** Returns the last time before the picture next jumps, as it does at a cut. Motion blur does not reach past it. */
    default double endOfShot(double time) {
        return 1;
    }

    /** Returns a few times whose pictures are likely to be the most work, for checking limits and planning memory. */
    default List<Double> keyTimes() {
        return List.of(0.0);
    }

    /** Returns whether every frame is of the same preset, so that frames at different depths can share their work. */
    default boolean showsOneFigure() {
        return true;
    }

    /** Returns a source that looks the same, but whose frames can share their samples if it is a zoom. */
    default FrameSource sharingSamples() {
        return this;
    }

    /** A source that shows the same preset, without animation, at all times. */
    record Still(Preset preset) implements FrameSource {
        @Override
        public Timing timing() {
            return Timing.DEFAULT;
        }

        @Override
        public Preset presetAt(double time) {
            return preset;
        }
    }
}
