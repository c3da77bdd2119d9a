package fernery.gallery.editor.lsystem;

import fernery.family.lsystem.LSystem;
import fernery.family.lsystem.Legend;
import fernery.gallery.controls.Controls;
import fernery.gallery.editor.FamilyEditor;
import fernery.gallery.inspector.Editor;
import fernery.gallery.inspector.Editors;
import fernery.gallery.inspector.ParameterModel;
import fernery.model.Family;
import fernery.model.Preset;
import java.util.List;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.scene.layout.FlowPane;

/** Puts a legend of the symbols under an L-system's rules. */
public final class LSystemEditor implements FamilyEditor {
    private final FlowPane legend = Controls.styled(new FlowPane(), "legend");

    public LSystemEditor(ObservableValue<Preset> preset) {
        Controls.follow(
                preset.map(
                        open -> open.family() instanceof LSystem ? Legend.of(open.settings()) : List.<Legend.Item>of()),
                items -> legend.getChildren()
                        .setAll(items.stream()
                                .map(item -> Controls.legend(item.symbols(), item.meaning()))
                                .toList()));
    }

    @Override
    public Optional<Editor> editorFor(Family family, ParameterModel<?> model) {
        return family instanceof LSystem && model.parameter.hasKeyOf(LSystem.RULES)
                ? Optional.of(new Editor(
                        Optional.empty(),
                        Optional.of(Editors.lines(model.as(LSystem.RULES.type()))),
                        Optional.of(legend)))
                : Optional.empty();
    }
}
