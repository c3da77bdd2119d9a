package fernery.gallery.inspector;

import fernery.gallery.controls.Action;
import fernery.gallery.controls.Controls;
import fernery.gallery.controls.NumberField;
import fernery.geometry.Affine;
import fernery.model.WeightedMap;
import fernery.text.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Insets;
import javafx.scene.control.Label;
import javafx.scene.layout.Background;
import javafx.scene.layout.BackgroundFill;
import javafx.scene.layout.CornerRadii;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;

/** Edits an IFS's affine maps as a table, with one row of six coefficients and a weight for each map. */
final class MapsEditor extends VBox {
    private static final List<String> COLUMNS = List.of("a", "b", "c", "d", "e", "f", "p");
    private static final int MAX_ROWS = 40;

    private final ParameterModel<List<WeightedMap>> model;
    private final ObservableValue<MapColors> colors;
    private final GridPane table = Controls.styled(new GridPane(), "maps");
    private final List<NumberField> fields = new ArrayList<>();
    private final Label more = Controls.paragraph("", "text-muted");

    MapsEditor(ParameterModel<List<WeightedMap>> model) {
        this.model = model;
        colors = model.preset().map(MapColors::of);
        getStyleClass().add("stack");
        Action add = new Action(
                "Add a map",
                () -> edit(maps -> maps.add(WeightedMap.of(Affine.scale(0.4, 0.4), OptionalDouble.empty()))));
        getChildren().addAll(table, Controls.shownIf(more, more.textProperty().isNotEmpty()), add.button("Add a map"));
        model.bindView(this::show);
    }

    private void edit(Consumer<List<WeightedMap>> change) {
        List<WeightedMap> maps = new ArrayList<>(model.value().get());
        change.accept(maps);
        model.set(maps);
    }

    private void show(List<WeightedMap> maps) {
        int rows = Math.min(MAX_ROWS, maps.size());
        if (fields.size() != rows * COLUMNS.size()) {
            fields.clear();
            table.getChildren().clear();
            COLUMNS.forEach(column -> table.add(Controls.label(column, "column"), COLUMNS.indexOf(column) + 1, 0));
            IntStream.range(0, rows).forEach(this::addRow);
        }
        for (int i = 0; i < fields.size(); i++) {
            double number = numbers(maps.get(i / COLUMNS.size()))[i % COLUMNS.size()];
            fields.get(i).showText(brief(number));
        }
        more.setText(
                maps.size() > rows ? "and " + (maps.size() - rows) + " more, which only the preset's file shows" : "");
    }

    /** Formats a number with one to three significant digits, to fit a narrow cell. Only zero is shown as 0. */
    private static String brief(double number) {
        if (Double.isNaN(number)) {
            return "";
        }
        String text = Numbers.rounded(number, Math.abs(number) < 0.1 ? 1 : Math.abs(number) < 1 ? 2 : 3);
        return text.length() > 5 ? text.replaceFirst("0\\.", ".") : text;
    }

    /** Returns a map's coefficients a to f, followed by its weight, or NaN if it has none. */
    private static double[] numbers(WeightedMap weighted) {
        Affine map = weighted.map();
        return new double[] {
            map.a(),
            map.b(),
            map.c(),
            map.d(),
            map.e(),
            map.f(),
            weighted.weight().orElse(Double.NaN)
        };
    }

    private void addRow(int row) {
        Label number = Controls.label(Integer.toString(row + 1), "map-number");

        number.backgroundProperty()
                .bind(colors.map(
                        all -> new Background(new BackgroundFill(all.of(row), new CornerRadii(8), Insets.EMPTY))));
        number.textFillProperty().bind(colors.map(all -> all.text(row)));
        table.add(number, 0, row + 1);
        for (String name : COLUMNS) {
            int column = COLUMNS.indexOf(name);
            NumberField field = model.named(
                    new NumberField(3, value -> set(row, column, value), model::reportError), (row + 1) + " " + name);
            field.setPromptText(name.equals("p") ? "auto" : "");
            // The narrow cell shows a rounded number, and six significant digits while it has the focus.
            field.focusedProperty().addListener((property, before, focused) -> {
                double exact = row < model.value().get().size()
                        ? numbers(model.value().get().get(row))[column]
                        : Double.NaN;
                if (!Double.isNaN(exact) && !model.isUnreadable()) {
                    field.showText(focused ? Numbers.rounded(exact, 6) : brief(exact));
                }
            });
            if (name.equals("p")) {
                field.setOnEmptied(() -> set(row, column, Double.NaN));
            }
            fields.add(field);
            GridPane.setHgrow(field, Priority.ALWAYS);
            table.add(field, column + 1, row + 1);
        }
        Action remove = new Action("Remove map " + (row + 1), () -> edit(maps -> maps.remove(row)));
        table.add(remove.iconButton(MaterialDesignC.CLOSE), COLUMNS.size() + 1, row + 1);
    }

    private void set(int row, int column, double value) {
        double[] n = numbers(model.value().get().get(row));
        n[column] = value;
        OptionalDouble weight = Double.isNaN(n[6]) ? OptionalDouble.empty() : OptionalDouble.of(n[6]);
        edit(maps -> maps.set(row, WeightedMap.of(new Affine(n[0], n[1], n[2], n[3], n[4], n[5]), weight)));
    }
}
