package fernery.gallery.inspector;

import atlantafx.base.controls.ToggleSwitch;
import fernery.color.Palette;
import fernery.figure.Point;
import fernery.formula.Complex;
import fernery.gallery.controls.Controls;
import fernery.gallery.controls.NumberField;
import fernery.model.NumberType;
import fernery.model.Parameter;
import fernery.model.Type;
import fernery.model.Types;
import fernery.text.Numbers;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.collections.ObservableList;
import javafx.scene.control.ColorPicker;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;

/** Picks the editor that suits a parameter's type, and makes the simple ones. */
final class Editors {
    private Editors() {}

    static Editor of(Knob<?> knob, ObservableList<Palette> palettes) {
        Type<?> type = knob.parameter.type();
        if (type instanceof NumberType number) {
            return number(knob.as(number), number);
        } else if (type instanceof Types.Flag flag) {
            return flag(knob.as(flag));
        } else if (type instanceof Types.Choice choice) {
            return choice(knob.as(choice), choice.options());
        } else if (type instanceof Types.Text text) {
            return text(knob.as(text), text.code());
        } else if (type instanceof Types.Lines lines) {
            return lines.grid() ? Editor.below(new MatrixEditor(knob.as(lines))) : lines(knob.as(lines));
        } else if (type instanceof Types.Pair pair) {
            return pair(knob.as(pair), "x", "y", point -> point, point -> point);
        } else if (type instanceof Types.ComplexNumber complex) {
            return pair(
                    knob.as(complex),
                    "re",
                    "im",
                    c -> new Point(c.re(), c.im()),
                    point -> new Complex(point.x(), point.y()));
        } else if (type instanceof Types.Color color) {
            return color(knob.as(color));
        } else if (type instanceof Types.Swatches swatches) {
            return PaletteEditor.of(knob.as(swatches), palettes);
        } else if (type instanceof Types.Maps maps) {
            return Editor.below(new MapsEditor(knob.as(maps)));
        }
        Label count = Controls.label("", "text-muted");
        knob.as(new Types.Dots()).view(dots -> count.setText(Numbers.count(dots.count()) + " points"));
        return Editor.beside(count);
    }

    private static Editor number(Knob<Double> knob, NumberType type) {
        NumberField field = knob.named(new NumberField(5, knob::set, knob::complain).counting(type.isCount()), "");
        field.setPromptText("auto");
        Slider slider = knob.named(new Slider(0, 1, 0), "slider");
        double span = type.high() - type.low();
        boolean linear = type.scale().isLinear(type.low(), type.high());
        boolean counts = type.whole()
                || knob.parameter.name().equals("depth")
                || knob.parameter.unit().equals("°");
        slider.setBlockIncrement(linear && counts && span <= 360 ? 1 / span : 0.02);
        // A slider gives round numbers: about a hundred steps of a power of ten, or three digits.
        double step = Math.pow(10, Math.floor(Math.log10(span / 50)));
        slider.valueProperty().addListener((property, before, position) -> {
            double value = type.between(type.low(), type.high(), position.doubleValue());
            double round = linear ? Math.rint(value / step) * step : value;
            knob.slide(Numbers.parse(Numbers.rounded(round, linear ? 8 : 3)).orElse(round));
        });
        slider.setOnKeyReleased(event -> knob.endGesture());
        knob.view(value -> {
            field.show(value);
            if (knob.isAutomatic()) {
                field.showNothing();
            }
            if (!slider.isValueChanging()) {
                slider.setValue(type.scale().fraction(type.low(), type.high(), value));
            }
        });
        return Editor.both(field, slider);
    }

    private static Editor flag(Knob<Boolean> knob) {
        ToggleSwitch toggle = knob.named(new ToggleSwitch(), "");
        knob.view(toggle::setSelected);
        toggle.selectedProperty().addListener((property, before, on) -> knob.set(on));
        return Editor.beside(toggle);
    }

    private static Editor choice(Knob<String> knob, List<String> options) {
        ComboBox<String> box = knob.named(Controls.choice(knob.label(), options, option -> option), "");
        box.setPromptText("auto");
        knob.view(option -> box.setValue(knob.isAutomatic() ? null : option));
        box.valueProperty()
                .addListener((property, before, option) ->
                        Optional.ofNullable(option).ifPresent(knob::set));
        return Editor.beside(box);
    }

    private static Editor text(Knob<String> knob, boolean code) {
        TextField field = typed(knob, new TextField(), text -> text, text -> text);
        field.getStyleClass().add(code ? "code" : "prose");
        field.setOnAction(event -> knob.endGesture());
        return knob.parameter.presence() == Parameter.Presence.REQUIRED ? Editor.below(field) : Editor.beside(field);
    }

    private static Editor lines(Knob<List<String>> knob) {
        TextArea area = typed(
                knob,
                new TextArea(),
                lines -> String.join("\n", lines),
                text -> text.lines().filter(line -> !line.isBlank()).toList());
        area.setWrapText(true);
        Controls.follow(
                area.textProperty(),
                text -> area.setPrefRowCount(Math.min(
                        9,
                        1
                                + text.lines()
                                        .mapToInt(line -> 1 + line.length() / 32)
                                        .sum())));
        // Tab would otherwise be typed, and trap whoever has only a keyboard.
        area.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.TAB && !event.isControlDown()) {
                event.consume();
                area.fireEvent(new KeyEvent(
                        KeyEvent.KEY_PRESSED, "", "", KeyCode.TAB, event.isShiftDown(), true, false, false));
            }
        });
        return Editor.below(Controls.styled(area, "code"));
    }

    /** Makes a text control edit as it is typed in. */
    private static <T, C extends TextInputControl> C typed(
            Knob<T> knob, C control, Function<T, String> write, Function<String, T> read) {
        knob.view(value -> {
            if (!knob.isEditing()) {
                control.setText(write.apply(value));
            }
        });
        control.textProperty().addListener((property, before, text) -> knob.slide(read.apply(text)));
        return knob.named(control, "");
    }

    private static <T> Editor pair(
            Knob<T> knob, String first, String second, Function<T, Point> split, Function<Point, T> join) {
        Supplier<Point> now = () -> split.apply(knob.value().get());
        NumberField x = knob.named(
                new NumberField(
                        13,
                        value -> knob.set(join.apply(new Point(value, now.get().y()))),
                        knob::complain),
                first);
        NumberField y = knob.named(
                new NumberField(
                        13, value -> knob.set(join.apply(new Point(now.get().x(), value))), knob::complain),
                second);
        knob.view(value -> {
            x.show(split.apply(value).x());
            y.show(split.apply(value).y());
            if (knob.isAutomatic()) {
                x.showNothing();
                y.showNothing();
            }
        });
        x.setPromptText("auto");
        y.setPromptText("auto");
        return Editor.below(Controls.styled(
                Controls.row(
                        Controls.label(first, "axis"),
                        Controls.growing(x),
                        Controls.label(second, "axis"),
                        Controls.growing(y)),
                "pair"));
    }

    private static Editor color(Knob<Integer> knob) {
        ColorPicker picker = knob.named(Controls.colorPicker(), "");
        knob.view(color -> picker.setValue(Controls.color(color)));
        picker.valueProperty().addListener((property, before, color) -> knob.slide(Controls.argb(color)));
        picker.setOnHidden(event -> knob.endGesture());
        return Editor.beside(picker);
    }
}
