package fernery.gallery.recording;

import fernery.export.Format;
import fernery.gallery.controls.Action;
import fernery.gallery.controls.Controls;
import fernery.gallery.controls.Dialogs;
import fernery.gallery.controls.NumberField;
import fernery.gallery.picture.Thumbnail;
import fernery.gallery.picture.Thumbnails;
import fernery.gallery.state.Desktop;
import fernery.model.Animation;
import fernery.model.Preset;
import fernery.model.Size;
import fernery.text.Numbers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;

/** The dialog for a recording or a picture: its format, size, length and depths, beside a preview of the framing. */
public final class ExportDialog {
    private static final int PREVIEW = 300;
    private static final String CUSTOM = "Custom";

    private final Desktop desktop;
    private final ExportModel export;
    private final Map<String, Size> sizes = new LinkedHashMap<>();
    private final GridPane form = Controls.styled(new GridPane(), "form");
    private final Label problem = Controls.paragraph("", "error");
    private final Label summary = Controls.label("", "text-muted");
    private final CheckBox replace = Controls.described(new CheckBox("Replace what is there"), "Replace what is there");
    private final BooleanProperty ready = new SimpleBooleanProperty();
    private final Thumbnail preview;

    /** A recording starts at the window's shape, in a size that suits a GIF; a picture at twice the window's size. */
    public ExportDialog(ExportModel export, Desktop desktop, Thumbnails thumbnails, Size window) {
        this.desktop = desktop;
        this.export = export;
        boolean moving = export.isMoving();
        Size shaped = window.scaled((moving ? 800.0 : 2000.0) / Math.max(window.width(), window.height()));
        sizes.put("The window's shape", new Size(Math.max(2, shaped.width() & ~1), Math.max(2, shaped.height() & ~1)));
        sizes.put("As in the window", window);
        sizes.put("Square", new Size(1080, 1080));
        sizes.put("HD", new Size(1280, 720));
        sizes.put("Full HD", new Size(1920, 1080));
        sizes.put("4K", new Size(3840, 2160));
        sizes.put(moving ? "Phone" : "A2 poster", moving ? new Size(1080, 1920) : new Size(4961, 7016));
        export.resize(sizes.values().iterator().next());
        preview = new Thumbnail(thumbnails, false);
        ComboBox<Format> format = Controls.choice("Format", export.formats, Format::title);
        format.setId("format");
        format.valueProperty().bindBidirectional(export.format);
        addRow("Format", Controls.growing(format));
        addSize();
        if (moving) {
            addTiming();
        }
        CheckBox transparent = check("Transparent background", "transparent", export.transparent);
        transparent.disableProperty().bind(export.format.map(chosen -> !export.hasAlpha()));
        addRow("", transparent);
    }

    public void show(Dialogs dialogs, Jobs jobs) {
        String verb = export.isMoving() ? "Record" : "Export";
        ButtonBase accept = dialogs.accept(verb, () -> export.submit(jobs));
        accept.disableProperty().bind(ready.not());
        TextField output = Controls.growing(Controls.described(new TextField(), "Where to save it"));
        output.setId("output");
        output.textProperty().bindBidirectional(export.output);
        output.setOnAction(event -> accept.fire());
        replace.setId("replace");
        replace.selectedProperty().bindBidirectional(export.replace);
        export.inputs().forEach(input -> input.addListener(changed -> update()));
        update();
        StackPane frame = Controls.styled(new StackPane(preview), "preview");
        frame.setMinSize(PREVIEW + 16, PREVIEW * 0.8 + 16);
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
                export.isMoving() ? "Record" : "Export picture", content, accept, dialogs.dismiss("Cancel"), accept);
    }

    private void browse() {
        Path suggestion = export.problem().isEmpty()
                ? export.path()
                : desktop.outputFolder().resolve("fractal");
        desktop.chooseTarget(suggestion).ifPresent(chosen -> export.output.set(chosen.toString()));
    }

    private void update() {
        Optional<String> fault = export.problem();
        boolean taken = fault.isEmpty() && Files.exists(export.path());
        problem.setText(Controls.sentence(fault.orElse("")));
        replace.setVisible(taken);
        // A folder that holds this recording is completed, so only a file must be given up first.
        ready.set(fault.isEmpty() && (!taken || export.replace.get() || Files.isDirectory(export.path())));
        if (fault.isEmpty()) {
            Size size = export.size();
            Size small = size.scaled(Math.min((double) PREVIEW / size.width(), PREVIEW * 0.8 / size.height()));
            preview.show(export.preview(), small.width(), small.height());
            summary.setText(size.width() + " × " + size.height()
                    + (export.isMoving()
                            ? "  ·  " + Numbers.count(export.recording().frames()) + " frames"
                            : ""));
        }
    }

    private void addSize() {
        ComboBox<String> named = Controls.choice(
                "Size",
                Stream.concat(sizes.keySet().stream(), Stream.of(CUSTOM)).toList(),
                name -> name);
        named.setId("size");
        named.setValue(named.getItems().get(0));
        named.valueProperty()
                .addListener((property, before, name) ->
                        Optional.ofNullable(sizes.get(name)).ifPresent(export::resize));
        NumberField width = number("Width", export.width);
        NumberField height = number("Height", export.height);
        Stream.of(width, height).forEach(field -> field.setOnKeyTyped(event -> named.setValue(CUSTOM)));
        addRow("Size", Controls.growing(named));
        addRow("", width, Controls.label("×", "text-muted"), height, Controls.label("pixels", "text-muted"));
    }

    private void addTiming() {
        Preset preset = export.preset;
        ComboBox<String> animation = Controls.choice(
                "Animation", preset.animations().stream().map(Animation::name).toList(), Controls::title);
        animation.setId("recorded-animation");
        animation.valueProperty().bindBidirectional(export.animation);
        addRow("Animation", Controls.growing(animation));
        addRow(
                "Length",
                number("Length", export.seconds),
                Controls.label("s at", "text-muted"),
                number("Fps", export.fps),
                Controls.label("fps", "text-muted"));
        HBox depths = addRow(
                Controls.title(preset.growth().name()),
                number("From", export.from),
                Controls.label("to", "text-muted"),
                number("To", export.to));
        depths.disableProperty()
                .bind(export.animation.map(name -> export.growth().isEmpty()));
        addRow("", check("Repeat for ever", "repeats", export.repeats));
    }

    private HBox addRow(String label, Node... controls) {
        HBox row = Controls.row(controls);
        form.addRow(form.getRowCount(), Controls.label(label, "form-label"), row);
        return row;
    }

    private NumberField number(String name, DoubleProperty property) {
        NumberField field = Controls.described(
                new NumberField(6, property::set, problem::setText)
                        .counting(!List.of("Length", "Fps").contains(name)),
                name);
        field.setId(name.toLowerCase(Locale.ROOT));
        Controls.follow(property, value -> field.show(value.doubleValue()));
        return field;
    }

    private static CheckBox check(String text, String id, BooleanProperty property) {
        CheckBox box = Controls.described(new CheckBox(text), text);
        box.setId(id);
        box.selectedProperty().bindBidirectional(property);
        return box;
    }
}
