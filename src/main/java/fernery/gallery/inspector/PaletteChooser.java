package fernery.gallery.inspector;

import fernery.color.Palette;
import fernery.gallery.controls.Controls;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ListCell;
import javafx.scene.paint.CycleMethod;
import javafx.scene.paint.LinearGradient;
import javafx.scene.paint.Stop;
import javafx.scene.shape.Rectangle;
import org.jspecify.annotations.Nullable;

/** The drop-down list of named palettes. It shows the one that the figure's colours come from, if there is one. */
final class PaletteChooser {
    private PaletteChooser() {}

    static ComboBox<Palette> of(InspectorModel inspector) {
        List<Palette> palettes = inspector.palettes();
        ComboBox<Palette> box = Controls.choice("Palette", palettes, Palette::name);
        box.setId("style-palette");
        box.setPromptText("Custom");
        box.setCellFactory(list -> new PaletteCell());
        box.setButtonCell(new ListCell<>() {
            @Override
            protected void updateItem(@Nullable Palette palette, boolean empty) {
                super.updateItem(palette, empty);
                setText(palette == null ? "Custom" : palette.name());
            }
        });
        box.setOnShowing(
                event -> box.getItems().addAll(palettes.subList(box.getItems().size(), palettes.size())));

        AtomicBoolean showing = new AtomicBoolean();
        Controls.follow(inspector.colorRoles(), roles -> {
            showing.set(true);
            // Two palettes may give a plant the same colours, so prefer the one that was picked.
            box.setValue(Stream.concat(Stream.ofNullable(box.getValue()), palettes.stream())
                    .filter(roles::isFrom)
                    .findFirst()
                    .orElse(null));
            showing.set(false);
        });
        box.valueProperty().addListener((property, before, palette) -> {
            if (palette != null && !showing.get()) {
                inspector.recolor(palette);
            }
        });
        return box;
    }

    private static final class PaletteCell extends ListCell<Palette> {
        @Override
        protected void updateItem(@Nullable Palette palette, boolean empty) {
            super.updateItem(palette, empty);
            setText(palette == null ? null : palette.name());
            setGraphicTextGap(8);
            setGraphic(palette == null ? null : new Rectangle(72, 14, gradient(palette)));
        }

        private static LinearGradient gradient(Palette palette) {
            List<Stop> stops = IntStream.rangeClosed(0, 11)
                    .mapToObj(i -> new Stop(i / 11.0, Controls.color(palette.blend(i / 11.0))))
                    .toList();
            return new LinearGradient(0, 0, 1, 0, true, CycleMethod.NO_CYCLE, stops);
        }
    }
}
