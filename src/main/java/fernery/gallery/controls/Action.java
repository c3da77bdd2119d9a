package fernery.gallery.controls;

import fernery.io.Disk;
import java.util.Optional;
import java.util.Set;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableBooleanValue;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCodeCombination;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;

/** A user command, declared once and shared by its menu item, its buttons, its shortcut and the Shortcuts dialog. */
public final class Action {
    private static final Set<KeyCode> SPELLED_OUT = Set.of(
            KeyCode.SPACE,
            KeyCode.ENTER,
            KeyCode.BACK_SPACE,
            KeyCode.ESCAPE,
            KeyCode.PAGE_UP,
            KeyCode.PAGE_DOWN,
            KeyCode.HOME,
            KeyCode.END);

    private final String text;
    private Runnable work;
    private final BooleanProperty disabled = new SimpleBooleanProperty();
    private @Nullable KeyCombination key;
    private @Nullable BooleanProperty selected;
    private ObservableValue<Boolean> possible = new SimpleBooleanProperty(true);

    public Action(String text, Runnable work) {
        this.text = text;
        this.work = work;
    }

    /** Creates an action that toggles {@code property}. It appears as a check menu item or a toggle button. */
    public static Action toggle(String text, BooleanProperty property) {
        Action action = new Action(text, () -> property.set(!property.get()));
        action.selected = property;
        return action;
    }

    /** Sets the keyboard shortcut, written as in {@code Shortcut+S}, and returns this action. */
    public Action key(String combination) {
        return key(KeyCombination.valueOf(combination));
    }

    public Action key(KeyCombination combination) {
        key = combination;
        return this;
    }

    /** Enables this action only while {@code condition} is true, and returns it. */
    public Action onlyIf(ObservableValue<Boolean> condition) {
        possible = condition;
        disabled.bind(condition.map(yes -> !yes));
        return this;
    }

    /** Makes this action, with its key and its buttons, stand for {@code other} while {@code condition} is true. */
    public void yieldTo(Action other, ObservableValue<Boolean> condition) {
        Runnable own = work;
        ObservableValue<Boolean> ownPossible = possible;
        work = () -> (condition.getValue() ? other.work : own).run();
        onlyIf(condition.flatMap(yielding -> yielding ? other.possible : ownPossible));
    }

    public String text() {
        return text.replace("…", "");
    }

    public Optional<KeyCombination> key() {
        return Optional.ofNullable(key);
    }

    public void run() {
        if (!disabled.get()) {
            work.run();
        }
    }

    /** Returns the shortcut as text for display, or the empty string if there is none. */
    public String keyText() {
        return key().map(Action::textOf).orElse("");
    }

    /** Returns a key as text for display, in words where JavaFX would use a symbol that few people know. */
    public static String textOf(KeyCombination key) {
        return key instanceof KeyCodeCombination coded && SPELLED_OUT.contains(coded.getCode())
                ? coded.getCode().getName()
                : key.getDisplayText();
    }

    /** Creates a menu item that is disabled while this action is disabled or {@code blocked} is true. */
    public MenuItem menuItem(ObservableBooleanValue blocked) {
        MenuItem item = menuItem();
        item.disableProperty().bind(disabled.or(blocked));
        return item;
    }

    /** Creates an item for a menu that is rebuilt each time it opens. Its disabled state is set once, not bound. */
    public MenuItem menuItem() {
        MenuItem item;
        if (selected == null) {
            item = new MenuItem(text);
            item.setOnAction(event -> run());
        } else {
            CheckMenuItem check = new CheckMenuItem(text);
            check.selectedProperty().bindBidirectional(selected);
            item = check;
        }
        item.setMnemonicParsing(false);
        item.setAccelerator(key == null ? null : new KeyHint(keyText()));
        item.setDisable(disabled.get());
        return item;
    }

    public ButtonBase iconButton(Ikon icon) {
        ButtonBase button = button("");
        button.setGraphic(new FontIcon(icon));
        button.getStyleClass().addAll("button-icon", "flat");
        return button;
    }

    public ButtonBase button(String label) {
        ButtonBase button;
        if (selected == null) {
            button = new Button(label);
            button.setOnAction(event -> run());
        } else {
            ToggleButton toggle = new ToggleButton(label);
            toggle.selectedProperty().bindBidirectional(selected);
            button = toggle;
        }
        button.setMinWidth(Region.USE_PREF_SIZE);
        button.disableProperty().bind(disabled);
        button.setId(Disk.safeName(text));
        return Controls.described(button, text(), key == null ? text() : text() + "  (" + keyText() + ")");
    }
}
