package fernery.render.raster;

import fernery.figure.Pen;

/** A pen that can also draw radial glows, for stars and the moon, and vertical gradients, for sky and ground. */
public interface SceneryPen extends Pen {
    /**
     * Draws a glow that fades to transparent at its rim. The centre is in figure units, and {@code size} is the
     * diameter in points.
     */
    void glow(double x, double y, double size, int color);

    /**
     * Draws a vertical gradient across the whole picture. The colour is transparent up to the pixel row
     * {@code clearRow}, and at full strength from {@code fullRow} onward. Either row may be the upper one.
     * Between them it follows {@link fernery.math.Smoothstep}.
     */
    void verticalGradient(int color, double clearRow, double fullRow);
}
