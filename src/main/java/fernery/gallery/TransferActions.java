package fernery.gallery;

import fernery.compose.Composition;
import fernery.gallery.controls.Action;
import fernery.gallery.controls.UnfitPaste;
import fernery.gallery.importing.Imports;
import fernery.gallery.picture.FrameImage;
import fernery.gallery.state.Messages;
import fernery.gallery.state.OpenPreset;
import fernery.gallery.state.OpenReel;
import fernery.gallery.state.ReelMode;
import fernery.gallery.state.Services;
import fernery.gallery.state.ShownSource;
import fernery.gallery.viewer.ViewerModel;
import fernery.library.PresetWriter;
import fernery.library.ReelWriter;
import fernery.model.Preset;
import fernery.model.Size;
import fernery.render.Renderer;
import java.io.File;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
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
    final Action pasteAs;

    private final Services services;
    private final ShownSource screen;
    private final Imports imports;
    /** The offer to open what a field could not use. It lapses when that field or the preset changes. */
    private Optional<Messages.Message> unfitPasteOffer = Optional.empty();

    private final ChangeListener<String> onFieldChanged = (text, before, after) -> withdrawOffer();

    TransferActions(
            Services services,
            OpenPreset open,
            ShownSource screen,
            OpenReel reel,
            ViewerModel viewer,
            Imports imports) {
        this.services = services;
        this.screen = screen;
        this.imports = imports;
        openFiles = new Action("Open…", () -> imports.open(services.desktop().chooseFiles())).key("Shortcut+O");
        copyPicture = new Action("Copy picture", () -> copyPicture(viewer.pictureSize())).key("Shortcut+C");
        copyPreset = new Action("Copy preset as text", () -> {
                    boolean shown = reel.mode().get() == ReelMode.SHOWN;
                    copy(
                            DataFormat.PLAIN_TEXT,
                            shown ? ReelWriter.toml(reel.get()) : PresetWriter.toml(open.get()),
                            shown ? "reel" : "preset");
                })
                .key("Shortcut+Shift+C");
        paste = new Action("Paste", this::paste).key("Shortcut+V");
        pasteAs = new Action(
                        "Paste as…",
                        () -> imports.pasteAs(
                                Objects.toString(Clipboard.getSystemClipboard().getString(), "")))
                .key("Shortcut+Shift+V");
        open.onChanged((change, before) -> withdrawOffer());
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
            imports.open(
                    event.getDragboard().getFiles().stream().map(File::toPath).toList());
            event.setDropCompleted(true);
        });
    }

    private void copyPicture(Size size) {
        Preset still = screen.frame().get();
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
            imports.open(clipboard.getFiles().stream().map(File::toPath).toList());
        } else if (clipboard.hasString()) {
            imports.paste(clipboard.getString());
        } else {
            services.messages().problem("The clipboard holds no text.");
        }
    }
}
