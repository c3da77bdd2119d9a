package fernery.gallery.reel;

import fernery.gallery.controls.Controls;
import fernery.gallery.state.OpenReel;
import fernery.gallery.state.ReelStatus;
import fernery.gallery.state.Reels;
import fernery.gallery.state.Services;
import fernery.reel.Reel;
import fernery.text.Numbers;
import javafx.beans.binding.Bindings;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.materialdesign2.MaterialDesignA;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignR;
import org.kordamp.ikonli.materialdesign2.MaterialDesignT;
import org.kordamp.ikonli.materialdesign2.MaterialDesignU;

/** Takes the inspector's place while the reel is shown, with the reel's name and the selected clip's settings. */
public final class ReelInspector extends VBox {
    private final ClipForm form;

    public ReelInspector(Reels reels, ReelActions actions, Services services) {
        OpenReel reel = reels.open();
        ClipModel model = new ClipModel(reels);
        form = new ClipForm(model, reel, services);
        Label name = Controls.paragraph("", "clip-name");
        name.setId("clip-name");
        name.textProperty()
                .bind(Bindings.createStringBinding(
                        () -> model.clip
                                .getValue()
                                .map(clip -> "Clip " + (reel.selected().get() + 1) + ": "
                                        + clip.preset().name())
                                .orElse(""),
                        model.clip,
                        reel.selected()));
        Label remark = Controls.paragraph("", "caution");
        remark.setId("clip-remark");
        remark.textProperty().bind(model.remark);
        VBox clip = Controls.styled(
                new VBox(
                        name, Controls.shownIf(remark, remark.textProperty().isNotEmpty()), form, clipButtons(actions)),
                "clip-section");
        ScrollPane scroll = new ScrollPane(new VBox(header(reel, model), clip));
        scroll.setFitToWidth(true);
        scroll.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        setVgrow(scroll, Priority.ALWAYS);
        getStyleClass().add("reel-inspector");
        reel.holdsSelection.bind(focusWithinProperty());
        getChildren().addAll(scroll, footer(actions));
    }

    public void focusFirstField() {
        form.lookup("#clip-title").requestFocus();
    }

    private static Node header(OpenReel reel, ClipModel model) {
        Label name = Controls.paragraph("", "heading");
        name.setId("reel-name");
        name.textProperty().bind(reel.reel().map(Reel::name));
        Label about = Controls.paragraph("", "story");
        about.textProperty().bind(reel.reel().map(shown -> shown.metadata().about()));
        Label summary = Controls.paragraph("", "credit");
        summary.setId("reel-summary");
        summary.textProperty()
                .bind(Bindings.createStringBinding(
                        () -> summary(reel), reel.reel(), reel.status(), reel.playback.length()));
        CheckBox loops = Controls.described(new CheckBox("Repeat for ever"), "Repeat the reel");
        loops.setId("reel-loops");
        Controls.follow(reel.reel(), shown -> loops.setSelected(shown.loops()));
        loops.setOnAction(event -> model.setLoops(loops.isSelected()));
        return Controls.styled(
                new VBox(name, Controls.shownIf(about, about.textProperty().isNotEmpty()), summary, loops), "about");
    }

    private static String summary(OpenReel reel) {
        int clips = reel.get().clips().size();
        ReelStatus status = reel.status().get();
        return Numbers.count(clips) + (clips == 1 ? " clip" : " clips") + "  ·  "
                + Durations.clock(reel.playback.length().get())
                + (!status.unsaved() ? "" : status.saved().isPresent() ? "  ·  edited" : "  ·  not saved")
                + reel.get()
                        .audio()
                        .map(file -> "\nA recorded video has the sound of " + file.getFileName())
                        .orElse("");
    }

    private static Node clipButtons(ReelActions actions) {
        return Controls.row(
                actions.editFigure.button("Edit figure"),
                Controls.spacer(),
                actions.earlier.iconButton(MaterialDesignA.ARROW_LEFT),
                actions.later.iconButton(MaterialDesignA.ARROW_RIGHT),
                actions.duplicate.iconButton(MaterialDesignC.CONTENT_COPY),
                actions.remove.iconButton(MaterialDesignT.TRASH_CAN_OUTLINE));
    }

    private static Node footer(ReelActions actions) {
        return Controls.styled(
                Controls.row(
                        actions.undo.iconButton(MaterialDesignU.UNDO),
                        actions.redo.iconButton(MaterialDesignR.REDO),
                        Controls.spacer(),
                        actions.revert.button("Reset"),
                        Controls.styled(actions.save.button("Save"), "accent")),
                "preset-actions",
                "footer");
    }
}
