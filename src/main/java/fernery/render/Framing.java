package fernery.render;

import fernery.figure.Affine;
import fernery.figure.Bounds;
import fernery.figure.Drawing;
import fernery.figure.Figure;
import fernery.figure.Point;
import fernery.model.Limits;
import fernery.model.Preset;
import fernery.model.Settings;
import fernery.model.Size;
import fernery.model.Style;
import fernery.model.ViewKeys;
import fernery.text.Numbers;

/** Decides which part of the plane a picture shows. */
final class Framing {
    /** Clear space on each side of a fitted drawing, as a share of the picture's shorter side. */
    private static final double MARGIN = 0.06;

    private static final int LONGER_SIDE = 1200;
    private static final double MOST_OBLONG = 2.5;

    private final Settings settings;
    private final Figure figure;
    private final Bounds bounds;

    Framing(Preset preset, Figure shown) {
        settings = preset.settings();
        figure = settings.has(ViewKeys.FIT_AT) && !(settings.has(ViewKeys.WIDTH) && settings.has(ViewKeys.CENTER))
                ? preset.family().figure(settings.with(preset.growth(), settings.get(ViewKeys.FIT_AT)))
                : shown;
        // A figure that is larger on the way than in the end is still shown whole.
        Bounds both = figure == shown ? shown.bounds() : figure.bounds().union(shown.bounds());
        Bounds own = both.isEmpty() ? Bounds.around(Point.ORIGIN, 0, 0) : both;
        bounds = own.extent() > 0 ? own : own.widened(1);
    }

    /** The rectangle that is fitted. */
    Bounds bounds() {
        return bounds;
    }

    /** A size that suits the figure's shape, with even sides for video. */
    Size naturalSize() {
        Bounds turned = turned();
        double margins = figure instanceof Drawing ? 2 * MARGIN * Math.min(turned.width(), turned.height()) : 0;
        double aspect = (turned.width() + margins) / (turned.height() + margins);
        aspect = Math.max(1 / MOST_OBLONG, Math.min(MOST_OBLONG, aspect));
        if (settings.has(ViewKeys.WIDTH)) {
            aspect = settings.find(ViewKeys.ASPECT).orElse(aspect);
        }
        int shorter = 2 * (int) Math.round(LONGER_SIDE / Math.max(aspect, 1 / aspect) / 2);
        return aspect >= 1 ? new Size(LONGER_SIDE, shorter) : new Size(shorter, LONGER_SIDE);
    }

    Viewport viewport(Size size) {
        Viewport viewport = settings.has(ViewKeys.WIDTH)
                ? Viewport.written(settings, settings.find(ViewKeys.CENTER).orElse(bounds.center()), size)
                : fitted(size);
        if (settings.get(ViewKeys.ZOOM) != 1) {
            viewport = viewport.zoomed(
                    settings.find(ViewKeys.ANCHOR).orElseGet(figure::anchor), settings.get(ViewKeys.ZOOM));
        }
        // Some slack, so that the deepest view the window allows is still allowed at another shape.
        if (viewport.width() < narrowest(viewport.center()) / 4) {
            throw ViewKeys.WIDTH.fault("numbers run out of digits past a zoom of 10^12; here the view can narrow to "
                    + Numbers.rounded(narrowest(viewport.center()), 2) + ", not "
                    + Numbers.rounded(viewport.width(), 2));
        }
        return viewport;
    }

    double narrowest(Point center) {
        return Math.max(bounds.extent(), center.distance(Point.ORIGIN)) / Limits.ZOOM;
    }

    private Viewport fitted(Size size) {
        double margins = figure instanceof Drawing ? 2 * MARGIN * size.shorter() : 0;
        double headroom = settings.get(Style.TITLE).isBlank() ? 0 : Title.HEADROOM * size.shorter();
        Bounds turned = turned();
        double pixel = Math.max(
                turned.width() / (size.width() - margins), turned.height() / (size.height() - margins - headroom));
        double rotation = settings.get(ViewKeys.ROTATION);
        Point middle = Affine.rotation(-rotation)
                .apply(new Point(turned.center().x(), turned.center().y() + pixel * headroom / 2));
        return new Viewport(size, settings.find(ViewKeys.CENTER).orElse(middle), pixel * size.width(), rotation);
    }

    private Bounds turned() {
        return bounds.under(Affine.rotation(settings.get(ViewKeys.ROTATION)));
    }
}
