package fernery.gallery.help;

import fernery.gallery.controls.Controls;
import fernery.gallery.controls.Dialogs;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** Lists the shortcuts in groups, in three columns that scroll if the window is low. */
public final class ShortcutsDialog {
    private static final int COLUMNS = 3;

    private ShortcutsDialog() {}

    public static void show(List<ShortcutGroup> groups, Dialogs dialogs) {
        List<VBox> columns = Stream.generate(VBox::new).limit(COLUMNS).toList();
        int lines = groups.stream().mapToInt(ShortcutsDialog::lines).sum();
        int above = 0;
        for (ShortcutGroup group : groups) {
            // A group goes in the column where its middle would fall, which keeps the order and evens the columns.
            add(group, columns.get(COLUMNS * (above + lines(group) / 2) / lines));
            above += lines(group);
        }
        ScrollPane list = new ScrollPane(Controls.styled(new HBox(columns.toArray(Node[]::new)), "shortcuts"));
        list.setId("shortcut-list");
        list.setAccessibleText("Shortcuts");
        list.setFocusTraversable(true);
        list.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        dialogs.show("Shortcuts", list, list, dialogs.dismiss("Close"));
    }

    private static int lines(ShortcutGroup group) {
        return group.rows().size() + 2;
    }

    private static void add(ShortcutGroup group, VBox column) {
        column.getChildren().add(Controls.growing(Controls.label(group.title(), "group")));
        for (ShortcutGroup.Row row : group.rows()) {
            column.getChildren()
                    .add(Controls.row(
                            Controls.growing(Controls.label(row.effect())), Controls.label(row.keys(), "shortcut")));
        }
    }
}
