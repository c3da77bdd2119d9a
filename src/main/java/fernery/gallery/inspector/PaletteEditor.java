package fernery.gallery.inspector;

import fernery.color.Colors;
import fernery.color.Palette;
import fernery.gallery.controls.Action;
import fernery.gallery.controls.Controls;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ColorPicker;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import javafx.scene.shape.Rectangle;
import org.kordamp.ikonli.materialdesign2.MaterialDesignM;
import org.kordamp.ikonli.materialdesign2.MaterialDesignP;

/** Lets the user change, add and remove the colours of a palette one by one. */
final class PaletteEditor {
    private static final int MAX_SWATCHES = 40;
    private static final double SIDE = 17;

    private final ParameterModel<Palette> model;
    private final PaletteStrip strip = new PaletteStrip(this::select);
    private final FlowPane swatches = Controls.styled(new FlowPane(), "swatches");
    private final ColorPicker picker = Controls.colorPicker();
    private int selected;
    private boolean selecting;

    private PaletteEditor(ParameterModel<Palette> model) {
        this.model = model;
    }

    static Editor of(ParameterModel<Palette> model) {
        return Editor.below(new PaletteEditor(model).colors());
    }

    private Node colors() {
        model.named(picker, "colour");
        picker.valueProperty().addListener((property, before, color) -> {
            if (!selecting) {
                model.setInGesture(model.value().get().with(selected, Controls.argb(color)));
            }
        });
        picker.setOnHidden(event -> model.endGesture());
        Action add = new Action(
                "Add a colour", () -> model.set(changed(colors -> colors.add(selected + 1, colors.get(selected++)))));
        Action remove = new Action("Remove the colour", () -> model.set(changed(colors -> colors.remove(selected))))
                .onlyIf(model.value().map(palette -> palette.colors().size() > 1));
        model.bindView(this::show);
        return Controls.styled(
                new VBox(
                        swatches,
                        strip,
                        Controls.row(
                                Controls.growing(picker),
                                add.iconButton(MaterialDesignP.PLUS),
                                remove.iconButton(MaterialDesignM.MINUS))),
                "stack");
    }

    private Palette changed(Consumer<List<Integer>> change) {
        List<Integer> colors = new ArrayList<>(model.value().get().colors());
        change.accept(colors);
        return Palette.of(colors);
    }

    private void show(Palette palette) {
        boolean few = palette.colors().size() <= MAX_SWATCHES;
        int picked = Math.min(selected, palette.colors().size() - 1);
        strip.setVisible(!few);
        strip.setManaged(!few);
        swatches.setManaged(few);
        if (!few) {
            strip.show(palette, picked);
        }
        List<Node> buttons = new ArrayList<>();
        for (int color : few ? palette.colors() : List.<Integer>of()) {
            int index = buttons.size();
            Rectangle patch = new Rectangle(SIDE, SIDE, Controls.color(color));
            patch.getStyleClass().add("patch");
            patch.setArcWidth(SIDE / 3);
            patch.setArcHeight(SIDE / 3);
            Button button =
                    Controls.described(new Button("", patch), "Colour " + (index + 1) + ", " + Colors.format(color));
            button.setOnAction(event -> select(index));
            buttons.add(Controls.styled(button, "swatch"));
        }
        swatches.getChildren().setAll(buttons);
        select(picked);
    }

    private void select(int index) {
        selected = index;
        for (int i = 0; i < swatches.getChildren().size(); i++) {
            swatches.getChildren().get(i).pseudoClassStateChanged(Controls.MARKED, i == index);
        }
        selecting = true;
        picker.setValue(Controls.color(model.value().get().colors().get(index)));
        selecting = false;
    }
}
