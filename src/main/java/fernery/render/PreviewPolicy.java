package fernery.render;

/**
 * How the window lowers the resolution of one kind of figure to keep up its frame rate. Each halving leaves half as
 * many pixels.
 *
 * @param firstHalvings the number of halvings to start with, before any frame has been timed
 * @param maxHalvings the maximum number of halvings, beyond which the speed is not worth the blur
 * @param seconds the time budget for one frame, above which the picture is halved again
 * @param perPixel whether each pixel is computed independently. If so, render time is proportional to the number of
 *     pixels, and parts of pictures at different resolutions can be laid over one another
 */
public record PreviewPolicy(int firstHalvings, int maxHalvings, double seconds, boolean perPixel) {
    /**
     * The policy for figures made of shapes. With fewer pixels they are little faster and look much worse, so the
     * resolution drops only when frames are very slow.
     */
    static final PreviewPolicy SHAPES = new PreviewPolicy(0, 3, 0.07, false);

    /** Returns whether the work is about proportional to the pixels, which is why a first preview has fewer. */
    public boolean scalesWithPixels() {
        return firstHalvings > 0;
    }
}
