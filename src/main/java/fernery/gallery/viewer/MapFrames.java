package fernery.gallery.viewer;

import fernery.family.ifs.Ifs;
import fernery.figure.Affine;
import fernery.figure.Bounds;
import fernery.figure.Point;
import fernery.gallery.controls.Action;
import fernery.gallery.controls.Controls;
import fernery.gallery.state.Workbench;
import fernery.model.ViewKeys;
import fernery.model.Viewport;
import fernery.model.WeightedMap;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import org.kordamp.ikonli.materialdesign2.MaterialDesignV;

/** Shows each map of an IFS as the frame that it sends the whole figure into. Dragging a frame or its handles edits the map. */
public final class MapFrames implements Overlay {
    /** Pixels within which the pointer takes a handle. */
    private static final double REACH = 9;

    private static final Color INK = Color.web("#ffd166");
    private static final Color SHADE = Color.rgb(0, 0, 0, 0.55);

    public final Action toggle;

    private final Workbench bench;

    private final BooleanProperty shown = new SimpleBooleanProperty();
    private final ObservableValue<Boolean> possible;
    /** The rectangle whose images the frames are. It keeps still while they are edited. */
    private Optional<Bounds> whole = Optional.empty();

    public MapFrames(Workbench bench, Viewer viewer) {
        this.bench = bench;

        possible = bench.open().preset().map(preset -> preset.settings().has(Ifs.MAPS));
        toggle = Action.toggle("Drag the maps", shown).key("M").onlyIf(possible);
        viewer.overlays().add(this);
        bench.open().onOpened(() -> shown.set(false));
        shown.addListener((property, before, on) -> {
            whole = viewer.result()
                    .get()
                    .filter(result -> on)
                    .map(result -> result.composition().framing().bounds());
            if (on) {
                bench.playback().showGrown();
            }
            viewer.paint();
        });
    }

    public Node button() {
        return Controls.shownIf(toggle.iconButton(MaterialDesignV.VECTOR_SQUARE), possible);
    }

    /** The bottom left, bottom right, top right and top left corners' images, in pixels. */
    private static List<Point> corners(Bounds box, Affine map, Viewport view) {
        return Stream.of(
                        new Point(box.left(), box.bottom()),
                        new Point(box.right(), box.bottom()),
                        new Point(box.right(), box.top()),
                        new Point(box.left(), box.top()))
                .map(corner -> view.toPixel(map.apply(corner)))
                .toList();
    }

    private List<WeightedMap> maps() {
        return bench.open().get().get(Ifs.MAPS);
    }

    @Override
    public void paint(GraphicsContext graphics, Viewport view) {
        for (int i = 0; whole.isPresent() && i < maps().size(); i++) {
            List<Point> corners = corners(whole.get(), maps().get(i).map(), view);
            for (Color color : List.of(SHADE, INK)) {
                graphics.setStroke(color);
                graphics.setLineWidth(color.equals(INK) ? 1.2 : 3);
                graphics.strokePolygon(
                        corners.stream().mapToDouble(Point::x).toArray(),
                        corners.stream().mapToDouble(Point::y).toArray(),
                        4);
            }
            graphics.setFill(INK);
            graphics.fillRect(corners.get(0).x() - 4, corners.get(0).y() - 4, 8, 8);
            graphics.fillOval(corners.get(1).x() - 5, corners.get(1).y() - 5, 10, 10);
            graphics.fillOval(corners.get(3).x() - 5, corners.get(3).y() - 5, 10, 10);
            Point label = corners.get(0).toward(corners.get(2), 0.5);
            graphics.setStroke(SHADE);
            graphics.setLineWidth(3);
            graphics.strokeText(Integer.toString(i + 1), label.x() - 4, label.y() + 4);
            graphics.fillText(Integer.toString(i + 1), label.x() - 4, label.y() + 4);
        }
    }

    @Override
    public Optional<Consumer<Point>> grab(Point pointer, Viewport view) {
        return whole.flatMap(box -> {
            Point from = view.toFigure(pointer.x(), pointer.y());
            for (int i = 0; i < maps().size(); i++) {
                for (int corner : new int[] {1, 3, 0}) {
                    if (corners(box, maps().get(i).map(), view).get(corner).distance(pointer) < REACH) {
                        return Optional.of(dragger(i, corner, box, from, view));
                    }
                }
            }
            // Where frames overlap the smallest is taken, or it could never be.
            return IntStream.range(0, maps().size())
                    .boxed()
                    .filter(i -> {
                        Point inside = maps().get(i).map().inverse().apply(from);
                        return box.meets(inside.x(), inside.y(), 0);
                    })
                    .min(Comparator.comparingDouble(
                            i -> Math.abs(maps().get(i).map().determinant())))
                    .map(i -> dragger(i, 0, box, from, view));
        });
    }

    /** Corner 0 carries the whole frame; corners 1 and 3 stretch and turn one side about it. */
    private Consumer<Point> dragger(int index, int corner, Bounds box, Point from, Viewport view) {
        WeightedMap before = maps().get(index);
        Affine m = before.map();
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
            List<WeightedMap> maps = new ArrayList<>(maps());
            maps.set(index, WeightedMap.of(moved.rounded(), before.weight()));
            // The view is held, or it would refit under the pointer.
            bench.open()
                    .edit(
                            "frames",
                            preset -> preset.with(ViewKeys.showing(preset.settings(), view, view.center()))
                                    .with(Ifs.MAPS, maps));
        };
    }
}
