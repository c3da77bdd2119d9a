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
import javafx.scene.control.PopupControl;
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
import javafx.stage.Window;
import javafx.util.StringConverter;
import org.jspecify.annotations.Nullable;

/** Static helpers for creating, styling and binding JavaFX controls. */
public final class Controls {
    /** The CSS pseudo-class of an item that is open, selected or in use. */
    public static final PseudoClass MARKED = PseudoClass.getPseudoClass("marked");

    /** The CSS pseudo-class of a control that holds invalid input or shows an error. */
    public static final PseudoClass DANGER = PseudoClass.getPseudoClass("danger");

    private Controls() {}

    public static <N extends Node> N styled(N node, String... classes) {
        node.getStyleClass().addAll(classes);
        return node;
    }

    /** Sets a control's accessible name, for screen readers, and its tooltip. */
    public static <C extends Control> C described(C control, String name, String tip) {
        control.setAccessibleText(name);
        control.setAccessibleHelp(tip);
        // Create the tooltip lazily: each is a window, too costly to create for controls that are never hovered.
        control.addEventFilter(MouseEvent.MOUSE_ENTERED, event -> {
            if (control.getTooltip() == null) {
                Tooltip tooltip = Tooltips.create(control, tip);
                control.setTooltip(tooltip);
                // Hide the tooltip on typing, since it would cover the field's error message.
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

    /** Creates a label that wraps its text and never truncates it. */
    public static Label paragraph(String text, String... classes) {
        Label label = label(text, classes);
        label.setWrapText(true);
        label.setMinHeight(Region.USE_PREF_SIZE);
        return label;
    }

    public static HBox row(Node... children) {
        return styled(new HBox(children), "row");
    }

    /** Makes {@code region} grow to fill the spare width of an {@link HBox}, and returns it. */
    public static <R extends Region> R growing(R region) {
        region.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(region, Priority.ALWAYS);
        return region;
    }

    /** Creates a collapsible section of the inspector. */
    public static TitledPane section(String name, Node content) {
        TitledPane pane = new TitledPane(title(name), content);
        pane.setId("section-" + name);
        pane.setAccessibleText(pane.getText());
        pane.setAnimated(false);
        return pane;
    }

    /** Creates a row of a legend, with some symbols of a notation beside their meaning. */
    public static Node legend(String symbols, String meaning) {
        return row(label(symbols, "code", "symbol"), label(meaning, "meaning"));
    }

    public static Region spacer() {
        return growing(new Region());
    }

    /** Makes {@code node} visible, and includes it in the layout, only while {@code condition} is true. */
    public static <N extends Node> N shownIf(N node, ObservableValue<Boolean> condition) {
        node.visibleProperty().bind(condition);
        node.managedProperty().bind(node.visibleProperty());
        return node;
    }

    /** Creates a drop-down list with the accessible name {@code name}, whose items are labelled by {@code names}. */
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
        // Add the current colour as a custom swatch. If no swatch matched it, the picker's selection marker would be
        // left in a corner.
        picker.setOnShowing(event -> picker.getCustomColors()
                .setAll(Stream.of(picker.getValue(), Color.TRANSPARENT)
                        .distinct()
                        .toList()));
        // If its popup closed itself on Escape with the pointer over the button, the picker would ignore the next
        // click.
        picker.addEventHandler(
                ColorPicker.ON_SHOWN,
                shown -> Window.getWindows().stream()
                        .filter(window ->
                                window instanceof PopupControl popup && picker.equals(popup.getStyleableParent()))
                        .forEach(popup -> popup.getScene().setOnKeyPressed(key -> {
                            if (key.getCode() == KeyCode.ESCAPE) {
                                key.consume();
                                picker.hide();
                            }
                        })));
        return picker;
    }

    /** Calls {@code follower} with the current value, and again whenever the value changes. */
    public static <T> void follow(ObservableValue<T> value, Consumer<T> follower) {
        value.addListener((property, before, after) -> follower.accept(after));
        follower.accept(value.getValue());
    }

    /** Converts a preset key to a label. For example, "line-width" becomes "Line width". */
    public static String title(String word) {
        return word.length() < 2 ? word : sentence(spelled(word)).replace('-', ' ');
    }

    /** Converts a word of the file format, which has CSS's American spelling, to the interface's British spelling. */
    public static String spelled(String word) {
        return word.replace("color", "colour").replace("center", "centre");
    }

    /**
     * Creates a text area in which Tab moves the focus. A plain one would insert a tab, trapping keyboard-only users.
     */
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

    /** Returns {@code text} with its first letter capitalised. */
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
