package fernery.gallery.lesson;

import fernery.gallery.controls.Action;
import fernery.gallery.controls.Controls;
import fernery.geometry.Point;
import fernery.measure.BoxCount;
import fernery.measure.Measurement;
import fernery.text.Numbers;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.chart.LineChart;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/**
 * Shows the measurements as a table, a plot of one chosen column, and a log-log plot of the current stage's box counts.
 */
public final class MeasurementsView extends VBox {
    private final MeasurementsModel model;
    private final GridPane table = Controls.styled(new GridPane(), "measurements");
    private final ObjectProperty<Quantity> plotted = new SimpleObjectProperty<>(Quantity.LENGTH);
    private final HBox choices = Controls.styled(Controls.row(), "quantities");
    private final LineChart<Number, Number> plot = Charts.linear("The chosen column at each depth");
    private final LineChart<Number, Number> boxes = Charts.logLog("Boxes across", "Boxes touched");
    private final Label boxDimension = Controls.label("", "heading");
    private final Label similarity = Controls.label("", "heading");

    public MeasurementsView(MeasurementsModel model) {
        this.model = model;
        getStyleClass().add("rows");
        boxDimension.setId("box-dimension");
        similarity.setId("similarity-dimension");
        Label waiting = Controls.shownIf(
                Controls.label("Measuring…", "text-muted"), model.rows().map(List::isEmpty));
        ObservableValue<Boolean> counted = model.rows().map(MeasurementsView::hasBoxCounts);
        VBox results = Controls.styled(
                new VBox(
                        table,
                        choices,
                        Controls.shownIf(plot, Bindings.isNotEmpty(choices.getChildren())),
                        Controls.shownIf(
                                Controls.row(
                                        dimension("Box-counting dimension", boxDimension),
                                        dimension("Similarity dimension", similarity)),
                                counted),
                        Controls.shownIf(boxes, counted)),
                "stack");
        getChildren().addAll(waiting, Controls.shownIf(results, model.rows().map(rows -> !rows.isEmpty())));
        Controls.follow(model.rows(), this::show);
        Controls.follow(model.current(), this::mark);
        plotted.addListener((property, before, after) -> plot());
    }

    private static boolean hasBoxCounts(List<MeasurementsModel.Row> rows) {
        return rows.stream().anyMatch(row -> row.boxes().isPresent());
    }

    private static Node dimension(String name, Label value) {
        return Controls.growing(new VBox(Controls.label(name, "fact-label"), value));
    }

    private List<Measurement> measurements() {
        return model.rows().getValue().stream()
                .map(MeasurementsModel.Row::measurement)
                .toList();
    }

    private void show(List<MeasurementsModel.Row> rows) {
        List<Quantity> known = Stream.of(Quantity.values())
                .filter(quantity ->
                        measurements().stream().anyMatch(row -> quantity.of(row).isPresent()))
                .filter(quantity -> quantity != Quantity.COUNT || !model.growsByCount())
                .toList();
        table.getChildren().clear();
        addColumn(
                Controls.title(model.growthName.getValue()),
                row -> Numbers.readable(row.measurement().growth(), 4));
        known.forEach(quantity -> addColumn(quantity.title(), row -> quantity.text(row.measurement())));
        if (hasBoxCounts(rows)) {
            addColumn(
                    "Box dim.",
                    row -> row.boxes().map(count -> decimals(count.dimension())).orElse(""));
        }
        if (!known.isEmpty() && !known.contains(plotted.get())) {
            plotted.set(known.get(0));
        }
        choices.getChildren().setAll(known.stream().map(this::choice).toList());
        plot();
        mark(model.current().getValue());
    }

    private void addColumn(String title, Function<MeasurementsModel.Row, String> cell) {
        int column = table.getColumnCount();
        Stream<Label> cells = model.rows().getValue().stream().map(row -> Controls.label(cell.apply(row), "figure"));
        List<Label> labels =
                Stream.concat(Stream.of(Controls.label(title, "column")), cells).toList();
        for (Label label : labels) {
            label.setMaxWidth(Double.MAX_VALUE);
            GridPane.setHgrow(label, Priority.ALWAYS);
        }
        if (model.skipsStages()) {
            labels.get(labels.size() - 1).getStyleClass().add("after-gap");
        }
        table.addColumn(column, labels.toArray(Node[]::new));
    }

    private Node choice(Quantity quantity) {
        ButtonBase button = new Action(
                        "Plot the " + quantity.title().toLowerCase(Locale.ROOT), () -> plotted.set(quantity))
                .button(quantity.title());
        button.setUserData(quantity);
        return button;
    }

    private void plot() {
        choices.getChildren()
                .forEach(button ->
                        button.pseudoClassStateChanged(Controls.MARKED, button.getUserData() == plotted.get()));
        Charts.show(
                plot,
                List.of(measurements().stream()
                        .flatMap(
                                row -> plotted.get().of(row).stream().mapToObj(value -> new Point(row.growth(), value)))
                        .toList()));
    }

    private void mark(Optional<MeasurementsModel.Row> current) {
        int marked = current.map(model.rows().getValue()::indexOf).orElse(-2) + 1;
        table.getChildren()
                .forEach(cell -> cell.pseudoClassStateChanged(
                        Controls.MARKED, marked > 0 && GridPane.getRowIndex(cell) == marked));
        Optional<BoxCount> count = current.flatMap(MeasurementsModel.Row::boxes);
        boxDimension.setText(count.map(known -> decimals(known.dimension())).orElse("–"));
        similarity.setText(count.map(BoxCount::similarity)
                .filter(OptionalDouble::isPresent)
                .map(known -> decimals(known.getAsDouble()))
                .orElse("–"));
        Charts.show(
                boxes,
                count.map(known -> List.of(
                                logs(known, grid -> known.fitted(grid.side())), logs(known, BoxCount.Grid::touched)))
                        .orElse(List.of()));
    }

    private static List<Point> logs(BoxCount count, ToDoubleFunction<BoxCount.Grid> touched) {
        return count.grids().stream()
                .map(grid -> new Point(
                        Math.rint(Math.log(grid.side()) / Math.log(2)), Math.log10(touched.applyAsDouble(grid))))
                .toList();
    }

    private static String decimals(double dimension) {
        return String.format(Locale.ROOT, "%.2f", dimension);
    }
}
