package fernery.export.frames;

/** A frame rate as the fraction that files store: so many frames in so many seconds. */
public record FrameRate(int frames, int seconds) {
    /**
     * Returns the last convergent of the rate's continued fraction whose terms are at most {@code largest}. That is the
     * rate itself if it was given as a fraction such as 30000/1001, or with a few decimals.
     */
    public static FrameRate of(double fps, int largest) {
        FrameRate older = new FrameRate(0, 1);
        FrameRate best = new FrameRate(1, 0);
        for (double rest = fps; ; rest = 1 / (rest - Math.floor(rest))) {
            double frames = Math.floor(rest) * best.frames + older.frames;
            double seconds = Math.floor(rest) * best.seconds + older.seconds;
            if (!(frames <= largest && seconds <= largest)) {
                return best;
            }
            older = best;
            best = new FrameRate((int) frames, (int) seconds);
        }
    }

    /** Returns the fraction that a video stores. */
    public static FrameRate of(double fps) {
        return of(fps, 1_000_000);
    }

    @Override
    public String toString() {
        return frames + "/" + seconds;
    }
}
