package fernery.gallery.editor.ifs;

import fernery.figure.Point;
import fernery.gallery.controls.Action;
import fernery.gallery.controls.Controls;
import fernery.gallery.editor.FamilyEditor;
import fernery.gallery.inspector.MapColors;
import fernery.gallery.viewer.Overlay;
import fernery.model.Viewport;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.Observable;
import javafx.scene.Node;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import javafx.scene.text.Font;
import javafx.scene.text.TextAlignment;
import org.kordamp.ikonli.materialdesign2.MaterialDesignV;

/** Draws the frames of an IFS's maps over the picture. */
public final class MapFrames implements FamilyEditor, Overlay {

    private static final Color SHADE = Color.rgb(0, 0, 0, 0.55);

    private final Action toggle;

    private final MapFramesModel model;

    public MapFrames(MapFramesModel model) {
        this.model = model;
        toggle = Action.toggle("Drag the maps", model.shown).key("M").onlyIf(model.possible);
    }

    @Override
    public List<Node> tools() {
        return List.of(Controls.shownIf(toggle.iconButton(MaterialDesignV.VECTOR_SQUARE), model.possible));
    }

    @Override
    public List<Action> editActions() {
        return List.of(toggle);
    }

    @Override
    public List<Overlay> overlays() {
        return List.of(this);
    }

    @Override
    public List<Observable> inputs() {
        return List.of(model.shown, model.maps);
    }

    @Override
    public void paint(GraphicsContext graphics, Viewport view) {
        List<List<Point>> frames = model.frames(view);
        for (int i = 0; i < frames.size(); i++) {
            List<Point> corners = frames.get(i);
            Color ink = MapColors.of(i);
            for (Color color : List.of(SHADE, ink)) {
                graphics.setStroke(color);
                graphics.setLineWidth(color.equals(ink) ? 1.5 : 3.5);
                graphics.strokePolygon(
                        corners.stream().mapToDouble(Point::x).toArray(),
                        corners.stream().mapToDouble(Point::y).toArray(),
                        4);
            }
            graphics.setFill(ink);
            graphics.fillRect(corners.get(0).x() - 4, corners.get(0).y() - 4, 8, 8);
            graphics.fillOval(corners.get(1).x() - 5, corners.get(1).y() - 5, 10, 10);
            graphics.fillOval(corners.get(3).x() - 5, corners.get(3).y() - 5, 10, 10);
            Point label = corners.get(0).toward(corners.get(2), 0.5);
            graphics.fillOval(label.x() - 9, label.y() - 9, 18, 18);
            graphics.setFill(MapColors.TEXT);
            graphics.setFont(Font.font("Inter Semi Bold", 11));
            graphics.setTextAlign(TextAlignment.CENTER);
            graphics.fillText(Integer.toString(i + 1), label.x(), label.y() + 4);
        }
    }

    @Override
    public Optional<Consumer<Point>> grab(Point pointer, Viewport view) {
        return model.grab(pointer, view);
    }
}
