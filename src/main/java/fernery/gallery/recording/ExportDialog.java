package fernery.gallery.recording;

import fernery.export.Format;
import fernery.gallery.controls.Action;
import fernery.gallery.controls.Controls;
import fernery.gallery.controls.Dialogs;
import fernery.gallery.controls.NumberField;
import fernery.gallery.picture.Thumbnail;
import fernery.gallery.picture.Thumbnails;
import fernery.gallery.state.Desktop;
import fernery.model.NumberType;
import fernery.model.Size;
import fernery.text.Numbers;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;

/** The dialog for recording an animation or exporting a picture: format, size, length and depths, with a preview. */
public final class ExportDialog {
    private static final int PREVIEW = 300;

    private final ExportModel model;
    private final Destination destination;
    private final Desktop desktop;
    private final VBox form = Controls.styled(new VBox(), "form");
    private final Label problem = Controls.paragraph("", "error");
    private final Label summary = Controls.label("", "text-muted");
    private final CheckBox replace;
    private final BooleanProperty ready = new SimpleBooleanProperty();
    private final Thumbnail preview;

    public ExportDialog(ExportModel model, Desktop desktop, Thumbnails thumbnails) {
        this.model = model;
        this.desktop = desktop;
        destination = model.destination;
        preview = new Thumbnail(thumbnails);
        replace = check("Replace what is there", "replace", destination.replace);
        ComboBox<Format> format = Controls.choice("Format", destination.formats, Format::title);
        format.setId("format");
        format.valueProperty().bindBidirectional(destination.format);
        addRow("Format", () -> true, Controls.growing(format));
        addSize();
        if (model.isAnimated()) {
            addTiming();
        }
        addRow("", model.print::canBeSheet, check("All depths, on one sheet", "all-depths", model.print.allDepths));
        addRow("", model.print::canInk, check("Black on white", "ink", model.print.ink));
        addRow("", model.print::canPlot, check("Lines only, for a pen plotter", "plotter", model.print.plotter));
        addRow("", model::canBeTransparent, check("Transparent background", "transparent", model.transparent));
    }

    public void show(Dialogs dialogs) {
        ButtonBase accept = dialogs.accept(model.isAnimated() ? "Record" : "Export", model::submit);
        accept.disableProperty().bind(ready.not());
        TextField output = Controls.growing(Controls.described(new TextField(), "Where to save it"));
        output.setId("output");
        output.textProperty().bindBidirectional(destination.output);
        output.setOnAction(event -> accept.fire());
        model.inputs().forEach(input -> input.addListener(changed -> update()));
        update();
        StackPane frame = Controls.styled(new StackPane(preview), "preview");
        frame.setMinSize(PREVIEW + 16, PREVIEW * 0.7 + 16);
        VBox content = Controls.styled(
                new VBox(
                        Controls.styled(new HBox(form, Controls.styled(new VBox(frame, summary), "stack")), "export"),
                        Controls.row(
                                Controls.label("Save as", "form-label"),
                                output,
                                new Action("Browse…", this::browse).button("Browse…")),
                        Controls.row(Controls.growing(problem), replace)),
                "stack");
        problem.setPrefWidth(400);
        dialogs.show(
                model.isAnimated() ? "Record" : "Export picture", content, accept, dialogs.dismiss("Cancel"), accept);
    }

    private void browse() {
        Path suggestion = model.problem().isEmpty()
                ? destination.path()
                : desktop.outputFolder().resolve("fractal");
        desktop.chooseTarget(suggestion).ifPresent(chosen -> destination.output.set(chosen.toString()));
    }

    private void update() {
        Optional<String> fault = model.problem();
        problem.setText(Controls.sentence(fault.orElse("")));
        replace.setVisible(fault.isEmpty() && destination.exists());
        ready.set(fault.isEmpty() && destination.isFree());
        if (fault.isEmpty()) {
            Size size = model.size.get();
            Size small = size.scaled(Math.min((double) PREVIEW / size.width(), PREVIEW * 0.7 / size.height()));
            preview.show(
                    model.preview(),
                    small.width(),
                    small.height(),
                    false,
                    new Thumbnails.Layout(model.print.sheet(), model.print.plots()));
            String frames = model.isAnimated()
                    ? "  ·  " + Numbers.count(model.recording().frames()) + " frames"
                    : "";
            summary.setText(
                    model.hasSize()
                            ? size.width() + " × " + size.height() + frames
                            : "Every shape of the whole figure");
        }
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
        ComboBox<String> animation = Controls.choice("Animation", model.animations(), Controls::title);
        animation.setId("recorded-animation");
        animation.valueProperty().bindBidirectional(model.animation);
        addRow("Animation", () -> !model.isReel(), Controls.growing(animation));
        addRow(
                "Length",
                () -> true,
                number("Length", model.seconds, false),
                word("s at"),
                number("Fps", model.fps, false),
                word("fps"));
        boolean counts = model.preset.growth().type() instanceof NumberType type && type.isCount();
        addRow(
                Controls.title(model.preset.growth().name()),
                model::hasRange,
                number("From", model.range.from, false).counting(counts),
                word("to"),
                number("To", model.range.to, false).counting(counts));
        addRow("", model::canRepeat, check("Repeat for ever", "repeats", model.repeats));
        addRow(
                "",
                model::canBeginFinished,
                check("Begin on the finished figure", "begin-finished", model.beginsFinished));
    }

    /** Adds a row that is visible only while {@code applies} returns true for the chosen format and animation. */
    private void addRow(String label, Callable<Boolean> applies, Node... controls) {
        HBox row = Controls.row(controls);
        row.getChildren().add(0, Controls.label(label, "form-label"));
        form.getChildren()
                .add(Controls.shownIf(
                        row,
                        Bindings.createBooleanBinding(
                                applies, destination.format, model.animation, model.repeats, model.print.plotter)));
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
                text -> model.unreadable.put(name, name + ": " + text));
        Controls.described(pixels ? field.counting(true).ungrouped() : field, name)
                .setId(name.toLowerCase(Locale.ROOT));
        Controls.follow(property, value -> {
            field.show(value.doubleValue());
            model.unreadable.remove(name);
        });
        return field;
    }

    private static CheckBox check(String text, String id, BooleanProperty property) {
        CheckBox box = Controls.described(new CheckBox(text), text);
        box.setId(id);
        box.selectedProperty().bindBidirectional(property);
        return box;
    }
}
