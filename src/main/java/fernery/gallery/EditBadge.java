package fernery.gallery;

import fernery.gallery.controls.Action;
import fernery.gallery.controls.Controls;
import fernery.gallery.state.OpenPreset;
import fernery.library.Entry;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableBooleanValue;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignP;

/** A badge in the menu bar's row that says when the preset is edited or unsaved, with a button to undo that. */
final class EditBadge extends HBox {
    EditBadge(OpenPreset open, ObservableBooleanValue hidden, Action reset, Runnable settleConflict) {
        getStyleClass().addAll("row", "edit-badge");
        setMaxHeight(USE_PREF_SIZE);
        Label text = Controls.label("", "badge-text");
        text.setGraphic(new FontIcon(MaterialDesignP.PENCIL));
        text.textProperty().bind(Bindings.createStringBinding(() -> describe(open), open.status(), open.entry()));
        ButtonBase back = reset.button("Reset");
        back.setId("badge-reset");
        getChildren()
                .addAll(
                        text,
                        Controls.shownIf(
                                new Action("Choose between the edits and the file", settleConflict).button("Choose…"),
                                open.status().map(OpenPreset.Status::conflict)),
                        Controls.shownIf(back, open.status().map(status -> status.edited() && !status.conflict())));
        Controls.shownIf(this, text.textProperty().isNotEmpty().and(Bindings.not(hidden)));
    }

    private static String describe(OpenPreset open) {
        OpenPreset.Status status = open.status().get();
        Entry entry = open.entry().get();
        if (status.edited()) {
            return status.conflict() ? "Edited here and in its file" : "Edited";
        }
        return entry.origin() == Entry.Origin.LOOSE && entry.source().isEmpty() ? "Not saved" : "";
    }
}
