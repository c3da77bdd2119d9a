package fernery.gallery;

import fernery.gallery.controls.Controls;
import fernery.gallery.recording.Jobs;
import fernery.gallery.recording.JobsBar;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;

/** One line on what the picture shows, and the jobs under way. */
final class StatusBar extends HBox {
    StatusBar(StatusModel model, Jobs jobs) {
        getStyleClass().addAll("row", "status-bar");
        Label line = Controls.growing(new Label());
        line.setId("status");
        line.textProperty().bind(model.line());
        getChildren().addAll(line, new JobsBar(jobs));
    }
}
