package fernery.gallery.viewer;

import fernery.figure.Point;
import fernery.gallery.state.Workbench;
import fernery.model.Framing;
import fernery.model.Settings;
import fernery.model.ViewKeys;
import fernery.model.Viewport;

/** Zooms and pans by editing the preset's view, so that what is saved or recorded is what was seen. */
public final class Navigation {
    static final String GESTURE = "view";

    /** The widest view, in figures. */
    private static final double WIDEST = 200;

    private final Workbench bench;

    public Navigation(Workbench bench) {
        this.bench = bench;
    }

    /** Magnifies about a pixel, as far as the numbers allow. */
    public void zoom(Viewport viewport, Framing framing, Point pixel, double factor) {
        Point focus = viewport.toFigure(pixel.x(), pixel.y());
        double narrowest = framing.narrowest(focus);
        double width = Math.min(
                viewport.width() / factor,
                Math.max(viewport.width(), WIDEST * framing.bounds().extent()));
        if (width < narrowest && factor > 1) {
            bench.messages()
                    .tell("This is as far as the numbers reach: a zoom of about 10¹². Zoom out, or press F to fit.");
            width = Math.min(viewport.width(), narrowest);
        }
        show(viewport.zoomedAt(pixel, viewport.width() / width), focus);
    }

    /** Moves the picture by so many pixels. */
    public void pan(Viewport viewport, double right, double down) {
        Viewport moved = viewport.dragged(right, down);
        show(moved, moved.center());
    }

    private void show(Viewport viewport, Point focus) {
        bench.playback().holdView();
        bench.open().edit(GESTURE, preset -> preset.with(ViewKeys.showing(preset.settings(), viewport, focus)));
    }

    /** Returns to the view that the preset was saved with or, if it is there already, to the whole figure. */
    public void fit() {
        Settings saved = bench.open().entry().get().preset().settings();
        bench.playback().holdView();
        bench.open().edit(preset -> {
            Settings home = ViewKeys.placedAs(preset.settings(), saved);
            return preset.with(home.equals(preset.settings()) ? ViewKeys.fitted(home) : home);
        });
    }
}
