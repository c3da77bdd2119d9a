package fernery.playback;

import fernery.compose.Composition;
import fernery.compose.FrameSequence;
import fernery.compose.Moment;
import fernery.compose.PictureInfo;
import fernery.concurrent.Cancellation;
import fernery.concurrent.ParallelFor;
import fernery.render.Renderer;
import fernery.render.frame.Frame;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;

/** Renders the passes of one animation into the playback cache, on the calling thread and its helpers. */
final class PassRenderer {
    /** A finished frame that takes less than this many seconds is drawn live, and not stored. */
    private static final double QUICK = 0.018;

    /**
     * If finished frames take less than this many seconds while they share the cores with previews, the window shows
     * them in place of those.
     */
    private static final double BEARABLE = 0.45;

    /** The number of frames over which their time is averaged. */
    private static final int AVERAGED = 4;

    /** An animation that plays once is given up if its first pass would take this many times as long as playing it. */
    private static final double MAX_PLAYS = 4;

    /** A frame is rendered at most this often. If it is lost each time, the store is evidently unable to keep it. */
    private static final int MAX_ATTEMPTS = 4;

    private final CachedAnimation animation;
    private final Renderer renderer = new Renderer();

    /** Once the cache plays every frame, a core is left to the window, so that better passes do not make it stutter. */
    private final Renderer modest = renderer.withThreads(Math.max(1, ParallelFor.cores() - 1));

    private final Map<String, Integer> attempts = new HashMap<>();

    /** The running mean of the seconds that a frame takes. */
    private double pace;

    private int rendered;
    private boolean askedForHelp;

    /** The time, by {@link System#nanoTime}, until which the window is expected to be drawing its next frame. */
    private volatile long windowBusyUntil = System.nanoTime();

    PassRenderer(CachedAnimation animation) {
        this.animation = animation;
    }

    /** Returns whether the end of the animation's tracks, where a growth is largest, is too slow to be drawn live. */
    boolean isSlow() {
        if (animation.passes().isEmpty() || animation.hasDrafts()) {
            return animation.hasDrafts();
        }
        Pass pass = animation.passes().get(0);
        double end = animation.target.source().timing().timeAt(1);
        double least = Double.POSITIVE_INFINITY;
        // The first frame also builds the figure, and any of them may have had to share the cores.
        for (int steps = -1; steps >= -3; steps--) {
            long began = System.nanoTime();
            renderer.recycle(
                    pass.stage().sequence.composition(pass.nearest(end, steps)).render(renderer));
            least = Math.min(least, secondsSince(began));
        }
        return least > 1.0 / PlaybackTarget.FPS;
    }

    /**
     * Renders the frames that a pass lacks, in order, and returns whether it got to the end. If it never will,
     * the animation's state says why.
     *
     * @param patience the most seconds that the rest of the pass may be expected to take
     * @param onFrame is called after each frame
     */
    boolean render(Pass pass, double patience, Runnable onFrame) {
        Stage stage = pass.stage();
        Set<String> seen = new HashSet<>();
        int[] missing = Arrays.stream(pass.frames())
                .filter(frame -> seen.add(stage.key(frame)) && !animation.ready.find(stage.key(frame)))
                .toArray();
        stage.sequence.prepare(renderer, missing);
        for (int i = 0; i < missing.length; i++) {
            String key = stage.key(missing[i]);
            Optional<Readiness.State> obstacle = obstacle(pass, key, missing.length - i);
            obstacle.ifPresent(animation::giveUp);
            if (obstacle.isPresent() || secondsFor(missing.length - i) > patience) {
                return false;
            }
            awaitWindow();
            // The window, or another one, may have drawn the frame meanwhile.
            if (!animation.ready.find(key)) {
                render(stage.sequence, missing[i], animation.passes().indexOf(pass) < 2 ? renderer : modest, key);
            }
            onFrame.run();
        }
        animation.ready.check();
        if (animation.ready.share(pass) == 1) {
            animation.completed(pass);
        }
        return true;
    }

    /** Estimates the time for this many frames, which is 0 until enough have been timed. */
    private double secondsFor(int frames) {
        return rendered < AVERAGED ? 0 : pace * frames;
    }

    /** A window that helps fills the cache just as fast with every core, and shows twice as many frames meanwhile. */
    private void awaitWindow() {
        while (animation.helps() && windowBusyUntil - System.nanoTime() > 0) {
            LockSupport.parkNanos(windowBusyUntil - System.nanoTime());
            Cancellation.check();
        }
    }

    private Optional<Readiness.State> obstacle(Pass pass, String key, int left) {
        if (!animation.ready.hasRoomFor(pass, left) || attempts.getOrDefault(key, 0) >= MAX_ATTEMPTS) {
            return Optional.of(Readiness.State.TOO_LARGE);
        }
        boolean hopeless = !animation.target.repeats()
                && !animation.isPlaying()
                && secondsFor(left)
                        > MAX_PLAYS * animation.target.source().timing().seconds();
        return hopeless ? Optional.of(Readiness.State.ABANDONED) : Optional.empty();
    }

    private void render(FrameSequence sequence, int frame, Renderer chosen, String key) {
        long began = System.nanoTime();
        Composition composition = sequence.composition(frame);
        Frame picture = composition.render(chosen);
        double seconds = secondsSince(began);
        PictureInfo info = PictureInfo.of(composition);
        store(key, info, picture, seconds);
        chosen.recycle(picture);
        attempts.merge(key, 1, Integer::sum);
        pace += (seconds - pace) / Math.min(AVERAGED, ++rendered);
        if (!askedForHelp && rendered >= AVERAGED && pace < BEARABLE && canBeLive(info)) {
            askedForHelp = true;
            animation.setHelped(true);
        }
    }

    /**
     * Stores a finished frame that the window has drawn to {@linkplain CachedAnimation#helps help}. If it was far too
     * slow, the window goes back to previews for good. This may be called on any thread.
     */
    void offer(Moment moment, PictureInfo info, Frame picture, double seconds) {
        Pass pass = animation.passes().get(0);
        int frame = pass.nearest(moment.time(), 0);
        if (pass.stage().sequence.preset(frame).equals(moment.preset())) {
            store(pass.stage().key(frame), info, picture, seconds);
        }
        windowBusyUntil = System.nanoTime() + (long) (1.5e9 * seconds);
        if (seconds > 2 * BEARABLE) {
            animation.setHelped(false);
        }
    }

    /** A field is quick only while its levels are cached, and finished frames must not come between drafts. */
    private boolean canBeLive(PictureInfo info) {
        return !info.perPixel() && !animation.hasDrafts();
    }

    private void store(String key, PictureInfo info, Frame picture, double seconds) {
        boolean quick = seconds < QUICK && canBeLive(info);
        animation.ready.add(key, quick ? new byte[0] : CachedFrame.encode(info, picture, renderer.workers()));
    }

    private static double secondsSince(long nanos) {
        return (double) (System.nanoTime() - nanos) / 1e9;
    }
}
