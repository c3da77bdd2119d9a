package fernery.gallery.editor.plant;

import fernery.family.plant.Plant;
import fernery.family.plant.PlantKeys;
import fernery.gallery.code.Syntax;
import fernery.gallery.controls.Controls;
import fernery.gallery.editor.code.FamilyCode;
import fernery.gallery.editor.code.SymbolLegend;
import fernery.model.Family;
import fernery.model.Parameter;
import fernery.model.Settings;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.layout.FlowPane;

/** A plant's axiom, rules, interpretation and constants, with a legend of the turtle's symbols. */
public final class PlantCode implements FamilyCode {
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
    public boolean covers(Family family, Parameter<?> parameter) {
        return family instanceof Plant
                && Stream.of(
                                PlantKeys.AXIOM,
                                PlantKeys.RULES,
                                PlantKeys.DECOMPOSITION,
                                PlantKeys.INTERPRETATION,
                                PlantKeys.CONSTANTS)
                        .anyMatch(parameter::hasKeyOf);
    }

    @Override
    public Syntax syntax(Parameter<?> parameter, Settings settings) {
        if (parameter.hasKeyOf(PlantKeys.CONSTANTS)) {
            return Syntax.EXPRESSION;
        }
        return parameter.hasKeyOf(PlantKeys.AXIOM) ? PlantSyntax.AXIOM : PlantSyntax.RULES;
    }

    @Override
    public Optional<Node> legend(Parameter<?> parameter) {
        if (!parameter.hasKeyOf(PlantKeys.RULES)) {
            return Optional.empty();
        }
        FlowPane legend = Controls.styled(new FlowPane(), "legend");
        LEGEND.forEach(
                item -> legend.getChildren().add(SymbolLegend.entry(item.get(0), item.get(1), PlantSyntax.AXIOM)));
        return Optional.of(legend);
    }
}
