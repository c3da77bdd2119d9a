package fernery.gallery.lesson;

import fernery.drawing.RuleDiagram;
import fernery.gallery.controls.Controls;
import fernery.gallery.inspector.MapColors;
import fernery.geometry.Affine;
import fernery.geometry.Bounds;
import fernery.geometry.Point;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Insets;
import javafx.scene.AccessibleRole;
import javafx.scene.layout.Background;
import javafx.scene.layout.BackgroundFill;
import javafx.scene.layout.CornerRadii;
import javafx.scene.layout.Pane;
import javafx.scene.paint.Color;
import javafx.scene.shape.Circle;
import javafx.scene.shape.Polyline;
import javafx.scene.text.Text;

/**
 * Draws rule diagrams in a grid, each as a shape, an arrow and the shape that replaces it. The view's height is fixed,
 * so that the inspector's fields do not move while a rule is typed.
 */
public final class RuleView extends Pane {
    private static final int MAX_RULES = 6;

    /** The margin around each shape, in pixels. */
    private static final double MARGIN = 13;

    /** The length of the arrow, in pixels. */
    private static final double ARROW = 14;

    /** The least scale, in pixels per unit, at which the replacement's steps have room for their labels. */
    private static final double MIN_LABELLED = 16;

    private final ObservableValue<List<RuleDiagram>> diagrams;
    private final ObservableValue<MapColors> colors;

    public RuleView(RuleModel model) {
        diagrams = model.diagrams();
        colors = model.colors();
        backgroundProperty()
                .bind(colors.map(
                        all -> new Background(new BackgroundFill(all.backdrop(), new CornerRadii(8), Insets.EMPTY))));
        getStyleClass().add("rule-view");
        setAccessibleRole(AccessibleRole.IMAGE_VIEW);
        setAccessibleText("The rule as a picture");
        Stream.of(diagrams, colors, widthProperty(), heightProperty())
                .forEach(input -> input.addListener((property, before, after) -> redraw()));
    }

    private void redraw() {
        getChildren().clear();
        List<RuleDiagram> all = diagrams.getValue();
        List<RuleDiagram> shown = all.subList(0, Math.min(MAX_RULES, all.size()));
        int columns = IntStream.rangeClosed(1, Math.min(3, shown.size()))
                .boxed()
                .max(Comparator.comparingDouble(count -> shown.stream()
                        .mapToDouble(rule -> Math.log(1e-9 + scale(rule, cell(0, count, shown.size()))))
                        .sum()))
                .orElse(1);
        for (int i = 0; i < shown.size(); i++) {
            draw(shown.get(i), cell(i, columns, shown.size()));
        }
        if (all.size() > shown.size()) {
            text(
                    "and " + (all.size() - shown.size()) + " more",
                    new Point(getWidth() - 34, getHeight() - 8),
                    colors.getValue().of(-1));
        }
    }

    private Bounds cell(int index, int columns, int count) {
        int rows = (count + columns - 1) / columns;
        int row = index / columns;
        double width = getWidth() / columns;
        double height = getHeight() / rows;
        return Bounds.around(new Point((index % columns + 0.5) * width, (row + 0.5) * height), width, height);
    }

    private static Bounds bounds(List<RuleDiagram.Mark> marks) {
        return marks.isEmpty()
                ? Bounds.around(Point.ORIGIN, 0, 0)
                : Bounds.of(
                        marks.stream().flatMap(mark -> mark.points().stream()).toList());
    }

    /** Returns the largest scale, in pixels per unit, at which the rule fits in {@code cell}. */
    private static double scale(RuleDiagram rule, Bounds cell) {
        Bounds before = bounds(rule.before());
        Bounds after = bounds(rule.after());
        double across = (cell.width() - 4 * MARGIN - ARROW) / (before.width() + after.width());
        double scale = Math.min(across, (cell.height() - 2 * MARGIN) / Math.max(before.height(), after.height()));
        return Double.isFinite(scale) ? Math.max(0, scale) : 1;
    }

    private void draw(RuleDiagram rule, Bounds cell) {
        double scale = scale(rule, cell);
        Bounds before = bounds(rule.before());
        Bounds after = bounds(rule.after());
        double y = cell.center().y();
        double left = cell.center().x() - (scale * (before.width() + after.width()) + 2 * MARGIN + ARROW) / 2;
        double arrow = left + scale * before.width() + MARGIN;
        // If one shape's vertical range contains the other's, as a tree's does its trunk's, keep their relative
        // heights. Otherwise NaN makes each shape centre separately.
        double middle = before.union(after).height() <= 1.001 * Math.max(before.height(), after.height())
                ? before.union(after).center().y()
                : Double.NaN;
        draw(rule.before(), placing(before, middle, scale, new Point(left, y)), true);
        draw(rule.after(), placing(after, middle, scale, new Point(arrow + ARROW + MARGIN, y)), scale >= MIN_LABELLED);
        double tip = arrow + ARROW;
        getChildren()
                .add(Controls.styled(
                        new Polyline(arrow, y, tip, y, tip - 4, y - 3.5, tip, y, tip - 4, y + 3.5), "arrow-line"));
        text(
                rule.note(),
                new Point(arrow + ARROW / 2, y - 12),
                colors.getValue().of(-1));
    }

    private static Affine placing(Bounds bounds, double middle, double scale, Point at) {
        return Affine.shift(
                        -bounds.left(), Double.isNaN(middle) ? -bounds.center().y() : -middle)
                .then(Affine.scale(scale, -scale))
                .then(Affine.shift(at.x(), at.y()));
    }

    private void draw(List<RuleDiagram.Mark> marks, Affine placing, boolean withLabels) {
        Set<Point> labelled = new HashSet<>();
        marks.stream()
                .sorted(Comparator.comparing(mark -> mark.look() == RuleDiagram.Look.NODE))
                .forEach(mark -> {
                    List<Point> points =
                            mark.points().stream().map(placing::apply).toList();
                    Color color = colors.getValue().of(mark.part());
                    getChildren().addAll(shapes(mark.look(), points, color));
                    String label = withLabels ? mark.label() : "";
                    Point place = beside(points);
                    while (!label.isEmpty() && !labelled.add(new Point(Math.rint(place.x()), Math.rint(place.y())))) {
                        place = new Point(place.x() + 9, place.y());
                    }
                    text(label, place, color);
                });
    }

    private static List<javafx.scene.shape.Shape> shapes(RuleDiagram.Look look, List<Point> points, Color color) {
        double[] pairs = points.stream()
                .flatMapToDouble(point -> DoubleStream.of(point.x(), point.y()))
                .toArray();
        javafx.scene.shape.Shape shape = switch (look) {
            case NODE -> new Circle(pairs[0], pairs[1], 2.6, color);
            case FACE -> new javafx.scene.shape.Polygon(pairs);
            default -> new Polyline(pairs);
        };
        shape.setStroke(color);
        if (look == RuleDiagram.Look.FACE) {
            shape.setFill(color.deriveColor(0, 1, 1, 0.3));
        }
        shape.getStyleClass().add(look.name().toLowerCase(Locale.ROOT) + "-mark");
        boolean jointed = look == RuleDiagram.Look.SEGMENT && points.get(0).distance(points.get(1)) > 9;
        return Stream.concat(
                        Stream.of(shape),
                        points.stream().filter(end -> jointed).map(end -> new Circle(end.x(), end.y(), 2, color)))
                .toList();
    }

    /**
     * Returns where to put a mark's label: to the left of a line's midpoint, facing along the line, or above and to the
     * right of a single point.
     */
    private static Point beside(List<Point> points) {
        Point from = points.get(0);
        Point to = points.get(points.size() - 1);
        double length = from.distance(to);
        Point middle = from.toward(to, 0.5);
        return length < 1
                ? new Point(from.x() + 7, from.y() - 7)
                : new Point(
                        middle.x() + 8 * (to.y() - from.y()) / length, middle.y() - 8 * (to.x() - from.x()) / length);
    }

    private void text(String words, Point middle, Color color) {
        if (!words.isEmpty()) {
            Text text = new Text(words);
            text.setFont(javafx.scene.text.Font.font("Inter", 10));
            // Bind the fill, since the theme's stylesheet would override a value that was only set.
            text.fillProperty().bind(new SimpleObjectProperty<>(color));
            text.relocate(
                    middle.x() - text.getLayoutBounds().getWidth() / 2,
                    middle.y() - text.getLayoutBounds().getHeight() / 2);
            getChildren().add(text);
        }
    }
}
