package fernery.render.scenery;

import fernery.color.Colors;
import fernery.geometry.Point;
import fernery.math.HashRandom;
import fernery.model.Settings;
import fernery.model.Style;
import fernery.model.Viewport;
import fernery.render.frame.FramedFigure;
import fernery.render.raster.SceneryPen;
import java.util.Optional;

/**
 * The landscape, stars and moon behind a figure. Stars are fixed to the picture, and the moon to the figure's plane.
 *
 * @param stars the number of stars
 * @param horizon the y coordinate above which the stars lie, in figure units, or empty if they fill the picture
 * @param moon the moon's centre in figure units, or empty for no moon
 * @param moonRadius the moon's radius in figure units
 */
public record Scenery(
        Landscape landscape, int stars, Optional<Double> horizon, Optional<Point> moon, double moonRadius) {
    private static final int HALO = 0xff5c8dff;
    private static final int MOON = 0xfffff8d0;
    private static final int MOONLIGHT = 0x8cfff0b8;
    private static final int SEA = 0x46b5a67c;

    /** The moon's dark patches (maria), each as x, y and diameter in units of the moon's radius. */
    private static final double[][] SEAS = {
        {-0.3, 0.36, 1.0}, {0.2, 0.42, 0.7}, {0.42, 0.08, 0.8}, {-0.52, -0.05, 0.9}, {-0.15, -0.42, 0.7}
    };

    public static Scenery of(FramedFigure framed) {
        Settings settings = framed.settings();
        double radius = settings.find(Style.MOON_RADIUS)
                .orElse(settings.has(Style.MOON) ? framed.fitted().extent() / 10 : 0);
        Landscape landscape = Landscape.of(framed);
        Optional<Double> horizon = settings.find(Style.HORIZON)
                .or(() -> Optional.of(landscape.horizon()).filter(y -> Colors.alpha(landscape.ground()) > 0));
        return new Scenery(landscape, settings.whole(Style.STARS), horizon, settings.find(Style.MOON), radius);
    }

    public boolean isEmpty() {
        return stars == 0 && moon.isEmpty() && landscape.equals(Landscape.NONE);
    }

    public void draw(Viewport view, SceneryPen pen) {
        landscape.drawSky(view, pen);
        double height = view.size().height();
        double sky = Math.min(
                height,
                horizon.map(y -> view.toPixel(new Point(view.center().x(), y)).y())
                        .orElse(height));
        for (int star = 0; star < stars && sky > 0; star++) {
            star(HashRandom.key(1, star), view, sky, pen);
        }
        moon.ifPresent(at -> moon(at, moonRadius, view, pen));
        landscape.drawGround(view, pen);
    }

    /** Draws one star at a position hashed from {@code key}, within the top {@code sky} pixels of the picture. */
    private static void star(long key, Viewport viewport, double sky, SceneryPen pen) {
        Point at = viewport.toFigure(
                HashRandom.unit(HashRandom.key(key, 0)) * viewport.size().width(),
                HashRandom.unit(HashRandom.key(key, 1)) * sky);
        // Cubed, so that most stars are faint.
        double brightness = Math.pow(HashRandom.unit(HashRandom.key(key, 2)), 3);
        pen.glow(at.x(), at.y(), 10 + 20 * brightness, Colors.faded(HALO, 0.5 + 0.45 * brightness));
        pen.dot(at.x(), at.y(), 1.6 + 2.2 * brightness, Colors.faded(Colors.WHITE, 0.7 + 0.3 * brightness));
    }

    private static void moon(Point at, double radius, Viewport viewport, SceneryPen pen) {
        double size = radius / (viewport.pixel() * viewport.pixelsPerPoint());
        pen.glow(at.x(), at.y(), 4.2 * size, MOONLIGHT);
        pen.dot(at.x(), at.y(), 2 * size, MOON);
        for (double[] sea : SEAS) {
            pen.glow(at.x() + sea[0] * radius, at.y() + sea[1] * radius, sea[2] * size, SEA);
        }
    }
}
