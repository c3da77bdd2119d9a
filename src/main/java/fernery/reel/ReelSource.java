package fernery.reel;

import fernery.compose.Composition;
import fernery.compose.FrameSource;
import fernery.model.Preset;
import fernery.model.Size;
import fernery.model.Timing;
import fernery.text.InputException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** A whole reel's frames, as a recording has them. Only the frame that is asked for is ever built. */
public final class ReelSource implements FrameSource {
    /** The size of a reel's frames, unless another is asked for. */
    public static final Size SIZE = new Size(1280, 720);

    private final Reel reel;
    private final Timeline timeline;
    private final Timing timing;
    private final List<FrameSource> clips;

    /** Creates the frames of a reel that has at least one clip. The frames of its zooms share their samples. */
    public ReelSource(Reel reel) {
        this.reel = reel;
        timeline = new Timeline(reel);
        timing = Timing.once(timeline.seconds()).with(reel.loops() ? Timing.Repeat.LOOP : Timing.Repeat.ONCE);
        clips = reel.clips().stream()
                .map(clip -> clip.source().sharingSamples())
                .toList();
    }

    /** Returns a reel, or throws an input error if it is too long to play. */
    public static Reel checked(Reel reel) {
        if (new Timeline(reel).seconds() > Timing.LONGEST) {
            throw new InputException("the reel is longer than the limit of 1,000,000 seconds");
        }
        return reel;
    }

    public Reel reel() {
        return reel;
    }

    /** Returns the frames of the reel with every clip {@linkplain Clip#paced paced}, which may be slow. */
    public ReelSource paced() {
        return new ReelSource(reel.withEach(Clip::paced));
    }

    @Override
    public Timing timing() {
        return timing;
    }

    @Override
    public Preset presetAt(double time) {
        Timeline.Segment segment = segmentAt(time);
        return segment.source(reel, clips::get).presetAt(segment.timeAt(time * timeline.seconds()));
    }

    /** Each clip and each transition is a shot, since a transition draws its own text. */
    @Override
    public double endOfShot(double time) {
        Timeline.Segment segment = segmentAt(time);
        double end = (segment.start() + segment.seconds()) / timeline.seconds();
        // A segment's very end is the next one's start, so stop a microsecond before it.
        return Math.max(time, end - 1e-6 / timeline.seconds());
    }

    private Timeline.Segment segmentAt(double time) {
        return timeline.segments().get(timeline.indexAt(time * timeline.seconds()));
    }

    /** Builds and frames the figure at a time. An error says which clip it is in. */
    @Override
    public Composition compose(double time, Size size) {
        try {
            Composition composition = Composition.of(presetAt(time), size);
            composition.forPixels();
            return composition;
        } catch (InputException e) {
            throw e.at("clip " + (segmentAt(time).clip() + 1));
        }
    }

    /** Returns the key times of each segment that does not repeat an earlier one. */
    @Override
    public List<Double> keyTimes() {
        Set<FrameSource> seen = new HashSet<>();
        List<Double> times = new ArrayList<>();
        for (Timeline.Segment segment : timeline.segments()) {
            FrameSource source = segment.source(reel, clips::get);
            if (seen.add(source)) {
                // A segment's very end is the next one's start.
                source.keyTimes()
                        .forEach(own -> times.add(
                                (segment.start() + Math.min(own, 1 - 1e-5) * segment.seconds()) / timeline.seconds()));
            }
        }
        return times;
    }

    @Override
    public boolean showsOneFigure() {
        return false;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof ReelSource source && reel.equals(source.reel);
    }

    @Override
    public int hashCode() {
        return reel.hashCode();
    }
}
