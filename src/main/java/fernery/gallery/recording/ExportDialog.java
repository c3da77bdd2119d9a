package fernery.gallery.recording;

import fernery.gallery.controls.Action;
import fernery.gallery.controls.Controls;
import fernery.gallery.controls.Dialogs;
import fernery.gallery.picture.Thumbnails;
import fernery.gallery.state.Desktop;
import fernery.gallery.state.Services;
import fernery.model.Size;
import fernery.text.Numbers;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.animation.PauseTransition;
import javafx.beans.InvalidationListener;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.util.Duration;

/** The dialog for recording an animation or exporting a picture: its choices, a preview, the cost and where to save. */
public final class ExportDialog {
    private final ExportModel model;
    private final Destination destination;
    private final Desktop desktop;
    private final CostModel cost;
    private final CropView preview;
    private final Label problem = Controls.paragraph("", "error");
    private final Label summary = Controls.label("", "text-muted");
    private final Label estimate = Controls.paragraph("", "estimate");
    private final CheckBox replace;
    private final BooleanProperty ready = new SimpleBooleanProperty();

    /** Delays the estimate's trial until typing or dragging has paused. */
    private final PauseTransition rest = new PauseTransition(Duration.millis(500));

    public ExportDialog(ExportModel model, Services services, Thumbnails thumbnails) {
        this.model = model;
        desktop = services.desktop();
        destination = model.destination;
        cost = new CostModel(services, model);
        preview = new CropView(model, services, thumbnails);
        replace = ExportForm.check("Replace what is there", "replace", destination.replace);
        replace.setMinWidth(Region.USE_PREF_SIZE);
        replace.managedProperty().bind(replace.visibleProperty());
        summary.setId("summary");
        estimate.setId("estimate");
        estimate.setPrefWidth(360);
        problem.setPrefWidth(400);
        rest.setOnFinished(event -> cost.start());
    }

    /**
     * Shows the dialog.
     *
     * @param closed runs when the dialog closes, however that happens
     * @param starting runs after that if the user starts a job
     */
    public void show(Dialogs dialogs, Runnable closed, Runnable starting) {
        ButtonBase accept = dialogs.accept(model.isAnimated() ? "Record" : "Export", () -> {
            starting.run();
            model.submit();
        });
        accept.disableProperty().bind(ready.not());
        TextField output = ExportForm.text("Where to save it", "output", destination.output);
        output.setOnAction(event -> accept.fire());
        model.inputs().forEach(input -> input.addListener((property, before, after) -> update()));
        model.unreadable.addListener((InvalidationListener) changed -> update());
        cost.outlook().addListener((property, before, after) -> showOutlook());
        update();
        preview.getChildren().addAll(summary, estimate);
        VBox content = Controls.styled(
                new VBox(Controls.styled(new HBox(new ExportForm(model, desktop), preview), "export")), "stack");
        HBox saveAs = Controls.row(
                Controls.label("Save as", "form-label"), output, new Action("Browse…", this::browse).button("Browse…"));
        VBox footer =
                Controls.styled(new VBox(saveAs, Controls.row(Controls.growing(problem), replace)), "export-footer");
        footer.setMinHeight(Region.USE_PREF_SIZE);
        model.unfinishedVideo()
                .ifPresent(video -> content.getChildren().add(0, offerToFinish(video, dialogs, starting)));
        accept.sceneProperty().addListener((property, before, scene) -> {
            if (scene == null) {
                rest.stop();
                cost.stop();
                preview.close();
                closed.run();
            }
        });
        dialogs.show(
                model.isAnimated() ? "Record" : "Export picture",
                content,
                List.of(footer),
                accept,
                dialogs.dismiss("Cancel"),
                accept);
    }

    private Node offerToFinish(Path video, Dialogs dialogs, Runnable starting) {
        ButtonBase finish = dialogs.alternative("Finish it", () -> {
            starting.run();
            model.finishVideo(video);
        });
        finish.setId("finish-video");
        Label remark = Controls.label(video.getFileName() + " is unfinished, and can go on as it was begun.");
        return Controls.styled(Controls.row(remark, Controls.spacer(), finish), "unfinished");
    }

    private void browse() {
        Path suggestion = model.problem().isEmpty()
                ? destination.path()
                : desktop.outputFolder().resolve("fractal");
        desktop.chooseTarget(suggestion).ifPresent(chosen -> destination.output.set(chosen.toString()));
    }

    private void update() {

        cost.discardIfStale();
        rest.playFromStart();
        showOutlook();
        preview.update();
        if (model.problem().isEmpty()) {
            Size size = model.size.get();
            int count = model.isAnimated() ? model.recording().frames() : 0;
            String frames = count > 0 ? "  ·  " + Numbers.count(count) + (count == 1 ? " frame" : " frames") : "";
            summary.setText(
                    model.hasSize()
                            ? size.width() + " × " + size.height() + frames
                            : "Every shape of the whole figure");
        }
    }

    private void showOutlook() {
        CostModel.Outlook outlook = cost.outlook().get();
        Optional<String> fault = model.problem().or(outlook::refusal);
        problem.setText(Controls.sentence(fault.orElseGet(
                () -> destination.isFree() ? "" : "that file exists; choose another name, or replace it")));
        replace.setVisible(fault.isEmpty() && destination.exists());
        ready.set(fault.isEmpty() && destination.isFree());
        estimate.setText(outlook.text());
        estimate.pseudoClassStateChanged(Controls.MARKED, outlook.isLong());
    }
}
