package fernery.gallery.viewer;

import fernery.figure.Point;
import fernery.gallery.controls.Controls;
import fernery.gallery.state.Messages;
import fernery.gallery.state.OpenPreset;
import fernery.gallery.state.Playback;
import fernery.model.Framing;
import fernery.model.Settings;
import fernery.model.ViewKeys;
import fernery.model.Viewport;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;

/** Zooms and pans by editing the preset's view, so that what is saved or recorded is what was seen. */
public final class Navigation {
    private static final String GESTURE = "view";

    /** The widest view, in figures. */
    private static final double WIDEST = 200;

    /** Whether depth rises as the view narrows. */
    final BooleanProperty followsZoom = new SimpleBooleanProperty();

    private final ViewerModel viewer;
    private final OpenPreset open;
    private final Playback playback;
    private final Messages messages;

    public Navigation(ViewerModel viewer, OpenPreset open, Playback playback, Messages messages) {
        this.open = open;
        this.playback = playback;
        this.messages = messages;
        this.viewer = viewer;
        Controls.follow(open.preset(), preset -> followsZoom.set(ViewKeys.followsZoom(preset.settings())));
        followsZoom.addListener((property, before, on) -> {
            if (on != ViewKeys.followsZoom(open.get().settings())) {
                open.edit(preset -> preset.with(
                        on
                                ? preset.settings().with(ViewKeys.DETAIL, "auto")
                                : preset.settings().without(ViewKeys.DETAIL)));
            }
        });
    }

    ObservableValue<Boolean> canFollowZoom() {
        return open.preset().map(preset -> preset.honours(ViewKeys.DETAIL));
    }

    Optional<Viewport> viewport() {
        return viewer.viewport();
    }

    void endGesture() {
        open.endGesture();
    }

    /** Magnifies about a pixel of the picture that shows. */
    public void zoom(Point pixel, double factor) {
        viewer.result()
                .get()
                .ifPresent(result ->
                        zoom(viewport().orElseThrow(), result.composition().framing(), pixel, factor));
    }

    /** Magnifies about a pixel, as far as the numbers allow. */
    public void zoom(Viewport viewport, Framing framing, Point pixel, double factor) {
        Point focus = viewport.toFigure(pixel.x(), pixel.y());
        double narrowest = framing.narrowest(focus);
        double width = Math.min(
                viewport.width() / factor,
                Math.max(viewport.width(), WIDEST * framing.bounds().extent()));
        if (width < narrowest && factor > 1) {
            messages.tell("This is as far as the numbers reach: a zoom of about 10¹². Zoom out, or press F to fit.");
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
        playback.holdView();
        open.edit(GESTURE, preset -> preset.with(ViewKeys.showing(preset.settings(), viewport, focus)));
    }

    /** Returns to the view that the preset was saved with or, if it is there already, to the whole figure. */
    public void fit() {
        Settings saved = open.entry().get().preset().settings();
        playback.holdView();
        open.edit(preset -> {
            Settings home = ViewKeys.placedAs(preset.settings(), saved);
            return preset.with(home.equals(preset.settings()) ? ViewKeys.fitted(home) : home);
        });
    }
}
