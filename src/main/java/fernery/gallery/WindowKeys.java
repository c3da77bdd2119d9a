package fernery.gallery;

import fernery.gallery.browser.Browser;
import fernery.gallery.browser.Slideshow;
import fernery.gallery.controls.Action;
import fernery.gallery.state.GalleryState;
import fernery.gallery.state.ReelMode;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import javafx.scene.Scene;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;

/** Binds the menus' keyboard shortcuts, and the keys whose meaning depends on the window's mode, such as Escape. */
final class WindowKeys {
    private WindowKeys() {}

    static void bind(
            GalleryWindow window, Menus menus, Action redo, Browser browser, Map<KeyCombination, Runnable> presenter) {

        Scene scene = window.stage.getScene();
        GalleryState state = window.state;
        Shortcuts keys = new Shortcuts(scene, window.dialogs, menus.bar());
        Slideshow slideshow = window.slideshow;
        menus.keyed().forEach(action -> keys.bind(action.key().orElseThrow(), action::run));
        keys.bind(KeyCombination.valueOf("Shortcut+Y"), redo::run);
        keys.bindInstead(window.presentation.running, presenter);
        BooleanSupplier onWall = () -> window.browser.wall.get() && !window.pictureOnly.get();
        keys.mutePlainKeysWhile(onWall);
        // Presentation remotes send Page Up and Page Down.
        scene.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (slideshow.running.get()
                    && Set.of(KeyCode.PAGE_UP, KeyCode.PAGE_DOWN).contains(event.getCode())) {
                slideshow.skip(event.getCode() == KeyCode.PAGE_UP ? -1 : 1);
            }
        });
        scene.addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                // Messages that arrived during a slideshow have not been seen yet.
                state.messages().shown().removeIf(message -> !slideshow.running.get());
                if (!slideshow.running.get()
                        && state.reels().open().mode().get() == ReelMode.EDITING_CLIP
                        && window.viewer.isFocused()) {
                    state.reels().open().show();
                }
                slideshow.running.set(false);
                window.browser.wall.set(false);
                window.viewer.requestFocus();
            }
        });
        Stream.of(KeyEvent.KEY_PRESSED, KeyEvent.KEY_TYPED)
                .forEach(type -> scene.addEventHandler(type, event -> {
                    if (onWall.getAsBoolean()
                            && !window.dialogs.showing().get()
                            && !(scene.getFocusOwner() instanceof TextInputControl)) {
                        browser.typed(event);
                    }
                }));
        window.browser.wall.addListener(
                (property, before, open) -> (open ? browser.lookup("#presets") : window.viewer).requestFocus());
        window.pictureOnly.addListener((property, before, after) -> window.viewer.requestFocus());
        window.presentation.running.addListener((property, before, after) -> {
            window.browser.wall.set(false);
            state.messages().shown().removeIf(message -> !message.problem());
        });
        // A mouse press or a focus change ends the current gesture, so the next edit is a separate undo step.
        scene.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> state.open().endGesture());
        scene.focusOwnerProperty()
                .addListener((property, before, after) -> state.open().endGesture());
    }
}
