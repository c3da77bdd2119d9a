package fernery.gallery.importing;

import fernery.color.Palette;
import fernery.gallery.controls.Controls;
import fernery.gallery.controls.Dialogs;
import fernery.gallery.picture.Thumbnail;
import fernery.gallery.picture.Thumbnails;
import fernery.importer.format.ImportKind;
import fernery.importer.format.ImportResult;
import fernery.model.Preset;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextFormatter;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** A form that holds a pasted text, which can be edited, beside what Fernery makes of it. */
final class PasteDialog {
    private static final int WIDTH = 340;
    private static final int HEIGHT = 220;

    private final PasteModel model;
    private final Function<Palette, Preset> recolored;
    private final Thumbnail picture;
    private final Label summary = Controls.label("", "text-muted");
    private final ImportRemarks remarks = new ImportRemarks();
    private boolean opensWhenRead;

    /**
     * Creates the form.
     *
     * @param recolored gives the preset with which to show a palette
     */
    PasteDialog(PasteModel model, Thumbnails thumbnails, Function<Palette, Preset> recolored) {
        this.model = model;
        this.recolored = recolored;
        picture = Controls.styled(new Thumbnail(thumbnails), "preview");
    }

    void show(Dialogs dialogs, Consumer<ImportResult> open) {
        TextArea text = Controls.styled(Controls.described(Controls.textArea(), "The text to import"), "code");
        text.setId("pasted-text");
        text.textProperty().bindBidirectional(model.text);
        text.setTextFormatter(new TextFormatter<>(change -> {
            if (change.getControlNewText().length() <= PasteModel.LONGEST) {
                return change;
            }
            remarks.show(List.of(PasteModel.TOO_LONG), List.of());
            return null;
        }));
        HBox.setHgrow(text, Priority.ALWAYS);
        ButtonBase accept =
                dialogs.accept("Open", () -> model.result().getValue().ifPresent(open));
        accept.disableProperty().bind(model.ready().map(ready -> !ready));
        Controls.follow(model.result(), made -> {
            made.ifPresent(this::showResult);
            if (opensWhenRead && accept.getScene() != null) {
                opensWhenRead = false;
                accept.fire();
            }
        });
        HBox content = new HBox(text, resultPane());
        content.setId("paste-form");
        content.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ENTER && event.isShortcutDown()) {
                event.consume();
                // The result of the last keystroke may still be on its way.
                opensWhenRead = !model.isUpToDate();
                accept.fire();
            }
        });
        dialogs.show("Paste as", content, text, dialogs.dismiss("Cancel"), accept);
    }

    private Node resultPane() {
        ComboBox<Optional<ImportKind>> kind = Controls.choice(
                "Read it as",
                Stream.concat(
                                Stream.of(Optional.<ImportKind>empty()),
                                Stream.of(ImportKind.values()).map(Optional::of))
                        .toList(),
                choice -> choice.map(known -> known.title).orElse("Whatever it looks like"));
        kind.setId("pasted-kind");
        kind.valueProperty().bindBidirectional(model.kind);
        picture.setMinSize(WIDTH, HEIGHT);
        picture.setMaxSize(WIDTH, HEIGHT);
        summary.setId("pasted-summary");
        VBox.setVgrow(remarks, Priority.ALWAYS);
        VBox pane = Controls.styled(
                new VBox(Controls.row(Controls.label("Read it as"), Controls.growing(kind)), picture, summary, remarks),
                "stack");
        pane.setMinWidth(WIDTH);
        pane.setPrefWidth(WIDTH);
        return pane;
    }

    private void showResult(ImportResult result) {
        Optional<Preset> first = result.presets().stream().findFirst();
        first.or(() -> result.palettes().stream().findFirst().map(recolored))
                .ifPresentOrElse(preset -> picture.show(preset, WIDTH, HEIGHT, false), picture::clear);
        picture.setVisible(!result.isEmpty());
        int others = result.presets().size() + result.palettes().size() - 1;
        summary.setText(first.map(
                                preset -> preset.name() + " (" + preset.family().title() + ")")
                        .or(() ->
                                result.palettes().stream().findFirst().map(palette -> palette.name() + " (a palette)"))
                        .orElse(model.text.get().isBlank() ? "Paste or type a text on the left" : "Nothing to open yet")
                + (others > 0 ? ", and " + others + " more" : ""));
        remarks.show(
                model.text.get().isBlank() ? List.of() : ImportRemarks.withoutClipboard(result.failures()),
                ImportRemarks.withoutClipboard(result.notices()));
    }
}
