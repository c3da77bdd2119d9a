package fernery.gallery.controls;

import fernery.color.Colors;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.ColorPicker;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.control.TitledPane;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.paint.Color;
import javafx.util.Duration;
import javafx.util.StringConverter;
import org.jspecify.annotations.Nullable;

/** Shorthands for making controls. */
public final class Controls {
    /** The one that is open, chosen or in use. */
    public static final PseudoClass MARKED = PseudoClass.getPseudoClass("marked");

    /** It holds something that cannot be used. */
    public static final PseudoClass DANGER = PseudoClass.getPseudoClass("danger");

    private Controls() {}

    public static <N extends Node> N styled(N node, String... classes) {
        node.getStyleClass().addAll(classes);
        return node;
    }

    /** Gives a control its name for screen readers, and a tooltip. */
    public static <C extends Control> C described(C control, String name, String tip) {
        control.setAccessibleText(name);
        control.setAccessibleHelp(tip);
        // A tooltip is a window of its own, too costly to make for every control that is never pointed at.
        control.addEventFilter(MouseEvent.MOUSE_ENTERED, event -> {
            if (control.getTooltip() == null) {
                Tooltip tooltip = new Tooltip(tip);
                tooltip.setWrapText(true);
                tooltip.setMaxWidth(340);
                tooltip.setShowDelay(Duration.millis(500));
                control.setTooltip(tooltip);
                // It would cover the message about what is being typed.
                control.addEventFilter(KeyEvent.KEY_PRESSED, typing -> tooltip.hide());
            }
        });
        return control;
    }

    public static <C extends Control> C described(C control, String name) {
        return described(control, name, name);
    }

    public static Label label(String text, String... classes) {
        return styled(new Label(text), classes);
    }

    /** A label that wraps and is never cut short. */
    public static Label paragraph(String text, String... classes) {
        Label label = label(text, classes);
        label.setWrapText(true);
        label.setMinHeight(Region.USE_PREF_SIZE);
        return label;
    }

    public static HBox row(Node... children) {
        return styled(new HBox(children), "row");
    }

    /** Takes the spare width in a row. */
    public static <R extends Region> R growing(R region) {
        region.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(region, Priority.ALWAYS);
        return region;
    }

    /** A part of the inspector that folds away. */
    public static TitledPane section(String name, Node content) {
        TitledPane pane = new TitledPane(title(name), content);
        pane.setId("section-" + name);
        pane.setAccessibleText(pane.getText());
        pane.setAnimated(false);
        return pane;
    }

    /** Some symbols of a notation, and what they mean. */
    public static Node legend(String symbols, String meaning) {
        return row(label(symbols, "code", "symbol"), label(meaning, "meaning"));
    }

    public static Region spacer() {
        return growing(new Region());
    }

    /** Shows a node, and gives it room, only while a condition holds. */
    public static <N extends Node> N shownIf(N node, ObservableValue<Boolean> condition) {
        node.visibleProperty().bind(condition);
        node.managedProperty().bind(node.visibleProperty());
        return node;
    }

    /** A drop-down list whose items are shown by their names. */
    public static <T> ComboBox<T> choice(String name, List<T> items, Function<T, String> names) {
        ComboBox<T> box = described(new ComboBox<>(FXCollections.observableArrayList(items)), name);
        box.setVisibleRowCount(14);
        box.setConverter(new StringConverter<>() {
            @Override
            public String toString(@Nullable T item) {
                return item == null ? "" : names.apply(item);
            }

            @Override
            public T fromString(String text) {
                throw new UnsupportedOperationException("the list is not editable");
            }
        });
        return box;
    }

    public static ColorPicker colorPicker() {
        ColorPicker picker = new ColorPicker();
        // A colour that is in no square would leave the picker's marker adrift in a corner.
        picker.setOnShowing(event -> picker.getCustomColors()
                .setAll(Stream.of(picker.getValue(), Color.TRANSPARENT)
                        .distinct()
                        .toList()));
        return picker;
    }

    /** Runs something now, and again whenever a value changes. */
    public static <T> void follow(ObservableValue<T> value, Consumer<T> follower) {
        value.addListener((property, before, after) -> follower.accept(after));
        follower.accept(value.getValue());
    }

    /** A key as a label: "line-width" is "Line width". */
    public static String title(String word) {
        return word.length() < 2 ? word : sentence(spelled(word)).replace('-', ' ');
    }

    /** A word of the file format, which follows CSS, as the window spells it. */
    public static String spelled(String word) {
        return word.replace("color", "colour").replace("center", "centre");
    }

    /** Makes Tab leave a text area, where it would otherwise be typed and trap whoever has only a keyboard. */
    public static TextArea textArea() {
        TextArea area = new TextArea();
        area.setWrapText(true);
        area.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.TAB && !event.isControlDown()) {
                event.consume();
                area.fireEvent(new KeyEvent(
                        KeyEvent.KEY_PRESSED, "", "", KeyCode.TAB, event.isShiftDown(), true, false, false));
            }
        });
        return area;
    }

    /** A message with a capital letter. */
    public static String sentence(String text) {
        return text.isEmpty() ? text : text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
    }

    public static Color color(int argb) {
        return Color.rgb((argb >> 16) & 255, (argb >> 8) & 255, argb & 255, Colors.alpha(argb) / 255.0);
    }

    public static int argb(Color color) {
        return (int) (Math.round(255 * color.getOpacity()) << 24
                | Math.round(255 * color.getRed()) << 16
                | Math.round(255 * color.getGreen()) << 8
                | Math.round(255 * color.getBlue()));
    }
}
