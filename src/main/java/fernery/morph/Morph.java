package fernery.morph;

import fernery.render.Renderer;
import fernery.render.frame.Painter;

/** The pictures between two stills of one size. It is immutable once prepared, so many frames may share it. */
interface Morph {
    /** Returns a painter of the picture, without its text, when this share of the time has passed. */
    Painter painter(double progress, Renderer renderer);

    Morphs.Kind kind();

    /** Returns the share of the time over which one end's exact picture gives way to the morph's own, or 0 for none. */
    default double handover(Still end) {
        return 0;
    }

    /** Estimates the memory that the prepared morph holds, apart from its stills. */
    default long bytes() {
        return 0;
    }
}
