package fernery.gallery.inspector;

import fernery.gallery.controls.Controls;
import fernery.io.Disk;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.scene.Node;
import javafx.scene.control.ColorPicker;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;

/** The colours at the top of the inspector: a list of named palettes, and a small picker for each colour. */
final class ColorsPanel extends VBox {
    private final InspectorModel inspector;
    private final FlowPane unnamed = Controls.styled(new FlowPane(), "chips", "unnamed");
    private final FlowPane labelled = Controls.styled(new FlowPane(), "chips");
    private List<Picker> pickers = List.of();

    ColorsPanel(InspectorModel inspector) {
        this.inspector = inspector;
        getStyleClass().addAll("parameter", "colors");
        getChildren()
                .add(Controls.row(Controls.label("Colours", "key"), Controls.spacer(), PaletteChooser.of(inspector)));
        Stream.of(unnamed, labelled)
                .forEach(row -> getChildren().add(Controls.shownIf(row, Bindings.isNotEmpty(row.getChildren()))));
        Controls.follow(inspector.chips(), this::show);
    }

    private void show(List<ColorChip<?>> chips) {
        if (!chips.stream()
                .map(ColorChip::name)
                .toList()
                .equals(pickers.stream().map(picker -> picker.chip.name()).toList())) {
            pickers = chips.stream().map(Picker::new).toList();
            Stream.of(unnamed, labelled).forEach(row -> row.getChildren().clear());
            pickers.forEach(picker ->
                    (picker.chip.labelled() ? labelled : unnamed).getChildren().add(picker.node()));
        }
        IntStream.range(0, chips.size()).forEach(i -> pickers.get(i).show(chips.get(i)));
    }

    private final class Picker {
        private final ColorPicker control = Controls.colorPicker();
        private ColorChip<?> chip;
        private boolean showing;

        Picker(ColorChip<?> chip) {
            this.chip = chip;
            Controls.styled(Controls.described(control, chip.name()), "chip", ColorPicker.STYLE_CLASS_BUTTON);
            control.setId("chip-" + Disk.safeName(chip.name()));
            control.valueProperty().addListener((property, before, color) -> {
                if (!showing) {
                    inspector.recolor(this.chip, Controls.argb(color));
                }
            });
            control.setOnHidden(event -> {
                inspector.endGesture();
                ColorsPanel.this.show(inspector.chips().get());
            });
        }

        Node node() {
            if (!chip.labelled()) {
                return control;
            }
            Label label = Controls.label(chip.name(), "key");
            label.setLabelFor(control);
            label.setOnMouseClicked(event -> control.show());
            return Controls.styled(Controls.row(control, label), "labelled-chip");
        }

        void show(ColorChip<?> next) {
            // While the user tries colours, each starts from the same shades. Passing through white would merge them.
            boolean own = control.isShowing() && next.color() == Controls.argb(control.getValue());
            chip = own ? chip : next;
            showing = true;
            control.setValue(Controls.color(next.color()));
            showing = false;
        }
    }
}
