package fernery.gallery.editor.maps;

import fernery.gallery.inspector.MapColors;
import fernery.gallery.state.OpenPreset;
import fernery.gallery.state.Playback;
import fernery.gallery.viewer.ViewerModel;
import fernery.geometry.Affine;
import fernery.geometry.Bounds;
import fernery.geometry.Point;
import fernery.model.ViewKeys;
import fernery.model.Viewport;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;

/**
 * The view model for editing affine maps by dragging. Each map is shown as a frame: the image of a reference rectangle
 * under that map. Dragging the frame or one of its handles edits the map.
 */
public final class MapFramesModel {
    /** The distance in pixels within which the pointer grabs a handle. */
    private static final double REACH = 9;

    final BooleanProperty shown = new SimpleBooleanProperty();
    final ObservableValue<Boolean> possible;
    final ObservableValue<List<DraggableMaps.Labelled>> maps;
    final ObservableValue<MapColors> colors;
    private final List<DraggableMaps> kinds;
    private final OpenPreset open;

    /**
     * The reference rectangle, or empty while the frames are hidden. It is fixed when they are shown, so that it does
     * not follow the figure's bounds during editing.
     */
    private Optional<Bounds> referenceBox = Optional.empty();

    public MapFramesModel(OpenPreset open, Playback playback, ViewerModel viewer, List<DraggableMaps> kinds) {
        this.kinds = kinds;
        this.open = open;
        maps = open.preset().map(preset -> kind().map(own -> own.of(preset)).orElse(List.of()));
        colors = open.preset().map(MapColors::of);
        possible = maps.map(all -> !all.isEmpty());
        open.onOpened(() -> shown.set(false));
        shown.addListener((property, before, on) -> {
            referenceBox = viewer.result()
                    .get()
                    .filter(result -> on)
                    .flatMap(result ->
                            kind().map(own -> own.box(result.info().framing().bounds())));
            if (on) {
                playback.showAsWritten();
            }
        });
    }

    private Optional<DraggableMaps> kind() {
        return kinds.stream().filter(kind -> !kind.of(open.get()).isEmpty()).findFirst();
    }

    /**
     * Returns each map's frame in pixels: the images of the reference rectangle's bottom left, bottom right, top right
     * and top left corners, in that order.
     */
    List<List<Point>> frames(Viewport viewport) {
        return referenceBox.stream()
                .flatMap(box -> maps.getValue().stream()
                        .map(map -> Stream.of(
                                        new Point(box.left(), box.bottom()),
                                        new Point(box.right(), box.bottom()),
                                        new Point(box.right(), box.top()),
                                        new Point(box.left(), box.top()))
                                .map(corner -> viewport.toPixel(map.map().apply(corner)))
                                .toList()))
                .toList();
    }

    /** Starts a drag on the handle under the pointer or, failing that, the frame. See {@link Overlay#grab}. */
    Optional<Consumer<Point>> grab(Point pointer, Viewport view) {
        return referenceBox.flatMap(box -> {
            Point from = view.toFigure(pointer.x(), pointer.y());
            List<List<Point>> frames = frames(view);
            for (int i = 0; i < frames.size(); i++) {
                for (int corner : new int[] {1, 3, 0}) {
                    if (frames.get(i).get(corner).distance(pointer) < REACH) {
                        return Optional.of(dragger(i, corner, box, from, view));
                    }
                }
            }
            // Where frames overlap, choose the smallest: one inside another could not be grabbed otherwise.
            return IntStream.range(0, frames.size())
                    .boxed()
                    .filter(i -> {
                        Point inside = maps.getValue().get(i).map().inverse().apply(from);
                        return box.intersects(inside.x(), inside.y(), 0);
                    })
                    .min(Comparator.comparingDouble(
                            i -> Math.abs(maps.getValue().get(i).map().determinant())))
                    .map(i -> dragger(i, 0, box, from, view));
        });
    }

    /**
     * Returns the drag handler for a corner of map {@code index}. Corner 0 moves the whole frame; corners 1 and 3
     * stretch and rotate one side about corner 0.
     */
    private Consumer<Point> dragger(int index, int corner, Bounds box, Point from, Viewport view) {
        Affine m = maps.getValue().get(index).map();
        DraggableMaps kind = kind().orElseThrow();
        return pointer -> {
            Point to = view.toFigure(pointer.x(), pointer.y());
            double side = corner == 1 ? box.width() : corner == 3 ? box.height() : 1;
            double dx = (to.x() - from.x()) / side;
            double dy = (to.y() - from.y()) / side;
            Affine moved = switch (corner) {
                case 1 ->
                    new Affine(m.a() + dx, m.b(), m.c() + dy, m.d(), m.e() - dx * box.left(), m.f() - dy * box.left());
                case 3 ->
                    new Affine(
                            m.a(), m.b() + dx, m.c(), m.d() + dy, m.e() - dx * box.bottom(), m.f() - dy * box.bottom());
                default -> m.then(Affine.shift(dx, dy));
            };

            // Write the view into the preset too, or the picture would refit to the changed figure during the drag.
            open.edit(
                    "frames",
                    preset -> kind.with(
                            preset.with(ViewKeys.showing(
                                    preset.settings(), view, view.view().exactCenter())),
                            index,
                            moved.rounded()));
        };
    }
}
