package fernery.render;

import fernery.figure.Bounds;
import fernery.figure.Figure;
import fernery.model.Settings;
import fernery.model.Size;
import fernery.model.Viewport;

/**
 * Everything that the renderer is given for one picture.
 *
 * @param settings for the style: background, scenery, title and samples
 * @param fitted the rectangle that a fitted view shows
 * @param coarseness as in {@link ViewportCuller}
 */
public record FramedFigure(Settings settings, Figure figure, Viewport viewport, Bounds fitted, double coarseness) {
    public Size size() {
        return viewport.size();
    }
}
