package fernery.render;

import fernery.figure.Pen;

/** A pen that can also draw the soft lights of stars and the moon. */
public interface SceneryPen extends Pen {
    /** A light of this diameter, in points, that fades to nothing at its rim. */
    void glow(double x, double y, double size, int color);
}
