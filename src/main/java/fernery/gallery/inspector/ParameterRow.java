package fernery.gallery.inspector;

import fernery.gallery.controls.Action;
import fernery.gallery.controls.Controls;
import fernery.gallery.controls.NumberField;
import fernery.model.Parameter;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignR;

/** One parameter's row in the inspector: its label, its editor, and whatever there is to say about its value. */
final class ParameterRow extends VBox {
    private static final PseudoClass WAITING = PseudoClass.getPseudoClass("waiting");

    ParameterRow(ParameterModel<?> model, Editor editor, InspectorModel inspector) {
        getStyleClass().add("parameter");
        BooleanBinding used = model.unused().isEmpty();
        getChildren().add(heading(model, editor, inspector));
        editor.below().ifPresent(below -> getChildren().add(Controls.shownIf(new VBox(below), used)));

        Label error = remark(model, "error", model.error());
        Label unused = remark(
                model, "unused", model.unused().map(reason -> reason.isEmpty() ? "" : "No effect: " + reason + "."));
        getChildren()
                .addAll(
                        Controls.styled(error, "error"),
                        Controls.styled(unused, "unused"),
                        reading(model),
                        Controls.styled(remark(model, "notice", model.notice()), "caution"),
                        conversion(model, inspector));
        editor.help().ifPresent(getChildren()::add);

        Runnable outline = () -> pseudoClassStateChanged(
                WAITING, model.pending().get() || !model.error().get().isEmpty());
        Controls.follow(model.pending(), waiting -> outline.run());
        model.error().addListener((property, before, after) -> outline.run());
        addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE
                    && model.pending().get()
                    && event.getTarget() instanceof NumberField) {
                model.discardPending();
                event.consume();
            }
        });
        Controls.shownIf(this, model.relevant());
    }

    private static Node heading(ParameterModel<?> model, Editor editor, InspectorModel inspector) {
        Parameter<?> parameter = model.parameter;
        HBox line =
                Controls.row(Controls.described(Controls.label(model.label(), "key"), model.label(), parameter.help()));
        if (parameter.type().isAnimatable()) {
            ButtonBase key = new Action("Add a keyframe for " + model.label(), () -> inspector.addKeyframe(parameter))
                    .iconButton(MaterialDesignR.RHOMBUS_MEDIUM);
            Controls.styled(key, "tiny", "add-keyframe");
            Controls.follow(model.animated(), tracked -> key.pseudoClassStateChanged(Controls.MARKED, tracked));
            Label now = Controls.label("", "now");
            now.setMinWidth(USE_PREF_SIZE);
            now.textProperty().bind(model.frameHint());
            line.getChildren().addAll(Controls.shownIf(key, model.unused().isEmpty()), now);
        }
        line.getChildren().add(Controls.spacer());
        if (parameter.presence() == Parameter.Presence.OPTIONAL) {
            ButtonBase unset =
                    new Action("Leave " + model.label() + " out", model::unset).iconButton(MaterialDesignC.CLOSE);
            line.getChildren().add(Controls.shownIf(Controls.styled(unset, "tiny"), model.explicit()));
        }
        editor.beside().ifPresent(control -> {
            if (!control.disableProperty().isBound()) {
                control.disableProperty().bind(model.disabled());
            }
            line.getChildren().add(control);
        });
        return line;
    }

    /** Creates a label that is shown while it has text. Its id ends in {@code kind}. */
    private static Label remark(ParameterModel<?> model, String kind, ObservableValue<String> text) {
        Label label = Controls.paragraph("");
        label.setId(model.parameter.key().replace('.', '-') + "-" + kind);
        label.textProperty().bind(text);
        return Controls.shownIf(label, label.textProperty().isNotEmpty());
    }

    private static Node reading(ParameterModel<?> model) {
        Label text = Controls.growing(Controls.styled(remark(model, "reading", model.reading()), "code"));
        Label lead = Controls.label("Read as", "meaning");
        lead.setMinWidth(USE_PREF_SIZE);
        return Controls.shownIf(
                Controls.styled(Controls.row(lead, text), "reading"),
                model.reading().isNotEmpty());
    }

    private static Node conversion(ParameterModel<?> model, InspectorModel inspector) {
        HBox offer = new HBox();
        ObservableValue<String> said = model.error().concat(model.notice());
        // Keep a reference, so that the binding is not garbage collected.
        offer.setUserData(said);
        Controls.follow(
                said,
                message -> offer.getChildren()
                        .setAll(inspector.converter(message).stream()
                                .map(other -> {
                                    String label = "Open as a " + other.id();
                                    return new Action(label, () -> inspector.convert(other)).button(label);
                                })
                                .toList()));
        return Controls.shownIf(offer, Bindings.isNotEmpty(offer.getChildren()));
    }
}
