package fernery.library;

import fernery.color.Colors;
import fernery.color.Palettes;
import fernery.io.Disk;
import fernery.model.Type;
import fernery.model.Types;
import fernery.text.InputException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The folders that are searched, in order, for the palette and {@code .dots} files that a preset refers to. */
public record SearchPath(List<Path> folders) {
    public static final SearchPath NONE = new SearchPath(List.of());

    /** Returns this search path with the folder that contains {@code file} added at the front. */
    public SearchPath beside(Path file) {
        return Optional.ofNullable(file.toAbsolutePath().getParent())
                .map(this::with)
                .orElse(this);
    }

    /** Returns this search path with a folder added at the front. */
    public SearchPath with(Path folder) {
        return new SearchPath(Stream.concat(Stream.of(folder), folders.stream()).toList());
    }

    /**
     * Loads the palette or {@code .dots} file that a raw TOML value refers to. Any other value is returned unchanged.
     */
    Object resolve(Type<?> type, Object plain) {
        if (type instanceof Types.Dots && plain instanceof String hash) {
            return find(Disk.safeName(hash) + DotFile.EXTENSION)
                    .map(DotFile::read)
                    .orElseThrow(() -> new InputException("the file " + Disk.safeName(hash) + DotFile.EXTENSION
                            + " is neither beside the preset nor in your library; import the points again"));
        }
        if (type instanceof Types.Swatches swatches
                && plain instanceof String name
                && Palettes.find(name).isEmpty()
                && Colors.find(name).isEmpty()) {
            return find(Disk.safeName(name) + PaletteFile.EXTENSION)
                    .map(file -> swatches.write(PaletteFile.read(file)))
                    .orElse(plain);
        }
        return plain;
    }

    private Optional<Path> find(String name) {
        return folders.stream()
                .map(folder -> folder.resolve(name))
                .filter(Files::isRegularFile)
                .findFirst();
    }
}
