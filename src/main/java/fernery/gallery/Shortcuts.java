package fernery.gallery;

import fernery.gallery.browser.PresetGrid;
import fernery.gallery.controls.Dialogs;
import fernery.gallery.controls.NumberField;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.ComboBoxBase;
import javafx.scene.control.Labeled;
import javafx.scene.control.Slider;
import javafx.scene.control.TextInputControl;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.stage.PopupWindow;
import javafx.stage.Window;

/** The few keys that must work wherever the focus is, unless the control that has it needs them itself. */
final class Shortcuts {
    /** With Ctrl, these select, copy, paste and cut within a field. */
    private static final Set<KeyCode> EDITING = Set.of(KeyCode.A, KeyCode.C, KeyCode.V, KeyCode.X);

    private final Scene scene;
    private final Dialogs dialogs;
    private final Map<KeyCombination, Runnable> always = new LinkedHashMap<>();
    private final Map<KeyCombination, Runnable> unlessNeeded = new LinkedHashMap<>();

    Shortcuts(Scene scene, Dialogs dialogs) {
        this.scene = scene;
        this.dialogs = dialogs;
        scene.addEventFilter(KeyEvent.KEY_PRESSED, this::pressed);
        // Menus and shortcuts leave the focus where it is, but must act on the number that was just typed there.
        scene.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> commitNumber());
    }

    private void commitNumber() {
        if (scene.getFocusOwner() instanceof NumberField field) {
            field.commit();
        }
    }

    /** Undo, for one: a field's text is already in the preset, so the preset's history is the one that counts. */
    void always(KeyCombination key, Runnable work) {
        always.put(key, work);
    }

    void unlessNeeded(KeyCombination key, Runnable work) {
        unlessNeeded.put(key, work);
    }

    private void pressed(KeyEvent event) {
        boolean command = event.isShortcutDown() && event.getCode().isLetterKey() && !EDITING.contains(event.getCode());
        if (command || event.getCode().isFunctionKey()) {
            commitNumber();
        }
        if (dialogs.showing().get()
                || Window.getWindows().stream()
                        .anyMatch(window -> window instanceof PopupWindow && !(window instanceof Tooltip))) {
            return;
        }
        Stream.concat(
                        always.entrySet().stream(),
                        isNeeded(event.getCode()) ? Stream.empty() : unlessNeeded.entrySet().stream())
                .filter(binding -> binding.getKey().match(event))
                .findFirst()
                .ifPresent(binding -> {
                    event.consume();
                    binding.getValue().run();
                });
    }

    /** A control that was merely clicked does not keep Space or the arrows; one that was reached by Tab does. */
    private boolean isNeeded(KeyCode code) {
        Node focus = scene.getFocusOwner();
        if (focus == null || focus instanceof TextInputControl) {
            return focus != null;
        } else if (code == KeyCode.SPACE) {
            return focus.isFocusVisible() && (focus instanceof Labeled || focus instanceof ComboBoxBase);
        }
        return focus instanceof Slider
                || focus instanceof PresetGrid
                || focus.getStyleClass().contains("keyframe")
                || (focus.isFocusVisible() && focus instanceof ComboBoxBase);
    }
}
