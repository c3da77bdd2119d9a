package fernery.gallery.importing;

import fernery.color.Palette;
import fernery.gallery.browser.ImportChooser;
import fernery.gallery.controls.Controls;
import fernery.gallery.controls.Dialogs;
import fernery.gallery.picture.Thumbnails;
import fernery.gallery.state.LibraryModel;
import fernery.gallery.state.Messages;
import fernery.gallery.state.OpenPreset;
import fernery.gallery.state.OpenReel;
import fernery.gallery.state.Playback;
import fernery.gallery.state.Services;
import fernery.importer.Importer;
import fernery.importer.format.ImportResult;
import fernery.importer.format.TextSource;
import fernery.importer.ifs.ColumnOrder;
import fernery.io.TextFile;
import fernery.library.Entry;
import fernery.library.PngLabel;
import fernery.model.ColorRoles;
import fernery.model.Preset;
import fernery.text.InputException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Imports files and pasted text, opens what comes of them, and shows their errors and notices. */
public final class Imports {
    private final Services services;
    private final OpenPreset open;
    private final Playback playback;
    private final OpenReel reel;
    private final LibraryModel libraryModel;
    private final Dialogs dialogs;
    private final Thumbnails thumbnails;
    private List<Messages.Message> lastPasteMessages = List.of();
    /** The form as it was left, so that its edits are not lost if it is closed and opened for the same text. */
    private Optional<PasteModel> lastForm = Optional.empty();

    public Imports(
            Services services,
            OpenPreset open,
            Playback playback,
            OpenReel reel,
            LibraryModel libraryModel,
            Dialogs dialogs,
            Thumbnails thumbnails) {
        this.services = services;
        this.open = open;
        this.playback = playback;
        this.reel = reel;
        this.libraryModel = libraryModel;
        this.dialogs = dialogs;
        this.thumbnails = thumbnails;
        // What was said about a paste no longer holds once it is undone, or another preset is open.
        open.onChanged((change, before) -> {
            if (change != OpenPreset.Change.EDITED) {
                withdrawPasteMessages();
            }
        });
    }

    private void withdrawPasteMessages() {
        services.messages().shown().removeAll(lastPasteMessages);
        lastPasteMessages = List.of();
    }

    public void open(List<Path> files) {
        for (Path file : files) {
            services.onFileThread(() -> read(file), Runnable::run);
        }
    }

    /** Reads a file, off the JavaFX thread, and returns what to do with it on that thread. */
    private Runnable read(Path file) throws IOException {
        Optional<Entry> own = Importer.isPreset(file, services.library())
                ? Optional.of(services.library().open(file))
                : frameOfTransition(file);
        if (own.isPresent()) {
            Entry entry = own.get();
            return () -> {
                services.messages().problems(entry.notices());
                if (entry.reel().isPresent()) {
                    reel.openNew(entry);
                } else {
                    open.openNew(entry.preset(), entry.source());
                }
            };
        }
        ImportResult result = Importer.read(file, ColumnOrder.BOTH, services.library());
        Optional<String> text = result.isEmpty() ? InputException.attempt(() -> TextFile.read(file)) : Optional.empty();
        return () -> apply(file.toString(), String.valueOf(file.getFileName()), result, text);
    }

    /** Returns the entry in a PNG from the middle of a transition, which opens as the reel of its two figures. */
    private Optional<Entry> frameOfTransition(Path file) {
        return Optional.of(file)
                .filter(PngLabel::isPng)
                .flatMap(png -> InputException.attempt(() -> services.library().open(png)))
                .filter(entry -> entry.reel().isPresent());
    }

    public void paste(String text) {
        services.compute(
                () -> Importer.paste(text, services.library()), result -> applyPaste(result, Optional.of(text)));
    }

    /** Shows a text in the form, where it can be edited and said to be of some kind. */
    public void pasteAs(String text) {
        if (text.length() > PasteModel.LONGEST) {
            services.messages().problem(PasteModel.TOO_LONG);
            return;
        }
        PasteModel model = lastForm.filter(last -> last.pasted.equals(text))
                .map(PasteModel::resumed)
                .orElseGet(() -> new PasteModel(services, text));
        lastForm = Optional.of(model);
        new PasteDialog(model, thumbnails, this::recolored)
                .show(dialogs, result -> applyPaste(result, Optional.empty()));
    }

    private Preset recolored(Palette palette) {
        return ColorRoles.recolored(open.get(), palette).named(palette.name());
    }

    /**
     * Handles the result of a paste. The previous paste's messages are removed first, so that they are not mistaken for
     * messages about this one.
     */
    private void applyPaste(ImportResult result, Optional<String> text) {
        withdrawPasteMessages();
        List<Messages.Message> before = List.copyOf(services.messages().shown());
        Stream.of(result.notices(), result.failures())
                .forEach(lines -> lines.replaceAll(line -> line.replaceFirst(
                        "^" + TextSource.CLIPBOARD + ":([0-9]+)", TextSource.CLIPBOARD + ", line $1")));
        result.presets()
                .replaceAll(preset -> preset.name().startsWith("Pasted ")
                        ? preset.named(libraryModel.unusedName(preset.name()))
                        : preset);
        apply(TextSource.CLIPBOARD, TextSource.CLIPBOARD, result, text);
        lastPasteMessages = services.messages().shown().stream()
                .filter(message -> !before.contains(message))
                .toList();
    }

    /**
     * Opens an import's presets and palettes, and shows its messages. These begin with {@code place}, the source's full
     * path, which is shortened to {@code name}.
     *
     * @param text the source's text, if the messages should offer the form for it
     */
    private void apply(String place, String name, ImportResult result, Optional<String> text) {
        List<String> failures = result.failures().stream()
                .map(line -> line.replace(place, name))
                .toList();
        List<String> notices = result.notices().stream()
                .map(line -> Controls.sentence(line.replace(place + ": ", "").replace(place, name)))
                .toList();
        if (result.presets().size() > 1) {
            choose(name, result.presets(), failures, notices, libraryModel::addPresets);
        } else if (result.palettes().size() > 1) {
            List<Preset> presets =
                    result.palettes().stream().map(this::recolored).toList();
            choose(
                    name,
                    presets,
                    failures,
                    notices,
                    chosen -> use(chosen.stream()
                            .map(presets::indexOf)
                            .map(result.palettes()::get)
                            .toList()));
        } else {
            use(result.palettes());
            result.reels().forEach(pasted -> reel.openNew(new Entry("", pasted, Entry.Origin.LOOSE)));
            result.presets().forEach(preset -> openOne(preset, place));
            Optional<Messages.Offer> offer = text.filter(source -> source.length() <= PasteModel.LONGEST
                            && result.reels().isEmpty())
                    .map(source -> new Messages.Offer(
                            result.isEmpty() ? "Say what it is…" : "Read it differently…", () -> pasteAs(source)));
            services.messages().show(failures, Messages.Kind.PROBLEM, offer);
            services.messages().show(notices, Messages.Kind.NOTICE, offer.filter(unused -> failures.isEmpty()));
        }
    }

    private void choose(
            String source,
            List<Preset> presets,
            List<String> failures,
            List<String> notices,
            Consumer<List<Preset>> add) {
        ImportRemarks remarks = new ImportRemarks();
        remarks.show(failures, notices);
        ImportChooser.show(
                source,
                presets,
                failures.isEmpty() && notices.isEmpty() ? Optional.empty() : Optional.of(remarks),
                dialogs,
                thumbnails,
                add);
    }

    /** Adds palettes to the library, and colours the open preset with the first. */
    private void use(List<Palette> palettes) {
        if (!palettes.isEmpty()) {
            libraryModel.importPalettes(palettes);
            services.messages()
                    .succeeded("The colours of " + palettes.get(0).name() + " are in use, and in your library"
                            + (palettes.size() > 1 ? " with " + (palettes.size() - 1) + " more" : ""));
        }
    }

    private void openOne(Preset preset, String place) {
        open.openNew(preset);
        // Pause on the preset as written, so that an imported PNG or a pasted figure can be compared with its source
        // straight away.
        if (place.toLowerCase(Locale.ROOT).endsWith(".png")
                || (place.equals(TextSource.CLIPBOARD)
                        && preset.metadata().tags().contains("imported"))) {
            playback.showAsWritten();
        }
    }
}
