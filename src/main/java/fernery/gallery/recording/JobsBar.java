package fernery.gallery.recording;

import fernery.gallery.controls.Action;
import fernery.gallery.controls.Controls;
import javafx.beans.InvalidationListener;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;

/** The jobs in the status bar: each with its progress and a button to cancel it. */
public final class JobsBar extends HBox {
    private static final int SHOWN = 2;

    public JobsBar(Jobs jobs) {
        getStyleClass().addAll("row", "jobs");
        setMinWidth(USE_PREF_SIZE);
        jobs.queue().addListener((InvalidationListener) changed -> {
            getChildren()
                    .setAll(jobs.queue().stream()
                            .limit(SHOWN)
                            .map(job -> chip(jobs, job))
                            .toList());
            if (jobs.queue().size() > SHOWN) {
                getChildren().add(Controls.label("and " + (jobs.queue().size() - SHOWN) + " more"));
            }
        });
    }

    private static Node chip(Jobs jobs, Job job) {
        Label status = Controls.label("", "job-status");
        status.textProperty().bind(job.status());
        ProgressBar bar = Controls.described(new ProgressBar(), "Progress of " + job.output.getFileName());
        bar.progressProperty().bind(job.progress());
        ButtonBase cancel = new Action("Cancel " + job.output.getFileName(), () -> jobs.cancel(job))
                .iconButton(MaterialDesignC.CLOSE);
        return Controls.row(
                Controls.label(String.valueOf(job.output.getFileName()), "job-name"),
                Controls.shownIf(bar, job.progress().greaterThan(0)),
                status,
                Controls.styled(cancel, "tiny", "cancel-job"));
    }
}
