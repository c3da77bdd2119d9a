package fernery.gallery;

import fernery.color.Palette;
import fernery.compose.Composition;
import fernery.gallery.browser.ImportChooser;
import fernery.gallery.controls.Action;
import fernery.gallery.controls.Controls;
import fernery.gallery.controls.Dialogs;
import fernery.gallery.controls.UnfitPaste;
import fernery.gallery.picture.FrameImage;
import fernery.gallery.picture.Thumbnails;
import fernery.gallery.state.LibraryModel;
import fernery.gallery.state.Messages;
import fernery.gallery.state.OpenPreset;
import fernery.gallery.state.Playback;
import fernery.gallery.state.Services;
import fernery.gallery.viewer.ViewerModel;
import fernery.importer.Importer;
import fernery.importer.format.ImportResult;
import fernery.importer.format.TextSource;
import fernery.importer.ifs.ColumnOrder;
import fernery.io.Disk;
import fernery.library.PresetWriter;
import fernery.model.Preset;
import fernery.model.Size;
import fernery.render.Renderer;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.beans.value.ChangeListener;
import javafx.scene.Node;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.TransferMode;

/** The actions that import files and copy or paste presets and pictures, by file dialog, drag and drop or clipboard. */
final class TransferActions {
    final Action openFiles;
    final Action copyPicture;
    final Action copyPreset;
    final Action paste;

    private final Services services;
    private final OpenPreset open;
    private final Playback playback;
    private final LibraryModel libraryModel;
    private final Dialogs dialogs;
    private final Thumbnails thumbnails;
    private List<Messages.Message> lastPasteMessages = List.of();

    /** The offer to open what a field could not use. It lapses when that field or the preset changes. */
    private Optional<Messages.Message> unfitPasteOffer = Optional.empty();

    private final ChangeListener<String> onFieldChanged = (text, before, after) -> withdrawOffer();

    TransferActions(
            Services services,
            OpenPreset open,
            Playback playback,
            LibraryModel libraryModel,
            ViewerModel viewer,
            Dialogs dialogs,
            Thumbnails thumbnails) {
        this.services = services;
        this.open = open;
        this.playback = playback;
        this.libraryModel = libraryModel;
        this.dialogs = dialogs;
        this.thumbnails = thumbnails;
        openFiles = new Action("Open…", () -> open(services.desktop().chooseFiles())).key("Shortcut+O");
        copyPicture = new Action("Copy picture", () -> copyPicture(viewer.pictureSize())).key("Shortcut+C");
        copyPreset = new Action(
                        "Copy preset as text",
                        () -> copy(DataFormat.PLAIN_TEXT, PresetWriter.toml(open.get()), "preset"))
                .key("Shortcut+Shift+C");
        paste = new Action("Paste", this::paste).key("Shortcut+V");
        // What was said about a paste no longer holds once it is undone, or another preset is open.
        open.onChanged((change, before) -> {
            withdrawOffer();
            if (change != OpenPreset.Change.EDITED) {
                services.messages().shown().removeAll(lastPasteMessages);
                lastPasteMessages = List.of();
            }
        });
    }

    private void offerToOpen(UnfitPaste pasted) {
        withdrawOffer();
        if (pasted.getTarget() instanceof TextInputControl field) {
            field.textProperty().removeListener(onFieldChanged);
            field.textProperty().addListener(onFieldChanged);
        }
        Messages.Offer offer = new Messages.Offer("Open it as a preset", () -> {
            pasted.takeBack.run();
            paste();
        });
        unfitPasteOffer = Optional.of(new Messages.Message(pasted.reason, Messages.Kind.NOTICE, Optional.of(offer)));
        unfitPasteOffer.ifPresent(services.messages()::show);
    }

    private void withdrawOffer() {
        unfitPasteOffer.ifPresent(services.messages().shown()::remove);
        unfitPasteOffer = Optional.empty();
    }

    void acceptDrops(Node target) {
        target.addEventHandler(UnfitPaste.ANY, this::offerToOpen);
        target.setOnDragOver(event -> {
            if (event.getDragboard().hasFiles()) {
                event.acceptTransferModes(TransferMode.COPY);
            }
        });
        target.setOnDragDropped(event -> {
            open(event.getDragboard().getFiles().stream().map(File::toPath).toList());
            event.setDropCompleted(true);
        });
    }

    void open(List<Path> files) {
        for (Path file : files) {
            if (Disk.extension(file).equals("toml")) {
                services.onFileThread(() -> services.library().open(file), entry -> {
                    services.messages().problems(entry.notices());
                    open.openNew(entry.preset(), entry.source());
                });
            } else {
                services.onFileThread(
                        () -> Importer.read(file, ColumnOrder.BOTH, services.library()),
                        result -> applyImport(file.toString(), String.valueOf(file.getFileName()), result));
            }
        }
    }

    /**
     * Reports an import's messages and opens its presets and palettes. The messages begin with {@code place}, the
     * source's full path, which is shortened to {@code name} for display.
     */
    private void applyImport(String place, String name, ImportResult result) {
        UnaryOperator<List<String>> brief =
                lines -> lines.stream().map(line -> line.replace(place, name)).toList();
        services.messages().problems(brief.apply(result.failures()));
        for (Palette palette : result.palettes()) {
            libraryModel.importPalette(palette);
            services.messages().succeeded("The colours of " + palette.name() + " are in use, and in your library");
        }
        if (result.presets().size() > 1) {
            ImportChooser.show(
                    name,
                    result.presets(),
                    brief.apply(result.notices()),
                    dialogs,
                    thumbnails,
                    libraryModel::addPresets);
            return;
        }
        services.messages()
                .notices(result.notices().stream()
                        .map(line ->
                                Controls.sentence(line.replace(place + ": ", "").replace(place, name)))
                        .toList());
        for (Preset preset : result.presets()) {
            open.openNew(preset);
            // Pause on the preset as written, so that an imported PNG or a pasted figure can be compared with its
            // source straight away.
            if (name.toLowerCase(Locale.ROOT).endsWith(".png")
                    || (place.equals(TextSource.CLIPBOARD)
                            && preset.metadata().tags().contains("imported"))) {
                playback.showAsWritten();
            }
        }
    }

    /**
     * Handles the result of a paste. The previous paste's messages are removed first, so that they are not mistaken for
     * messages about this one.
     */
    private void applyPaste(ImportResult result) {
        List<Messages.Message> shown = services.messages().shown();
        shown.removeAll(lastPasteMessages);
        lastPasteMessages = List.of();
        List<Messages.Message> before = List.copyOf(shown);
        Stream.of(result.notices(), result.failures())
                .forEach(lines -> lines.replaceAll(line -> line.replaceFirst(
                        "^" + TextSource.CLIPBOARD + ":([0-9]+)", TextSource.CLIPBOARD + ", line $1")));
        result.presets()
                .replaceAll(preset -> preset.name().startsWith("Pasted ")
                        ? preset.named(libraryModel.unusedName(preset.name()))
                        : preset);
        applyImport(TextSource.CLIPBOARD, TextSource.CLIPBOARD, result);
        lastPasteMessages =
                shown.stream().filter(message -> !before.contains(message)).toList();
    }

    private void copyPicture(Size size) {
        Preset still = playback.frame().get();
        services.onFileThread(
                () -> FrameImage.copy(Composition.of(still, size).render(new Renderer())),
                image -> copy(DataFormat.IMAGE, image, "picture"));
    }

    private void copy(DataFormat format, Object content, String what) {
        Clipboard.getSystemClipboard().setContent(Map.of(format, content));
        services.messages().succeeded("Copied the " + what);
    }

    private void paste() {
        Clipboard clipboard = Clipboard.getSystemClipboard();
        if (clipboard.hasFiles()) {
            open(clipboard.getFiles().stream().map(File::toPath).toList());
        } else if (clipboard.hasString()) {
            String text = clipboard.getString();
            services.compute(() -> Importer.paste(text, services.library()), this::applyPaste);
        } else {
            services.messages().problem("The clipboard holds no text.");
        }
    }
}
