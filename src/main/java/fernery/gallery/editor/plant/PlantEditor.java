package fernery.gallery.editor.plant;

import fernery.family.plant.Plant;
import fernery.family.plant.PlantKeys;
import fernery.gallery.controls.Controls;
import fernery.gallery.editor.FamilyEditor;
import fernery.gallery.inspector.Editor;
import fernery.gallery.inspector.Editors;
import fernery.gallery.inspector.ParameterModel;
import fernery.model.Family;
import java.util.List;
import java.util.Optional;
import javafx.scene.layout.FlowPane;

/** Puts a legend of the turtle's symbols under a plant's rules. */
public final class PlantEditor implements FamilyEditor {
    private static final List<List<String>> LEGEND = List.of(
            List.of("F(s)", "stem"),
            List.of("f(s)", "move"),
            List.of("+ -", "turn"),
            List.of("^ &", "pitch"),
            List.of("\\ /", "roll"),
            List.of("$", "level"),
            List.of("[ ]", "branch"),
            List.of("!(w)", "width"),
            List.of(";(n)", "colour"),
            List.of("{ . }", "polygon"),
            List.of("@O(d)", "ball"),
            List.of("~leaf(s) ~petal(s)", "organs"));

    @Override
    public Optional<Editor> editorFor(Family family, ParameterModel<?> model) {
        if (!(family instanceof Plant) || !model.parameter.hasKeyOf(PlantKeys.RULES)) {
            return Optional.empty();
        }
        FlowPane legend = Controls.styled(new FlowPane(), "legend");
        LEGEND.forEach(item -> legend.getChildren().add(Controls.legend(item.get(0), item.get(1))));
        return Optional.of(new Editor(
                Optional.empty(), Optional.of(Editors.lines(model.as(PlantKeys.RULES.type()))), Optional.of(legend)));
    }
}
