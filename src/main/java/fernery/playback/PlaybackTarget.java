package fernery.playback;

import fernery.compose.FrameSource;
import fernery.compose.Moment;
import fernery.model.Size;
import fernery.model.Timing;

/**
 * What the window is to play.
 *
 * @param slowdown the factor by which playback is slower than normal, and so needs more frames; a power of two
 */
public record PlaybackTarget(FrameSource source, Size size, int slowdown) {
    /** The frame rate at which the cache plays. */
    public static final int FPS = 30;

    /** Returns the target for playing at a multiple of the normal speed. */
    public static PlaybackTarget of(FrameSource source, Size size, double speed) {
        return new PlaybackTarget(source, size, Integer.highestOneBit((int) Math.max(1, Math.round(1 / speed))));
    }

    /** Returns whether a picture is one of this target's. */
    boolean shows(Moment moment, Size pictureSize) {
        return size.equals(pictureSize) && source.equals(moment.source());
    }

    boolean repeats() {
        return source.timing().repeat() != Timing.Repeat.ONCE;
    }

    /**
     * Returns the number of intervals between frames. It is even at normal speed, so that every second frame still
     * makes a loop. Slower playback puts its frames between those.
     */
    long intervals() {
        return 2 * (long) Math.ceil(source.timing().seconds() * FPS / 2) * slowdown;
    }
}
