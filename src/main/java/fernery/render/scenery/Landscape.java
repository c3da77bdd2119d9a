package fernery.render.scenery;

import fernery.color.Colors;
import fernery.geometry.Point;
import fernery.model.CameraKeys;
import fernery.model.Settings;
import fernery.model.Style;
import fernery.model.Viewport;
import fernery.render.frame.FramedFigure;
import fernery.render.raster.SceneryPen;
import java.util.OptionalDouble;

/**
 * The sky and the ground behind a figure. Both fade to the background colour at the horizon, as in haze. The horizon is
 * horizontal in the picture, whatever the view's rotation.
 *
 * @param sky the sky's ARGB colour, or transparent for no sky
 * @param ground the ground's ARGB colour, or transparent for no ground
 * @param horizon the horizon's y coordinate, in figure units
 * @param size the figure's extent in figure units, which scales the haze on the ground
 */
public record Landscape(int sky, int ground, double horizon, double size) {
    static final Landscape NONE = new Landscape(Colors.TRANSPARENT, Colors.TRANSPARENT, 0, 0);

    /** The distance below the horizon at which the ground reaches its full colour, as a fraction of {@link #size}. */
    private static final double HAZE = 0.15;

    /**
     * Returns a picture's landscape, which is {@link #NONE} on a transparent background. By default a solid stands on
     * ground, and its horizon follows the camera's elevation.
     */
    static Landscape of(FramedFigure framed) {
        Settings settings = framed.settings();
        int background = settings.get(Style.BACKGROUND);
        OptionalDouble elevation = framed.figure().elevation();
        if (Colors.alpha(background) == 0
                || (elevation.isEmpty() && !settings.has(Style.SKY) && !settings.has(Style.GROUND))) {
            return NONE;
        }
        double size = framed.fitted().extent();
        int plain = elevation.isEmpty() ? Colors.TRANSPARENT : Colors.mix(background, 0xff808878, 0.25);
        double horizon = elevation.isPresent()
                ? framed.level() + size * CameraKeys.horizonHeight(elevation.getAsDouble())
                : framed.fitted().bottom() + HAZE * size / 2;
        return new Landscape(
                settings.find(Style.SKY).orElse(Colors.TRANSPARENT),
                settings.find(Style.GROUND).orElse(plain),
                settings.find(Style.HORIZON).orElse(horizon),
                size);
    }

    private double row(Viewport view) {
        return view.toPixel(new Point(view.center().x(), horizon)).y();
    }

    void drawSky(Viewport view, SceneryPen pen) {
        if (Colors.alpha(sky) > 0) {
            pen.verticalGradient(sky, Math.max(row(view), 0.3 * view.size().height()), 0);
        }
    }

    void drawGround(Viewport view, SceneryPen pen) {
        if (Colors.alpha(ground) > 0) {
            pen.verticalGradient(ground, row(view), row(view) + Math.max(1, HAZE * size / view.pixel()));
        }
    }
}
