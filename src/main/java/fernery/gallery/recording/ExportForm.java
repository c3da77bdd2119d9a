package fernery.gallery.recording;

import fernery.export.Format;
import fernery.gallery.controls.Action;
import fernery.gallery.controls.Controls;
import fernery.gallery.controls.NumberField;
import fernery.gallery.state.Desktop;
import fernery.model.NumberType;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** The rows of the export dialog's choices. Each shows only where it applies. */
final class ExportForm extends VBox {
    private final ExportModel model;
    private final Destination destination;

    ExportForm(ExportModel model, Desktop desktop) {
        this.model = model;
        destination = model.destination;
        getStyleClass().add("form");
        ComboBox<Format> format = Controls.choice("Format", destination.formats, Format::title);
        format.setId("format");
        format.valueProperty().bindBidirectional(destination.format);
        addRow("Format", () -> true, Controls.growing(format));
        addSize();
        if (model.isAnimated()) {
            addTiming();
            addSound(model.options, desktop);
            addBlurAndLimit(model.options);
        }
        addRow("", model.print::canBeSheet, check("All depths, on one sheet", "all-depths", model.print.allDepths));
        addRow("", model.print::canInk, check("Black on white", "ink", model.print.ink));
        addRow("", model.print::canPlot, check("Lines only, for a pen plotter", "plotter", model.print.plotter));
        addRow("", model::canBeTransparent, check("Transparent background", "transparent", model.transparent));
    }

    private void addSound(RecordingOptions options, Desktop desktop) {
        SoundChoice sound = options.sound;
        ComboBox<SoundChoice.Kind> kind = Controls.choice("Sound", List.of(SoundChoice.Kind.values()), sound::title);
        kind.setId("sound");
        kind.valueProperty().bindBidirectional(sound.kind);
        addRow("Sound", options::canHaveSound, Controls.growing(kind));
        ButtonBase choose = new Action(
                        "Choose the sound's file…",
                        () -> desktop.chooseSound().ifPresent(file -> sound.file.set(file.toString())))
                .button("Choose…");
        choose.setMinWidth(USE_PREF_SIZE);
        addRow(
                "",
                () -> options.canHaveSound() && sound.kind.get() == SoundChoice.Kind.FILE,
                text("The sound's file", "sound-file", sound.file),
                choose);
        addRow(
                "",
                () -> options.canHaveSound() && sound.kind.get() == SoundChoice.Kind.ORBIT,
                word("c ="),
                text("The orbit's number", "sound-orbit", sound.orbit));
    }

    private void addBlurAndLimit(RecordingOptions options) {
        CheckBox blurred = check("Motion blur", "blurred", options.blurred);
        addRow(
                "",
                () -> true,
                blurred,
                onlyWith(blurred, number("Shutter", options.shutter, false).allowingFractions()),
                word("of a frame"));
        CheckBox limited = check("Fit within", "limited", options.limited);
        addRow(
                "",
                options::canLimit,
                limited,
                onlyWith(limited, number("Megabytes", options.megabytes, false)),
                word("MB"));
    }

    /** Enables a field only while its check box is ticked, and drops any unreadable text when it is not. */
    private static NumberField onlyWith(CheckBox box, NumberField field) {
        box.getStyleClass().add("with-number");
        field.disableProperty().bind(box.selectedProperty().not());
        box.selectedProperty().addListener((property, before, ticked) -> field.revert());
        return field;
    }

    static TextField text(String name, String id, StringProperty property) {
        TextField field = Controls.growing(Controls.described(new TextField(), name));
        field.setId(id);
        field.setPrefColumnCount(6);
        field.textProperty().bindBidirectional(property);
        // The end of a long path says the most.
        field.textProperty()
                .addListener((text, before, after) -> Platform.runLater(() -> {
                    if (!field.isFocused()) {
                        field.end();
                    }
                }));
        return field;
    }

    private void addSize() {
        ComboBox<String> named = Controls.choice("Size", model.size.names(), name -> name);
        named.setId("size");
        named.valueProperty().bindBidirectional(model.size.name);
        addRow("Size", model::hasSize, Controls.growing(named));
        addRow(
                "",
                model::hasSize,
                number("Width", model.size.width, true),
                word("×"),
                number("Height", model.size.height, true),
                word("pixels"));
    }

    private void addTiming() {
        ComboBox<String> animation = Controls.choice(
                "Animation", List.copyOf(model.timing.animations().keySet()), Controls::title);
        animation.setId("recorded-animation");
        animation.valueProperty().bindBidirectional(model.timing.animation);
        addRow("Animation", () -> !model.isReel(), Controls.growing(animation));
        addRow(
                "Length",
                () -> true,
                number("Length", model.timing.seconds, false),
                word("s at"),
                Controls.styled(number("Fps", model.timing.fps, false).allowingFractions(), "rate"),
                word("fps"));
        boolean counts = model.preset.growth().type() instanceof NumberType type && type.isCount();
        addRow(
                Controls.title(model.preset.growth().name()),
                model.timing::hasRange,
                number("From", model.timing.range.from, false).counting(counts),
                word("to"),
                number("To", model.timing.range.to, false).counting(counts));
        addRow("", model.timing::canRepeat, check("Repeat for ever", "repeats", model.timing.repeats));
        addRow(
                "",
                model.timing::canBeginFinished,
                check("Begin on the finished figure", "begin-finished", model.timing.beginsFinished));
    }

    /** Adds a row that is visible only while {@code applies} returns true for the chosen format and animation. */
    private void addRow(String label, Callable<Boolean> applies, Node... controls) {
        HBox row = Controls.row(controls);
        row.getChildren().add(0, Controls.label(label, "form-label"));
        getChildren()
                .add(Controls.shownIf(
                        row,
                        Bindings.createBooleanBinding(
                                applies,
                                destination.format,
                                model.timing.animation,
                                model.timing.repeats,
                                model.print.plotter,
                                model.options.sound.kind)));
        row.visibleProperty()
                .addListener((property, before, visible) -> Stream.of(controls)
                        .filter(NumberField.class::isInstance)
                        .forEach(field -> ((NumberField) field).revert()));
    }

    private static Label word(String text) {
        return Controls.label(text, "text-muted");
    }

    private NumberField number(String name, DoubleProperty property, boolean pixels) {
        NumberField field = new NumberField(
                        6,
                        value -> {
                            property.set(value);
                            model.unreadable.remove(name);
                        },
                        text -> model.unreadable.put(name, name + ": " + text))
                .committingAsTyped();
        Controls.described(pixels ? field.counting(true).ungrouped() : field, name)
                .setId(name.toLowerCase(Locale.ROOT));
        Controls.follow(property, value -> {
            field.show(value.doubleValue());
            model.unreadable.remove(name);
        });
        return field;
    }

    static CheckBox check(String text, String id, BooleanProperty property) {
        CheckBox box = Controls.described(new CheckBox(text), text);
        box.setId(id);
        box.selectedProperty().bindBidirectional(property);
        return box;
    }
}
