package fernery.gallery.editor.maps;

import fernery.gallery.controls.Action;
import fernery.gallery.controls.Controls;
import fernery.gallery.editor.FamilyEditor;
import fernery.gallery.viewer.Overlay;
import fernery.geometry.Point;
import fernery.model.Viewport;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.Observable;
import javafx.scene.Node;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import javafx.scene.text.Font;
import javafx.scene.text.Text;
import javafx.scene.text.TextAlignment;
import org.kordamp.ikonli.materialdesign2.MaterialDesignV;

/** Draws each affine map over the picture as a numbered parallelogram, its frame, with handles to drag. */
public final class MapFrames implements FamilyEditor, Overlay {

    private static final Color SHADE = Color.rgb(0, 0, 0, 0.55);

    private static final Color PLATE = Color.rgb(12, 14, 20, 0.85);

    /**
     * The height of a label in pixels. A label that would overlap another moves down in steps of half this, at most
     * {@link #MAX_MOVES} times.
     */
    private static final double LINE = 20;

    private static final int MAX_MOVES = 10;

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
        return List.of(model.shown, model.maps, model.colors);
    }

    @Override
    public void paint(GraphicsContext graphics, Viewport view) {
        List<List<Point>> frames = model.frames(view);
        List<Point> labels = new ArrayList<>();
        for (int i = 0; i < frames.size(); i++) {
            List<Point> corners = frames.get(i);
            Color ink = model.colors.getValue().of(i);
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
            String words = model.maps.getValue().get(i).label();
            for (int moves = 0; moves < MAX_MOVES && !words.isEmpty() && isCrowded(label, labels); moves++) {
                label = new Point(label.x(), label.y() + LINE / 2);
            }
            labels.add(label);
            graphics.fillOval(label.x() - 9, label.y() - 9, 18, 18);
            graphics.setFill(model.colors.getValue().text(i));
            graphics.setFont(Font.font("Inter Semi Bold", 11));
            graphics.setTextAlign(TextAlignment.CENTER);
            graphics.fillText(Integer.toString(i + 1), label.x(), label.y() + 4);
            name(graphics, words, label, ink);
        }
    }

    private static boolean isCrowded(Point place, List<Point> labels) {
        return labels.stream()
                .anyMatch(
                        other -> Math.abs(other.x() - place.x()) < 6 * LINE && Math.abs(other.y() - place.y()) < LINE);
    }

    /** Draws a map's label beside its number, on a dark background that keeps it legible over any picture. */
    private static void name(GraphicsContext graphics, String words, Point number, Color ink) {
        if (!words.isEmpty()) {
            Text measured = new Text(words);
            measured.setFont(graphics.getFont());
            graphics.setFill(PLATE);
            graphics.fillRoundRect(
                    number.x() + 11, number.y() - 9, measured.getLayoutBounds().getWidth() + 12, 18, 8, 8);
            graphics.setFill(ink);
            graphics.setTextAlign(TextAlignment.LEFT);
            graphics.fillText(words, number.x() + 17, number.y() + 4);
        }
    }

    @Override
    public Optional<Consumer<Point>> grab(Point pointer, Viewport view) {
        return model.grab(pointer, view);
    }
}
