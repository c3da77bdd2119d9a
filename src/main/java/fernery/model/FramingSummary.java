package fernery.model;

import fernery.geometry.Bounds;
import fernery.geometry.Point;
import fernery.text.Decimal;
import java.util.Optional;

/**
 * What the window needs to know of a {@link Framing}. It is plain data, so it can be stored without the figure.
 *
 * @param bounds the rectangle that a fitted view shows
 * @param deepestZoom the largest magnification that the figure supports
 * @param finalView the view that a following camera ends on, or empty if the camera does not follow the figure
 * @param isClose whether a following camera is noticeably closer than where it ends
 */
public record FramingSummary(Bounds bounds, Decimal deepestZoom, Optional<View> finalView, boolean isClose) {
    /** Returns the smallest view width, in figure units, that the numeric precision allows near this point. */
    public Decimal narrowest(Point place) {
        return Framing.narrowest(bounds, deepestZoom, place);
    }
}
