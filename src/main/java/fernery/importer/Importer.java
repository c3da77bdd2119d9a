package fernery.importer;

import fernery.color.Palette;
import fernery.family.Families;
import fernery.importer.format.ImportKind;
import fernery.importer.format.ImportResult;
import fernery.importer.format.Report;
import fernery.importer.format.TextSource;
import fernery.importer.ifs.ColumnOrder;
import fernery.io.Disk;
import fernery.io.TextFile;
import fernery.library.Library;
import fernery.library.PngLabel;
import fernery.model.Family;
import fernery.model.Preset;
import fernery.model.Style;
import fernery.text.InputException;
import fernery.text.Spelling;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Imports a file or pasted text, in the {@link ImportFormat} that fits it best. */
public final class Importer {
    private Importer() {}

    /**
     * Imports as much of a file as possible. A broken entry or an unreadable file is listed among the result's
     * failures.
     */
    public static ImportResult read(Path file, ColumnOrder columns, Library library) {
        return read(file, columns, Optional.empty(), library);
    }

    /** Imports a file as the kind that the user says it is, if any. */
    public static ImportResult read(Path file, ColumnOrder columns, Optional<ImportKind> kind, Library library) {
        return converted(file.toString(), kind, Report.of(file.toString(), report -> {
            if (PngLabel.isPng(file)) {
                new PresetFormat(library).open(file, report);
            } else {
                read(source(file, report::notice), new Formats(library, columns, kind), kind, report);
            }
        }));
    }

    /** Imports as much of the pasted text as possible. Errors are listed among the result's failures. */
    public static ImportResult paste(String text, Library library) {
        return paste(text, Optional.empty(), library);
    }

    /** Imports pasted text as the kind that the user says it is, if any. */
    public static ImportResult paste(String text, Optional<ImportKind> kind, Library library) {
        return converted(TextSource.CLIPBOARD, kind, Report.of(TextSource.CLIPBOARD, report -> {
            if (text.length() > TextFile.MAX_BYTES) {
                throw new InputException("it is larger than the limit of 16 MB");
            }
            read(TextSource.pasted(text), new Formats(library, ColumnOrder.USUAL, kind), kind, report);
        }));
    }

    /** Returns whether a file is one of Fernery's presets, and not another program's TOML file. */
    public static boolean isPreset(Path file, Library library) throws IOException {
        return Disk.extension(file).equals("toml")
                && new Formats(library, ColumnOrder.USUAL, Optional.empty())
                        .best(source(file, notice -> {}))
                        .filter(PresetFormat.class::isInstance)
                        .isPresent();
    }

    /** Opens a file as text. A binary file of a known format is refused by that format's name. */
    private static TextSource source(Path file, Consumer<String> notices) throws IOException {
        try {
            return TextSource.of(file, notices);
        } catch (InputException notText) {
            throw UnreadableFormat.ALL.stream()
                    .filter(format -> format.isNamedBy(file) && Files.isRegularFile(file))
                    .findFirst()
                    .map(UnreadableFormat::refusal)
                    .orElse(notText);
        }
    }

    private static void read(TextSource source, Formats formats, Optional<ImportKind> kind, Report report)
            throws IOException {
        if (source.head().isBlank() && source.size() < 1000) {
            throw new InputException("it is empty");
        }
        kind.map(said -> formats.forKind(source, said))
                .or(() -> formats.best(source))
                .orElseThrow(() -> notUnderstood(source))
                .read(source, report);
    }

    private static InputException notUnderstood(TextSource source) {
        return new InputException(Spelling.quote(source.head().strip().replaceAll("\\s+", " "))
                + " is not understood: found neither a figure nor a palette"
                + (source.file().isPresent() ? "; say what it is with --as" : ""));
    }

    /** Converts a result's presets to the kind that was asked for, as an IFS to a flame or a flame to its palette. */
    private static ImportResult converted(String place, Optional<ImportKind> kind, ImportResult result) {
        if (kind.isEmpty()) {
            return result;
        }
        result.reels()
                .forEach(reel -> result.failures()
                        .add(place + ": it is a reel, which cannot be made into "
                                + kind.get().id()));
        result.reels().clear();
        List<Preset> read = List.copyOf(result.presets());
        result.presets().clear();
        for (Preset preset : read) {
            try {
                if (kind.get() == ImportKind.PALETTE) {
                    result.palettes().add(paletteOf(preset));
                } else {
                    result.presets()
                            .add(inFamily(preset, Families.named(kind.get().id())));
                }
            } catch (InputException e) {
                result.failures()
                        .add(e.at(place + ": " + Spelling.quote(preset.name())).getMessage());
            }
        }
        return result;
    }

    private static Palette paletteOf(Preset preset) {
        Palette palette = preset.get(Style.PALETTE);
        // A palette with a name is one that Fernery has already.
        if (!palette.name().isEmpty()) {
            throw new InputException("it has no colours of its own");
        }
        return new Palette(preset.name(), palette.colors());
    }

    private static Preset inFamily(Preset preset, Family family) {
        String own = preset.family().id();
        if (own.equals(family.id())) {
            return preset;
        } else if (!family.convertsFrom().contains(own)) {
            throw new InputException("it is of the family " + own + ", which cannot be made into " + family.id());
        }
        return new Preset(preset.metadata(), family, family.converted(preset), List.of()).checked();
    }
}
