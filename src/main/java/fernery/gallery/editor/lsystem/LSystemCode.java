package fernery.gallery.editor.lsystem;

import fernery.family.lsystem.LSystem;
import fernery.family.lsystem.Legend;
import fernery.gallery.code.Syntax;
import fernery.gallery.controls.Controls;
import fernery.gallery.editor.code.FamilyCode;
import fernery.gallery.editor.code.SymbolLegend;
import fernery.model.Family;
import fernery.model.Parameter;
import fernery.model.Preset;
import fernery.model.Settings;
import java.util.List;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.layout.FlowPane;
import org.jspecify.annotations.Nullable;

/** An L-system's axiom and rules, with a legend of the symbols that they use. */
public final class LSystemCode implements FamilyCode {
    private final ObservableValue<Preset> preset;

    /** The one legend, which follows the preset from when it is first needed. */
    private @Nullable FlowPane legend;

    public LSystemCode(ObservableValue<Preset> preset) {
        this.preset = preset;
    }

    @Override
    public boolean covers(Family family, Parameter<?> parameter) {
        return family instanceof LSystem && (parameter.hasKeyOf(LSystem.AXIOM) || parameter.hasKeyOf(LSystem.RULES));
    }

    @Override
    public Syntax syntax(Parameter<?> parameter, Settings settings) {
        return LSystemSyntax.of(settings);
    }

    @Override
    public Optional<Node> legend(Parameter<?> parameter) {
        if (!parameter.hasKeyOf(LSystem.RULES)) {
            return Optional.empty();
        }
        if (legend == null) {
            legend = createLegend();
        }
        return Optional.of(legend);
    }

    private FlowPane createLegend() {
        FlowPane pane = Controls.styled(new FlowPane(), "legend");
        Controls.follow(
                preset.map(
                        open -> open.family() instanceof LSystem ? Legend.of(open.settings()) : List.<Legend.Item>of()),
                items -> pane.getChildren()
                        .setAll(items.stream()
                                .map(item -> SymbolLegend.entry(
                                        item.symbols(),
                                        item.meaning(),
                                        LSystemSyntax.of(preset.getValue().settings())))
                                .toList()));
        return pane;
    }
}
