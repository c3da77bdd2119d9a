package fernery.gallery.inspector;

import fernery.gallery.controls.Controls;
import fernery.gallery.controls.NumberField;
import fernery.geometry.ExactPoint;
import fernery.geometry.Point;
import fernery.model.MagnitudeType;
import fernery.model.NumberType;
import fernery.model.NumbersType;
import fernery.model.Parameter;
import fernery.text.Decimal;
import fernery.text.InputException;
import fernery.text.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.control.TextField;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;

/** Builds the editors for numeric parameters: a number with a slider, a pair of coordinates, or a list of numbers. */
final class NumberEditors {
    private static final int DIGITS = 5;
    private static final int COORDINATE_DIGITS = 13;

    private NumberEditors() {}

    static Editor number(ParameterModel<Double> model, NumberType type) {
        NumberField field = new NumberField(DIGITS, model::set, model::reportError)
                .counting(type.isCount())
                .inDegrees(model.parameter.isAngle());
        model.bindView(field::show);
        return withSlider(
                model, field, model.preset().get().layout().slider(model.parameter.key(), type), value -> value);
    }

    static Editor magnitude(ParameterModel<Decimal> model, MagnitudeType type) {
        NumberField field = Controls.styled(NumberField.exact(model::set, model::reportError), "magnitude");
        model.bindView(value -> field.showText(value.readable(DIGITS)));
        return withSlider(model, field, type.doubleRange(), Decimal::of);
    }

    private static <T extends Number> Editor withSlider(
            ParameterModel<T> model, NumberField field, NumberType type, DoubleFunction<T> convert) {
        optional(model, model.named(field, ""));
        Slider slider = model.named(new Slider(0, 1, 0), "slider");
        boolean counts = type.whole() || model.parameter.role() == Parameter.Role.DEPTH || model.parameter.isAngle();
        ObjectProperty<SliderRange> range = new SimpleObjectProperty<>();
        AtomicBoolean sliding = new AtomicBoolean();
        slider.valueProperty().addListener((property, before, position) -> {
            boolean nested = sliding.getAndSet(true);
            model.setInGesture(convert.apply(range.get().value(position.doubleValue())));
            sliding.set(nested);
        });
        slider.setOnKeyReleased(event -> model.endGesture());
        model.bindView(value -> {
            // The range follows a value that comes from elsewhere, and stays still under the thumb.
            if (!sliding.get()) {
                range.set(SliderRange.around(type, model.saved().doubleValue()).holding(value.doubleValue()));
                slider.setBlockIncrement(range.get().keyStep(counts));
            }
            if (!slider.isValueChanging()) {
                slider.setValue(range.get().position(value.doubleValue()));
            }
        });
        return Editor.both(withUnit(field, model.parameter.unit()), slider);
    }

    /**
     * Allows an optional parameter's field to be empty, meaning "auto". Call this after registering the view that shows
     * the value, since it must run later to blank the field.
     */
    private static void optional(ParameterModel<?> model, NumberField field) {
        if (model.isOptional()) {
            field.setPromptText("auto");
            field.setOnEmptied(model::unset);
            model.bindView(value -> {
                if (model.isAutomatic()) {
                    field.showNothing();
                }
            });
        }
    }

    /** Overlays the unit inside the field, after the number. */
    private static Node withUnit(NumberField field, String unit) {
        if (unit.isEmpty()) {
            return field;
        }
        Label label = Controls.label(unit, "unit");
        label.setMouseTransparent(true);
        return Controls.styled(new StackPane(field, label), "with-unit", unit.length() > 1 ? "long" : "short");
    }

    static <T> Editor pair(
            ParameterModel<T> model, String first, String second, Function<T, Point> split, Function<Point, T> join) {
        Supplier<Point> now = () -> split.apply(model.value().get());
        NumberField x = new NumberField(
                COORDINATE_DIGITS,
                value -> model.set(join.apply(new Point(value, now.get().y()))),
                model::reportError);
        NumberField y = new NumberField(
                COORDINATE_DIGITS,
                value -> model.set(join.apply(new Point(now.get().x(), value))),
                model::reportError);
        model.bindView(value -> {
            x.show(split.apply(value).x());
            y.show(split.apply(value).y());
        });
        return row(model, first, x, second, y);
    }

    /** Creates the editor for a deep-zoom position. It shows every digit, so that they can be copied and edited. */
    static Editor place(ParameterModel<ExactPoint> model) {
        NumberField x = NumberField.exact(
                value -> model.set(new ExactPoint(value, model.value().get().y())), model::reportError);
        NumberField y = NumberField.exact(
                value -> model.set(new ExactPoint(model.value().get().x(), value)), model::reportError);
        model.bindView(place -> {
            x.showText(allDigits(place.x()));
            y.showText(allDigits(place.y()));
        });
        return row(model, "x", x, "y", y);
    }

    /**
     * Creates the editor for a list of numbers. A fixed-length list gets a field for each number, two to a row; a
     * variable-length list gets a single text field.
     */
    static Editor list(ParameterModel<List<Double>> model, NumbersType type) {
        if (type.labels().isEmpty()) {
            return Editor.beside(anyNumbers(model, type));
        }
        VBox rows = Controls.styled(new VBox(), "numbers");
        for (int first = 0; first < type.labels().size(); first += 2) {
            List<String> labels = type.labels().subList(first, first + 2);
            row(model, labels.get(0), part(model, first), labels.get(1), part(model, first + 1))
                    .below()
                    .ifPresent(rows.getChildren()::add);
        }
        return Editor.below(rows);
    }

    private static NumberField part(ParameterModel<List<Double>> model, int index) {
        NumberField field = new NumberField(
                DIGITS,
                value -> {
                    List<Double> all = new ArrayList<>(model.value().get());
                    all.set(index, value);
                    model.set(all);
                },
                model::reportError);
        model.bindView(all -> field.show(all.get(index)));
        return field;
    }

    private static TextField anyNumbers(ParameterModel<List<Double>> model, NumbersType type) {
        TextField field = Controls.styled(model.named(new TextField(), ""), "code");
        model.bindView(all -> {
            if (!model.isEditing()) {
                field.setText(all.stream().map(Numbers::exact).collect(Collectors.joining(" ")));
            }
        });
        field.textProperty().addListener((property, before, text) -> {
            try {
                model.setInGesture(type.read(text));
            } catch (InputException e) {
                model.reportError(String.valueOf(e.getMessage()));
            }
        });
        return field;
    }

    private static String allDigits(Decimal value) {
        String brief = value.readable(COORDINATE_DIGITS);
        return Decimal.parse(brief).equals(Optional.of(value)) ? brief : value.toString();
    }

    private static Editor row(ParameterModel<?> model, String first, NumberField x, String second, NumberField y) {
        optional(model, model.named(x, first));
        optional(model, model.named(y, second));
        return Editor.below(Controls.styled(
                Controls.row(
                        Controls.label(first, "axis"),
                        Controls.growing(x),
                        Controls.label(second, "axis"),
                        Controls.growing(y)),
                "pair"));
    }
}
