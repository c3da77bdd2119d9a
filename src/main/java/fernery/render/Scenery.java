package fernery.render;

import fernery.color.Colors;
import fernery.figure.Noise;
import fernery.figure.Pen;
import fernery.figure.Point;
import fernery.model.Settings;
import fernery.model.Style;

/** The stars and moon behind a drawing. Stars are fixed to the picture and the moon to the figure's plane. */
public final class Scenery {
    private static final int HALO = 0xff5c8dff;
    private static final int MOON = 0xfffff8d0;
    private static final int MOONLIGHT = 0x8cfff0b8;
    private static final int SEA = 0x46b5a67c;

    /** The moon's dark plains: x, y and diameter, in radii. */
    private static final double[][] SEAS = {
        {-0.3, 0.36, 1.0}, {0.2, 0.42, 0.7}, {0.42, 0.08, 0.8}, {-0.52, -0.05, 0.9}, {-0.15, -0.42, 0.7}
    };

    private Scenery() {}

    public static void draw(Scene scene, Pen pen) {
        Settings settings = scene.preset().settings();
        Viewport view = scene.viewport();
        double horizon = settings.find(Style.HORIZON)
                .map(y -> view.toPixel(new Point(view.center().x(), y)).y())
                .orElse(Double.POSITIVE_INFINITY);
        double sky = Math.min(horizon, view.size().height());
        for (int star = 0; star < settings.whole(Style.STARS) && sky > 0; star++) {
            star(Noise.key(1, star), view, sky, pen);
        }
        if (settings.has(Style.MOON)) {
            double radius =
                    settings.find(Style.MOON_RADIUS).orElse(scene.fitted().extent() / 10);
            moon(settings.get(Style.MOON), radius, pen);
        }
    }

    /** The sky is so many pixels high. */
    private static void star(long key, Viewport viewport, double sky, Pen pen) {
        Point at = viewport.toFigure(
                Noise.unit(Noise.key(key, 0)) * viewport.size().width(), Noise.unit(Noise.key(key, 1)) * sky);
        // Cubed, so that most stars are faint.
        double brightness = Math.pow(Noise.unit(Noise.key(key, 2)), 3);
        pen.glow(at.x(), at.y(), 10 + 20 * brightness, Colors.faded(HALO, 0.5 + 0.45 * brightness));
        pen.dot(at.x(), at.y(), 1.6 + 2.2 * brightness, Colors.faded(Colors.WHITE, 0.7 + 0.3 * brightness));
    }

    private static void moon(Point at, double radius, Pen pen) {
        double size = radius / pen.point();
        pen.glow(at.x(), at.y(), 4.2 * size, MOONLIGHT);
        pen.dot(at.x(), at.y(), 2 * size, MOON);
        for (double[] sea : SEAS) {
            pen.glow(at.x() + sea[0] * radius, at.y() + sea[1] * radius, sea[2] * size, SEA);
        }
    }
}
