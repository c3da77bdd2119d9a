package fernery.gallery.browser;

import fernery.concurrent.Lazy;
import fernery.gallery.controls.Action;
import fernery.gallery.controls.Controls;
import fernery.gallery.controls.Dialogs;
import fernery.gallery.picture.Thumbnail;
import fernery.gallery.picture.Thumbnails;
import fernery.gallery.state.OpenPreset;
import fernery.gallery.state.Services;
import fernery.model.Parameter;
import fernery.model.Preset;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Slider;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;

/** A dialog that shows random mutations of the open preset, for the user to choose one. */
public final class MutationDialog {
    private static final int COLUMNS = 3;
    private static final int WIDTH = 208;
    private static final int HEIGHT = 140;

    /** The most points for each pixel of a flame's preview, so that all the previews render quickly. */
    private static final double QUALITY = 60;

    private final MutationModel model;
    private final Dialogs dialogs;
    private final Thumbnails thumbnails;

    /** Built when the dialog is first shown. */
    private final Lazy<Node> content = new Lazy<>(this::build);

    public MutationDialog(Services services, OpenPreset open, Dialogs dialogs, Thumbnails thumbnails) {
        model = new MutationModel(services, open, new SplittableRandom());
        this.dialogs = dialogs;
        this.thumbnails = thumbnails;
        dialogs.showing().addListener((property, before, showing) -> model.clear());
    }

    public void show() {
        ButtonBase more = new Action("Show others", model::showOthers).button("Show others");
        dialogs.show("Choose a mutation", content.get(), more, more, dialogs.dismiss("Cancel"));
        model.showOthers();
    }

    private Node build() {
        GridPane grid = Controls.styled(new GridPane(), "mutations");
        IntStream.range(0, MutationModel.COUNT).forEach(i -> grid.add(choice(i), i % COLUMNS, i / COLUMNS));
        Node note = Controls.label(
                "Keyframes are not carried over. Your next mutation replaces this one, unless you edit or save it.",
                "hint");
        return Controls.styled(new VBox(options(), grid, note), "stack");
    }

    private Node options() {
        Slider strength = Controls.described(
                new Slider(MutationModel.WEAKEST, 1, 0.5), "Strength", "How far a mutation strays from the figure");
        strength.setId("mutation-strength");
        strength.setBlockIncrement(0.1);
        strength.valueProperty().bindBidirectional(model.strength);
        // While the thumb is dragged, wait for it to be let go.
        Stream.of(strength.valueProperty(), strength.valueChangingProperty())
                .forEach(input -> input.addListener((property, before, after) -> {
                    if (!strength.isValueChanging()) {
                        model.update();
                    }
                }));
        CheckBox colors = Controls.described(new CheckBox("Keep the colours"), "Keep the colours");
        colors.setId("keep-the-colours");
        colors.selectedProperty().bindBidirectional(model.keepsColors);
        colors.setOnAction(event -> model.update());
        return Controls.styled(
                Controls.row(
                        Controls.label("Strength"),
                        Controls.label("gentle", "text-muted"),
                        Controls.growing(strength),
                        Controls.label("wild", "text-muted"),
                        Controls.spacer(),
                        colors),
                "mutation-options");
    }

    private Node choice(int index) {
        Thumbnail picture = new Thumbnail(thumbnails);
        picture.setMinSize(WIDTH, HEIGHT);
        Button choice = Controls.styled(Controls.described(new Button("", picture), "Mutation " + (index + 1)), "flat");
        choice.setId("mutation-" + (index + 1));
        ObservableValue<Optional<Preset>> mutation = Bindings.valueAt(model.mutations(), index);
        Controls.follow(mutation, made -> {
            choice.setDisable(made.isEmpty());
            made.ifPresentOrElse(preset -> picture.show(quick(preset), WIDTH, HEIGHT, false), picture::clear);
        });
        choice.setOnAction(event -> mutation.getValue().ifPresent(preset -> {
            dialogs.close();
            model.open(preset);
        }));
        return choice;
    }

    /** Lowers the work for a preview, unless that would lower the depth and so show another figure. */
    private static Preset quick(Preset preset) {
        Parameter<Double> workload = preset.family().workload(preset.settings());
        return workload.hasKeyOf(preset.growth())
                ? preset
                : preset.with(workload, Math.min(QUALITY, preset.get(workload)));
    }
}
