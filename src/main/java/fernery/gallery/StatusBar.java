package fernery.gallery;

import fernery.gallery.controls.Controls;
import fernery.gallery.controls.Tooltips;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;

/** The bar at the bottom of the window: a line about the current picture, and beside it {@code others}, such as jobs. */
final class StatusBar extends HBox {
    StatusBar(StatusModel model, Node... others) {
        getStyleClass().addAll("row", "status-bar");
        Label line = Controls.growing(new Label());
        line.setId("status");
        line.textProperty().bind(model.line());
        // The reason for a refusal may be too long for the bar.
        Controls.follow(model.refusal(), reason -> {
            line.pseudoClassStateChanged(Controls.DANGER, !reason.isEmpty());
            line.setTooltip(reason.isEmpty() ? null : Tooltips.create(line, reason));
        });
        getChildren().add(line);
        getChildren().addAll(others);
    }
}
