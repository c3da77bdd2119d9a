package fernery.library;

import fernery.color.Colors;
import fernery.color.Palette;
import fernery.color.Palettes;
import fernery.io.Disk;
import fernery.model.Preset;
import fernery.reel.Reel;
import fernery.text.Spelling;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** Saves new presets and palettes under unused file names, so that nothing is overwritten. */
public final class LibraryWriter {
    private final Path presets;
    private final Path palettes;
    /** Ids that new presets may not take, besides those of existing files. */
    private final Predicate<String> reserved;
    /** The last numeric suffix tried for each file name, so that saving many presets of one name takes linear time. */
    private final Map<Path, Integer> numbers = new HashMap<>();

    LibraryWriter(Path presets, Path palettes, Predicate<String> reserved) {
        this.presets = presets;
        this.palettes = palettes;
        this.reserved = reserved;
    }

    /** Returns a writer that saves both presets and palettes in {@code folder}. */
    public static LibraryWriter in(Path folder) {
        return new LibraryWriter(folder, folder, id -> false);
    }

    public Path add(Preset preset, Consumer<String> notices) throws IOException {
        Path file = unusedPath(presets, preset.name(), ".toml", reserved, notices);
        write(preset, file, UnaryOperator.identity());
        return file;
    }

    public Path add(Reel reel, Consumer<String> notices) throws IOException {
        Path file = unusedPath(presets, reel.name(), ".toml", reserved, notices);
        ReelWriter.write(reel, file);
        return file;
    }

    public Path add(Palette palette, Consumer<String> notices) throws IOException {
        Path file = unusedPath(
                palettes,
                palette.name(),
                PaletteFile.EXTENSION,
                id -> Palettes.find(id).isPresent() || Colors.find(id).isPresent(),
                notices);
        Disk.write(file, PaletteFile.text(palette));
        return file;
    }

    /**
     * Writes a preset to {@code file}, with any {@code .dots} file that it needs beside it. The TOML text passes
     * through {@code commented}, which may add comments.
     */
    public static void write(Preset preset, Path file, UnaryOperator<String> commented) throws IOException {
        DotFile.writeIfAbsent(
                preset, Objects.requireNonNull(file.toAbsolutePath().getParent()));
        Disk.write(file, commented.apply(PresetWriter.toml(preset)));
    }

    /**
     * Returns an unused path for {@code name}. If the resulting id differs from the name, that is reported to
     * {@code notices}, since the user needs the id to refer to the file in a command.
     */
    private Path unusedPath(
            Path folder, String name, String extension, Predicate<String> taken, Consumer<String> notices) {
        String stem = Disk.safeName(name);
        while (true) {
            int number = numbers.merge(folder.resolve(stem + extension), 1, Integer::sum);
            String id = number == 1 ? stem : stem + "-" + number;
            if (!Files.exists(folder.resolve(id + extension), LinkOption.NOFOLLOW_LINKS) && !taken.test(id)) {
                if (number > 1) {
                    notices.accept("the name " + Spelling.quote(stem) + " is taken, so " + Spelling.quote(name)
                            + " is saved as " + Spelling.quote(id));
                } else if (!Spelling.fold(name)
                        .replaceAll("[^\\p{L}\\p{N}]", "")
                        .equals(id.replace("-", ""))) {
                    notices.accept(Spelling.quote(name) + " is saved as " + Spelling.quote(id));
                }
                return folder.resolve(id + extension);
            }
        }
    }
}
