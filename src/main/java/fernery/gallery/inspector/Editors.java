package fernery.gallery.inspector;

import atlantafx.base.controls.ToggleSwitch;
import fernery.formula.Complex;
import fernery.gallery.controls.CodeField;
import fernery.gallery.controls.Controls;
import fernery.geometry.Point;
import fernery.model.ExactPointType;
import fernery.model.MagnitudeType;
import fernery.model.NumberType;
import fernery.model.NumbersType;
import fernery.model.Parameter;
import fernery.model.PolygonType;
import fernery.model.Type;
import fernery.model.Types;
import fernery.model.VectorType;
import fernery.text.Numbers;
import java.util.List;
import java.util.Optional;
import javafx.scene.control.ColorPicker;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.TextField;
import org.jspecify.annotations.Nullable;

/** Chooses the editor for a parameter's type, and builds the simple editors itself. */
public final class Editors {
    private Editors() {}

    /** Creates the default editor for a parameter's type. */
    public static Editor standard(ParameterModel<?> model) {
        Type<?> type = model.parameter.type();
        if (type instanceof NumberType number) {
            return NumberEditors.number(model.as(number), number);
        } else if (type instanceof MagnitudeType magnitude) {
            return NumberEditors.magnitude(model.as(magnitude), magnitude);
        } else if (type instanceof ExactPointType place) {
            return NumberEditors.place(model.as(place));
        } else if (type instanceof NumbersType numbers) {
            return NumberEditors.list(model.as(numbers), numbers);
        }
        return ofOtherType(model);
    }

    private static Editor ofOtherType(ParameterModel<?> model) {
        Type<?> type = model.parameter.type();
        if (type instanceof Types.Flag flag) {
            return flag(model.as(flag));
        } else if (type instanceof Types.Choice choice) {
            return choice(model.as(choice), choice.options());
        } else if (type instanceof Types.Text text) {
            return text(model.as(text), text.code());
        } else if (type instanceof Types.Lines) {
            return Editor.below(model.named(TextBinding.codeArea(model), ""));
        } else if (type instanceof Types.Pair pair) {
            return NumberEditors.pair(model.as(pair), "x", "y", point -> point, point -> point);
        } else if (type instanceof Types.ComplexNumber complex) {
            return NumberEditors.pair(
                    model.as(complex),
                    "re",
                    "im",
                    c -> new Point(c.re(), c.im()),
                    point -> new Complex(point.x(), point.y()));
        } else if (type instanceof Types.Color color) {
            return color(model.as(color));
        } else if (type instanceof Types.Swatches swatches) {
            return PaletteEditor.of(model.as(swatches));
        } else if (type instanceof VectorType vector) {
            return Editor.below(VectorEditor.of(model.as(vector)));
        } else if (type instanceof PolygonType polygon) {
            return Editor.below(PolygonEditor.of(model.as(polygon)));
        } else if (type instanceof Types.Maps maps) {
            return Editor.below(new MapsEditor(model.as(maps)));
        }
        Label count = Controls.label("", "text-muted");
        model.as(new Types.Dots()).bindView(dots -> count.setText(Numbers.count(dots.count()) + " points"));
        return Editor.beside(count);
    }

    private static Editor flag(ParameterModel<Boolean> model) {
        ToggleSwitch toggle = model.named(new ToggleSwitch(), "");
        model.bindView(toggle::setSelected);
        toggle.selectedProperty().addListener((property, before, on) -> model.set(on));
        return Editor.beside(toggle);
    }

    private static Editor choice(ParameterModel<String> model, List<String> options) {
        ComboBox<String> box = model.named(Controls.choice(model.label(), options, Controls::spelled), "");
        box.setPromptText("auto");
        // JavaFX's own cell shows the prompt only until a value is first chosen, and is blank once that is cleared.
        box.setButtonCell(new ListCell<>() {
            @Override
            protected void updateItem(@Nullable String option, boolean empty) {
                super.updateItem(option, empty);
                setText(option == null ? box.getPromptText() : Controls.spelled(option));
            }
        });
        model.bindView(option -> box.setValue(model.isAutomatic() ? null : option));
        box.valueProperty()
                .addListener((property, before, option) ->
                        Optional.ofNullable(option).ifPresent(model::set));
        return Editor.beside(box);
    }

    private static Editor text(ParameterModel<String> model, boolean code) {
        TextField field = model.named(code ? new CodeField() : new TextField(), "");
        TextBinding.bind(model, field, text -> text, text -> text);
        field.getStyleClass().add(code ? "code" : "prose");
        field.setOnAction(event -> model.endGesture());
        return model.parameter.presence() == Parameter.Presence.REQUIRED ? Editor.below(field) : Editor.beside(field);
    }

    private static Editor color(ParameterModel<Integer> model) {
        ColorPicker picker = model.named(Controls.colorPicker(), "");
        model.bindView(color -> picker.setValue(Controls.color(color)));
        picker.valueProperty().addListener((property, before, color) -> model.setInGesture(Controls.argb(color)));
        picker.setOnHidden(event -> model.endGesture());
        return Editor.beside(picker);
    }
}
