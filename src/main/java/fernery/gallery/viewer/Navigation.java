package fernery.gallery.viewer;

import fernery.gallery.controls.Controls;
import fernery.gallery.state.Messages;
import fernery.gallery.state.OpenPreset;
import fernery.gallery.state.Playback;
import fernery.geometry.ExactPoint;
import fernery.geometry.Point;
import fernery.model.CameraKeys;
import fernery.model.FramingSummary;
import fernery.model.Preset;
import fernery.model.Settings;
import fernery.model.View;
import fernery.model.ViewKeys;
import fernery.model.Viewport;
import fernery.text.Decimal;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;

/** Zooms and pans by changing the preset's view settings, so that saves and recordings match the screen. */
public final class Navigation {
    /** The greatest width of the view, as a multiple of the figure's extent. */
    private static final double WIDEST = 200;

    /** How far a drag rotates the camera, in degrees per pixel. */
    private static final double TURN = 0.35;

    /** Whether the depth increases automatically as the view zooms in. */
    public final BooleanProperty followsZoom = new SimpleBooleanProperty();

    private final ViewerModel viewer;
    private final OpenPreset open;
    private final Playback playback;
    private final Messages messages;
    private final BooleanProperty autoDetail;

    /**
     * Creates the navigation. {@code autoDetail} is the preference for whether zooming in turns on
     * {@link #followsZoom}; it is updated when the user toggles that.
     */
    public Navigation(
            ViewerModel viewer, OpenPreset open, Playback playback, Messages messages, BooleanProperty autoDetail) {
        this.viewer = viewer;
        this.open = open;
        this.playback = playback;
        this.messages = messages;
        this.autoDetail = autoDetail;
        Controls.follow(open.preset(), preset -> followsZoom.set(ViewKeys.followsZoom(preset.settings())));
        followsZoom.addListener((property, before, on) -> {
            if (on != ViewKeys.followsZoom(open.get().settings())) {
                autoDetail.set(on);
                lookOnce(settings -> on ? settings.with(ViewKeys.DETAIL, "auto") : settings.without(ViewKeys.DETAIL));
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

    /** Zooms by {@code factor} about a pixel, up to the limit of numerical precision. A factor above 1 zooms in. */
    public void zoom(Point pixel, double factor) {
        if (viewer.showsReel()) {
            messages.notice("A reel keeps its clips' own views. To zoom in a clip, edit its figure (E).");
        }
        viewport()
                .ifPresent(shown ->
                        zoom(shown, viewer.result().get().orElseThrow().info().framing(), pixel, factor));
    }

    private void zoom(Viewport shown, FramingSummary framing, Point pixel, double factor) {
        viewer.pointAt(pixel);
        Viewport viewport = shown;
        if (factor > 1 && playback.isGrowing()) {
            // Stop at the finished figure, since growth would keep dissolving the detail that the user is aiming at.
            playback.scrub(1);
            viewport = new Viewport(shown.size(), framing.finalView().orElse(shown.view()));
        }
        ExactPoint focus = viewport.toExact(pixel);
        Decimal before = viewport.view().exactWidth();
        Decimal narrowest = framing.narrowest(focus.rounded());
        Decimal widest = Collections.max(
                List.of(before, Decimal.of(WIDEST * framing.bounds().extent())));
        Decimal width = Collections.min(List.of(before.dividedBy(Decimal.of(factor)), widest));
        if (width.compareTo(narrowest) < 0 && factor > 1) {
            messages.notice("Reached the limit of numerical precision, at a zoom of about "
                    + framing.deepestZoom().readable(13) + "×. Zoom out, or press F to fit.");
            width = Collections.min(List.of(before, narrowest));
        }
        show(viewport.withWidth(pixel, width), focus, factor > 1 && autoDetail.get());
    }

    /** Pans by dragging the picture {@code right} and {@code down} pixels from its position in {@code viewport}. */
    public void pan(Viewport viewport, double right, double down) {
        Viewport moved = viewport.dragged(right, down);
        show(moved, moved.view().exactCenter(), false);
    }

    /** Returns whether an unmodified drag rotates the camera around a 3D figure, rather than panning. */
    boolean dragRotates() {
        return !viewer.showsReel() && open.get().honours(CameraKeys.AZIMUTH);
    }

    /**
     * Starts rotating the camera from its current position. The returned callback takes the total distance dragged
     * since, in pixels right and down.
     */
    public Consumer<Point> beginRotation() {
        Settings from = playback.frame().get().settings();
        return dragged ->
                open.changeView(settings -> CameraKeys.turned(settings, from, -TURN * dragged.x(), TURN * dragged.y()));
    }

    /** Moves to {@code view} as part of the current gesture, and turns on automatic detail where it applies. */
    void show(View view, ExactPoint focus) {
        viewport().ifPresent(now -> show(new Viewport(now.size(), view), focus, true));
    }

    private void show(Viewport viewport, ExactPoint focus, boolean deepen) {
        if (isFollowing()) {
            messages.notice("Moving the view stopped the camera following the growth. Fit (F) lets it follow.");
        }
        // A built-in zoom animation sets the detail to auto. Keep that when the user takes over the view.
        boolean follows = (deepen || ViewKeys.followsZoom(playback.frame().get().settings()))
                && open.get().honours(ViewKeys.DETAIL)
                && !open.get().settings().has(ViewKeys.DETAIL);
        open.changeView(settings ->
                ViewKeys.showing(follows ? settings.with(ViewKeys.DETAIL, "auto") : settings, viewport, focus));
        playback.holdView();
    }

    /** Returns whether the camera is close to a figure that is not yet grown, and the user has not taken it over. */
    private boolean isFollowing() {
        Preset frame = playback.frame().get();
        return frame.get(frame.growth()) < open.get().get(frame.growth())
                && ViewKeys.fitted(open.get().settings()).equals(open.get().settings())
                && viewer.result()
                        .get()
                        .filter(shown -> shown.info().framing().isClose())
                        .isPresent();
    }

    /** Returns to the preset's saved view or, if that is already the view, fits the whole figure. */
    public void fit() {
        if (viewer.showsReel()) {
            return;
        }
        Settings saved = open.entry().get().preset().settings();
        boolean moving = playback.movesView();
        lookOnce(settings -> {
            boolean atHome = ViewKeys.withPositionOf(settings, saved).equals(settings) && !moving;
            Settings placed = CameraKeys.placedAs(
                    atHome ? ViewKeys.fitted(settings) : ViewKeys.withPositionOf(settings, saved), saved);
            // Undo the automatic detail that zooming turned on, unless the saved preset sets the detail.
            return ViewKeys.followsZoom(placed) && !saved.has(ViewKeys.DETAIL)
                    ? placed.without(ViewKeys.DETAIL)
                    : placed;
        });
        playback.holdView();
    }

    private void lookOnce(UnaryOperator<Settings> change) {
        open.endGesture();
        open.changeView(change);
        open.endGesture();
    }
}
