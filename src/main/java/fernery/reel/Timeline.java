package fernery.reel;

import fernery.compose.FrameSource;
import fernery.text.Numbers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;

/** The times at which a reel's clips and transitions play. */
public final class Timeline {
    private final List<Segment> segments = new ArrayList<>();

    /**
     * A clip, or the transition that follows it.
     *
     * @param clip the clip's index
     * @param start the seconds from the reel's start
     */
    public record Segment(int clip, boolean isTransition, double start, double seconds) {
        public double end() {
            return start + seconds;
        }

        /** Converts seconds from the reel's start to a share of this segment, from 0 to 1, without rounding errors. */
        public double timeAt(double position) {
            return Math.max(0, Math.min(1, Numbers.roundToPlaces((position - start) / seconds, 10)));
        }

        /** Returns this segment's frames, given a function for those of a clip with some index. */
        public FrameSource source(Reel reel, IntFunction<FrameSource> clips) {
            return isTransition
                    ? TransitionSource.of(
                            reel.clips().get(clip),
                            clips.apply(clip),
                            clips.apply((clip + 1) % reel.clips().size()))
                    : clips.apply(clip);
        }
    }

    public Timeline(Reel reel) {
        for (int i = 0; i < reel.clips().size(); i++) {
            Clip clip = reel.clips().get(i);
            segments.add(new Segment(i, false, seconds(), clip.length()));
            if (reel.playsTransition(i) && clip.transitionLength() > 0) {
                segments.add(new Segment(i, true, seconds(), clip.transitionLength()));
            }
        }
    }

    public double seconds() {
        return segments.isEmpty() ? 0 : segments.get(segments.size() - 1).end();
    }

    public List<Segment> segments() {
        return Collections.unmodifiableList(segments);
    }

    /** Returns the index of the segment that plays at so many seconds. A boundary belongs to the later segment. */
    public int indexAt(double position) {
        int low = 0;
        int high = segments.size() - 1;
        while (low < high) {
            int middle = (low + high + 1) >>> 1;
            if (segments.get(middle).start() <= position + 1e-9) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low;
    }

    /** Returns the segment in which a clip itself plays. */
    public Segment of(int clip) {
        return segments.stream()
                .filter(segment -> segment.clip() == clip)
                .findFirst()
                .orElseThrow();
    }
}
