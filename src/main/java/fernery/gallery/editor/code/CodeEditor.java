package fernery.gallery.editor.code;

import fernery.gallery.code.CodeArea;
import fernery.gallery.controls.Action;
import fernery.gallery.controls.Controls;
import fernery.gallery.editor.FamilyEditor;
import fernery.gallery.inspector.Editor;
import fernery.gallery.inspector.InspectorModel;
import fernery.gallery.inspector.ParameterModel;
import fernery.gallery.inspector.TextBinding;
import fernery.model.Family;
import fernery.model.Preset;
import java.util.List;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.materialdesign2.MaterialDesignA;

/** Edits rules and formulas as code: in the inspector, and in a larger {@link CodePane} that is built when first opened. */
public final class CodeEditor implements FamilyEditor {
    private final ObservableValue<Preset> preset;
    private final List<FamilyCode> families;

    /** The models of the open preset's parameters that are code. */
    private final ObservableValue<List<ParameterModel<?>>> fields;

    private final BooleanProperty open = new SimpleBooleanProperty();
    private final StackPane slot = new StackPane() {
        @Override
        public void requestFocus() {
            pane().takeOver(null);
        }
    };
    private final Action toggle;
    private @Nullable CodePane pane;

    public CodeEditor(InspectorModel inspector, ObservableValue<Preset> preset, List<FamilyCode> families) {
        this.preset = preset;
        this.families = families;
        fields = inspector
                .parameters()
                .map(all -> all.stream()
                        .filter(model ->
                                codeOf(preset.getValue().family(), model).isPresent())
                        .toList());
        ObservableValue<Boolean> hasCode = fields.map(models -> !models.isEmpty());
        toggle = Action.toggle("Code pane", open).key("Shortcut+3").onlyIf(hasCode);
        Controls.shownIf(slot, hasCode.flatMap(any -> open.map(wanted -> any && wanted)));
        open.addListener((property, before, wanted) -> {
            if (wanted) {
                pane().takeOver(slot.getScene().getFocusOwner());
            }
        });
    }

    private Optional<FamilyCode> codeOf(Family family, ParameterModel<?> model) {
        return families.stream()
                .filter(code -> code.covers(family, model.parameter))
                .findFirst();
    }

    @Override
    public Optional<Editor> editorFor(Family family, ParameterModel<?> model) {
        return codeOf(family, model).map(code -> {
            CodeArea area = model.named(area(model), "");
            return new Editor(Optional.of(enlarge(model, area)), Optional.of(area), code.legend(model.parameter));
        });
    }

    private CodeArea area(ParameterModel<?> model) {
        FamilyCode code = codeOf(preset.getValue().family(), model).orElseThrow();
        CodeArea area = TextBinding.codeArea(model);
        // Unlike preset.map, this binding listens weakly, so the preset does not keep a discarded editor alive.
        area.syntax.bind(Bindings.createObjectBinding(
                () -> code.syntax(model.parameter, preset.getValue().settings()), preset));
        area.setUserData(model);
        return area;
    }

    private Node enlarge(ParameterModel<?> model, CodeArea area) {
        ButtonBase button = new Action("Open " + model.label() + " in the code pane", () -> {
                    open.set(true);
                    pane().takeOver(area);
                })
                .iconButton(MaterialDesignA.ARROW_EXPAND);
        // Tab goes from field to field. From the keyboard, the pane's shortcut opens the field that has the focus.
        button.setFocusTraversable(false);
        return Controls.styled(button, "tiny", "enlarge");
    }

    private CodePane pane() {
        if (pane == null) {
            pane = new CodePane(
                    fields, this::area, () -> open.set(false), slot.getScene().heightProperty());
            slot.getChildren().add(pane);
        }
        return pane;
    }

    @Override
    public List<Region> panels() {
        return List.of(slot);
    }

    @Override
    public List<Action> editActions() {
        return List.of(toggle);
    }
}
