package fernery.playback;

import java.util.List;
import java.util.stream.IntStream;

/**
 * How much of an animation is in the playback cache.
 *
 * @param pass the number of the pass that is being rendered, counted from 1
 * @param share the fraction of that pass that is done, not counting the frames that it shares with the one before
 * @param quality for evenly spaced positions along the tracks, how good a frame is ready, from 0 for none to 1
 */
public record Readiness(State state, int pass, int passes, double share, List<Double> quality) {
    public static final Readiness NONE = new Readiness(State.LIVE, 0, 0, 0, List.of());

    /** The number of positions that {@link #quality} describes. */
    private static final int POSITIONS = 120;

    /** What the cache is doing for the animation. */
    public enum State {
        /** It is drawn as it plays. */
        LIVE,
        /** Passes remain to be rendered, whenever it plays. */
        FILLING,
        /** Every pass is complete. */
        READY,
        /** The next pass would not fit in the cache. */
        TOO_LARGE,
        /** The next pass cannot be rendered, or would take too long for an animation that plays only once. */
        ABANDONED
    }

    static Readiness of(CachedAnimation animation) {
        State state = animation.state;
        if (state == State.LIVE || animation.passes().isEmpty()) {
            return new Readiness(state, 0, 0, 0, List.of());
        }
        List<Pass> passes = animation.passes();
        Pass pass = animation.nextPass().orElse(passes.get(passes.size() - 1));
        int index = passes.indexOf(pass);
        double inherited = index > 0 && passes.get(index - 1).stage().equals(pass.stage()) ? 0.5 : 0;
        List<Double> quality = IntStream.range(0, POSITIONS)
                .mapToObj(position ->
                        quality(animation, animation.target.source().timing().timeAt((position + 0.5) / POSITIONS)))
                .toList();
        return new Readiness(
                state,
                index + 1,
                passes.size(),
                Math.max(0, animation.ready.share(pass) - inherited) / (1 - inherited),
                quality);
    }

    /** A pass counts only where two neighbouring frames are ready, since the pass before it may have half of them. */
    private static double quality(CachedAnimation animation, double time) {
        List<Pass> passes = animation.passes();
        int best = 0;
        for (int i = 0; i < passes.size(); i++) {
            Pass pass = passes.get(i);
            boolean there = animation.ready.has(pass, pass.nearest(time, 0))
                    && animation.ready.has(pass, pass.nearest(time, -1));
            best = there ? i + 1 : best;
        }
        return (double) best / passes.size();
    }
}
