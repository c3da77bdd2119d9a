package fernery.gallery.viewer;

import fernery.figure.Point;
import fernery.gallery.state.Workbench;
import fernery.model.Preset;
import fernery.model.Settings;
import fernery.model.ViewKeys;
import fernery.render.Composition;
import fernery.render.Viewport;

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
    public void zoom(Viewport view, Composition composition, Point pixel, double factor) {
        double narrowest = composition.narrowest();
        double width = Math.min(
                view.width() / factor,
                Math.max(view.width(), WIDEST * composition.fitted().extent()));
        if (width < narrowest) {
            bench.messages()
                    .tell("This is as far as the numbers reach: a zoom of about 10¹². Zoom out, or press F to fit.");
            width = Math.min(view.width(), narrowest);
        }
        look(view.zoomed(view.toFigure(pixel.x(), pixel.y()), view.width() / width));
    }

    /** Moves the picture by so many pixels. */
    public void pan(Viewport view, double right, double down) {
        Point center =
                view.toFigure(view.size().width() / 2.0 - right, view.size().height() / 2.0 - down);
        look(new Viewport(view.size(), center, view.width(), view.rotation()));
    }

    void look(Viewport view) {
        bench.playback().releaseView();
        bench.open().edit(GESTURE, preset -> looking(preset, view));
    }

    static Preset looking(Preset preset, Viewport view) {
        double aspect = (double) view.size().width() / view.size().height();
        return preset.with(preset.settings()
                .without(ViewKeys.ZOOM)
                .with(ViewKeys.CENTER, view.center())
                .with(ViewKeys.WIDTH, view.width())
                .with(ViewKeys.ASPECT, Math.max(0.01, Math.min(100, aspect))));
    }

    /** Returns to the view that the preset was saved with or, if it is there already, to the whole figure. */
    public void fit() {
        Settings saved = bench.open().entry().get().preset().settings();
        bench.playback().releaseView();
        bench.open().edit(preset -> {
            Settings home = ViewKeys.framedAs(preset.settings(), saved);
            return preset.with(
                    home.equals(preset.settings()) ? ViewKeys.fitted(home).without(ViewKeys.FIT_AT) : home);
        });
    }
}
