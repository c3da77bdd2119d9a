package fernery.gallery;

import fernery.gallery.controls.Action;
import fernery.gallery.controls.Controls;
import fernery.gallery.controls.Dialogs;
import fernery.gallery.help.ShortcutGroup;
import fernery.gallery.help.ShortcutGroup.Row;
import fernery.gallery.help.ShortcutsDialog;
import fernery.library.Release;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.SeparatorMenuItem;

/** Builds the menu bar, and the Shortcuts dialog that is generated from its actions. */
final class Menus {
    /** The gestures and keys that have no menu item. */
    private static final List<ShortcutGroup> UNLISTED = List.of(
            new ShortcutGroup(
                    "The picture",
                    List.of(
                            new Row("Zoom at the pointer", "Wheel or pinch"),
                            new Row("Pan, or turn a plant", "Drag"),
                            new Row("Pan any figure", "Shift+drag or arrows"),
                            new Row("Back to the picture", "Esc"),
                            new Row("Go to the menus", "F10"))),
            new ShortcutGroup(
                    "The library",
                    List.of(
                            new Row("Search on the wall", "Just type"),
                            new Row("Open the first result", "Enter"),
                            new Row("A thumbnail's menu", "Right-click"))));

    private final MenuBar bar = new MenuBar();
    private final Dialogs dialogs;
    private final List<Action> keyed = new ArrayList<>();
    private final List<ShortcutGroup> groups = new ArrayList<>();

    Menus(Dialogs dialogs) {
        this.dialogs = dialogs;
        bar.setAccessibleText("Menus");
    }

    /** Returns the menu actions that have a keyboard shortcut. */
    List<Action> keyed() {
        return keyed;
    }

    MenuBar bar() {
        return bar;
    }

    /** Adds a menu to the bar, with a separator between each group of actions and the next. */
    Menu add(String title, List<List<Action>> actions) {
        int before = keyed.size();
        Menu menu = menu(title, actions);
        bar.getMenus().add(menu);
        groups.add(new ShortcutGroup(
                title.replace("_", ""), keyed.stream().skip(before).map(Row::of).toList()));
        return menu;
    }

    Menu menu(String title, List<List<Action>> actions) {
        Menu menu = new Menu(title);
        for (List<Action> group : actions) {
            if (!menu.getItems().isEmpty()) {
                menu.getItems().add(new SeparatorMenuItem());
            }
            group.forEach(action -> menu.getItems().add(action.menuItem(dialogs.showing())));
            group.stream().filter(action -> action.key().isPresent()).forEach(keyed::add);
        }
        return menu;
    }

    void showShortcuts(ShortcutGroup presenting) {
        ShortcutsDialog.show(
                Stream.of(groups, UNLISTED, List.of(presenting))
                        .flatMap(List::stream)
                        .filter(group -> !group.rows().isEmpty())
                        .toList(),
                dialogs);
    }

    void showAbout() {
        ButtonBase close = dialogs.dismiss("Close");
        String text = "A gallery of fractals that grow, sway and record.\n\nThis product includes color specifications"
                + " and designs developed by Cynthia Brewer (http://colorbrewer.org/). Each preset names its own source,"
                + " and the Help menu has the notices for the libraries and typefaces.";
        dialogs.show("Fernery " + Release.version(), Controls.paragraph(text, "question"), close, close);
    }
}
