package fernery.gallery.reel;

import fernery.gallery.controls.Controls;
import fernery.gallery.controls.NumberField;
import fernery.gallery.state.OpenReel;
import fernery.gallery.state.Services;
import fernery.model.Timing;
import fernery.morph.Transition;
import fernery.reel.Clip;
import fernery.text.Numbers;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** The fields of the selected clip: its title, animation, length and transition. */
final class ClipForm extends VBox {
    private final ClipModel model;
    private final TextField title = Controls.described(new TextField(), "The clip's title", "Text above the figure");
    private final ComboBox<String> animation =
            Controls.choice("The clip's animation", List.<String>of(), ClipForm::nameOf);
    private final CheckBox oneWay =
            Controls.described(new CheckBox("One way only"), "Play one way", "Stop at the end, without going back");
    private final ComboBox<Transition> transition = Controls.choice(
            "Transition to the next clip", List.of(Transition.values()), kind -> Controls.title(kind.id()));
    private final NumberField seconds;
    private final NumberField transitionSeconds;
    private boolean following;

    ClipForm(ClipModel model, OpenReel reel, Services services) {
        this.model = model;
        seconds = number("The clip's length in seconds", value -> model.setSeconds(OptionalDouble.of(value)));
        seconds.setOnEmptied(() -> model.setSeconds(OptionalDouble.empty()));
        transitionSeconds = number("The transition's length in seconds", model::setTransitionSeconds);
        Map.of(
                        "title",
                        title,
                        "animation",
                        animation,
                        "one-way",
                        oneWay,
                        "seconds",
                        seconds,
                        "transition",
                        transition,
                        "transition-seconds",
                        transitionSeconds)
                .forEach((id, control) -> control.setId("clip-" + id));
        title.setPromptText("None");
        onInput(title.textProperty(), model::setTitle);
        onInput(animation.valueProperty(), model::setAnimation);
        onInput(oneWay.selectedProperty(), model::setOneWay);
        onInput(transition.valueProperty(), model::setTransition);
        Label fault = Controls.paragraph("", "error");
        fault.textProperty().bind(model.fault);
        Label unplayed = Controls.paragraph("The last clip's transition plays only if the reel repeats.", "hint");
        Label standard = Controls.paragraph("", "hint");
        standard.textProperty()
                .bind(model.clip.map(clip -> clip.map(ClipForm::describeDefault).orElse("")));
        getStyleClass().add("stack");
        getChildren()
                .addAll(
                        row("Title", Controls.growing(title)),
                        Controls.shownIf(
                                row("Animation", Controls.growing(animation)),
                                holds(clip -> clip.missing().isEmpty())),
                        Controls.shownIf(
                                row("", standard), standard.textProperty().isNotEmpty()),
                        Controls.shownIf(row("", oneWay), holds(ClipModel::canPlayOneWay)),
                        row("Length", seconds, Controls.label("s", "text-muted")),
                        row(
                                "Transition",
                                Controls.growing(transition),
                                Controls.shownIf(
                                        Controls.row(transitionSeconds, Controls.label("s", "text-muted")),
                                        holds(clip -> clip.transition() != Transition.CUT))),
                        Controls.shownIf(
                                unplayed,
                                Bindings.createBooleanBinding(
                                        () -> !reel.get()
                                                .playsTransition(reel.selected().get()),
                                        reel.reel(),
                                        reel.selected())),
                        Controls.shownIf(fault, model.fault.isNotEmpty()));
        Runnable update = () -> model.clip.getValue().ifPresent(clip -> show(clip, services));
        Controls.follow(model.clip, clip -> update.run());
        // Two clips may be equal, and what was typed for one must not stay for the other.
        reel.selected().addListener((property, before, after) -> update.run());
    }

    /** Returns what the default animation does, or an empty string if the clip has chosen its own. */
    private static String describeDefault(Clip clip) {
        return clip.played()
                .filter(any -> clip.animation().isEmpty() && clip.repeat().isEmpty())
                .map(own -> Controls.title(own.name()) + ", beginning and ending on the finished figure.")
                .orElse("");
    }

    private static String nameOf(String animation) {
        return animation.isEmpty() ? "Default" : Controls.title(animation);
    }

    private ObservableValue<Boolean> holds(Predicate<Clip> test) {
        return model.clip.map(clip -> clip.filter(test).isPresent());
    }

    private NumberField number(String name, DoubleConsumer commit) {
        return Controls.styled(
                Controls.described(new NumberField(6, commit, text -> model.fault.set(Controls.sentence(text))), name),
                "seconds");
    }

    private static Node row(String label, Node... controls) {
        HBox row = Controls.row(controls);
        row.getChildren().add(0, Controls.label(label, "form-label"));
        return row;
    }

    private <T> void onInput(ObservableValue<T> value, Consumer<T> change) {
        value.addListener((property, before, after) -> {
            if (!following && after != null) {
                change.accept(after);
            }
        });
    }

    private void show(Clip clip, Services services) {
        follow(() -> {
            if (!title.getText().equals(clip.title())) {
                title.setText(clip.title());
            }
            animation.setValue(clip.animation());
            oneWay.setSelected(clip.repeat().equals(Optional.of(Timing.Repeat.ONCE)));
            transition.setValue(clip.transition());
            clip.seconds().ifPresentOrElse(seconds::show, seconds::showNothing);
            seconds.setPromptText(
                    Numbers.readable(clip.lasting(OptionalDouble.empty()).length(), 4));
            transitionSeconds.show(clip.transitionSeconds());
            Stream.of(seconds, transitionSeconds).filter(Node::isFocused).forEach(NumberField::selectAll);
        });
        services.compute(() -> ClipModel.animations(clip), names -> {
            if (model.clip.getValue().equals(Optional.of(clip)) && !names.equals(animation.getItems())) {
                follow(() -> {
                    animation.getItems().setAll(names);
                    animation.setValue(clip.animation());
                });
            }
        });
    }

    /** Runs {@code update} with a flag set, so that the controls' listeners do not treat the change as user input. */
    private void follow(Runnable update) {
        following = true;
        update.run();
        following = false;
    }
}
