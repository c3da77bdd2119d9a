package fernery.playback;

import fernery.model.Timing;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One pass of rendering ahead: every {@code stride}-th frame of a stage. An animation plays only from a pass that is
 * complete, so that frames of different quality never alternate.
 */
record Pass(Stage stage, int stride) {
    /**
     * Returns the passes for a target, each better than the one before. The first has only every second frame, which
     * halves the wait until previews can stop. Slow motion gets its extra frames last.
     */
    static List<Pass> of(PlaybackTarget target) {
        List<Stage> stages = Stage.of(target);
        List<Pass> passes = new ArrayList<>(List.of(new Pass(stages.get(0), 2 * target.slowdown())));
        stages.forEach(stage -> passes.add(new Pass(stage, target.slowdown())));
        for (int stride = target.slowdown() / 2; stride > 0; stride /= 2) {
            passes.add(new Pass(stages.get(stages.size() - 1), stride));
        }
        return passes;
    }

    int[] frames() {
        return IntStream.iterate(0, frame -> frame < stage.sequence.frames(), frame -> frame + stride)
                .toArray();
    }

    /**
     * Returns the frame of this pass that is nearest to a time from 0 to 1, moved on by {@code steps} of its frames.
     */
    int nearest(double time, int steps) {
        int count = stage.sequence.frames();
        boolean once = stage.sequence.source().timing().repeat() == Timing.Repeat.ONCE;
        int frame = ((int) Math.round(time * (once ? count - 1 : count) / stride) + steps) * stride;
        return once ? Math.max(0, Math.min(count - 1, frame)) : Math.floorMod(frame, count);
    }
}
