package fernery.gallery.recording;

import fernery.compose.FrameSource;
import fernery.compose.WholeFigure;
import fernery.gallery.state.Services;
import fernery.geometry.Point;
import fernery.model.Crop;
import fernery.model.Preset;
import fernery.model.Size;
import fernery.morph.TransitionFamily;
import java.util.List;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;

/** The framing that the dialog's preview shows, and the gestures that change it. */
public final class CropModel {
    /** The limits on the user's own magnification. */
    private static final double WIDEST = 0.1;

    private static final double CLOSEST = 20;

    private final ExportModel model;
    private final LatestResult<List<Object>, Crop> search;
    private final ReadOnlyObjectWrapper<Crop> whole = new ReadOnlyObjectWrapper<>(Crop.NONE);

    /** The last valid size, which is the shape of the preview. */
    private Size size = new Size(1, 1);

    public CropModel(Services services, ExportModel model) {
        this.model = model;
        search = new LatestResult<>(services);
    }

    /** The crop that keeps the whole figure, which arrives a moment after {@link #update}. */
    ReadOnlyObjectProperty<Crop> whole() {
        return whole.getReadOnlyProperty();
    }

    /** Looks for the whole figure again if the choices, which must be valid, have changed the figure or the shape. */
    public void update() {
        FrameSource source = model.previewed();
        size = model.size.get();
        Size wanted = size;
        search.request(List.of(source, wanted), () -> WholeFigure.crop(source, model.window, wanted), whole::set);
    }

    void stop() {
        search.cancel();
    }

    Crop current() {
        return model.canCrop() ? whole.get().then(model.manualCrop(size)) : Crop.NONE;
    }

    /** Returns the picture to preview, framed as the export will be. */
    public Preset preview() {
        return TransitionFamily.restyled(model.preview(), current()::applyTo);
    }

    /** Moves the figure right and up, in picture widths. */
    public void drag(double right, double up) {
        change(new Crop(new Point(-right, -up), 1));
    }

    /** Magnifies about a point, which is in picture widths right of and above the middle. */
    public void zoom(Point point, double factor) {
        double before = model.crop.get().zoom();
        change(Crop.about(point, Math.max(WIDEST, Math.min(CLOSEST, before * factor)) / before));
    }

    private void change(Crop step) {
        model.crop.set(model.crop.get().then(step.withShiftTimes((double) size.width() / size.shorter())));
    }

    public void reset() {
        model.crop.set(Crop.NONE);
    }
}
