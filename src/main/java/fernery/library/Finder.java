package fernery.library;

import fernery.concurrent.Lazy;
import fernery.io.Disk;
import fernery.text.InputException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds a library's presets and reels by id, name or file path. */
final class Finder {
    private static final List<String> FOREIGN = List.of(
            "l", "ifs", "dat", "csv", "dmp", "map", "gpl", "txt", "pal", "hex", "flame", "flam3", "kfr", "kfp", "frm",
            "par", "ugr", "lpy");

    private static final List<String> OWN = List.of("toml", "png");

    private final Library library;
    private final PresetFiles files;
    private final Lazy<List<Entry>> personal;

    /** Creates a finder. If it is {@code forClip}, the user's reels are not read, since they may be what is asking. */
    Finder(Library library, boolean forClip) {
        this.library = library;
        files = new PresetFiles(library, forClip);
        personal = new Lazy<>(() -> Library.readAll(library.presets(), "toml", this::personal, damage -> {}));
    }

    static Optional<Entry> bundled(String id) {
        return BundledPresets.find(id).or(() -> BundledReels.find(id));
    }

    static List<Summary> summaries(List<Entry> personal) {
        return Stream.concat(
                        BundledIndex.summaries().stream(), personal.stream().map(Summary::of))
                .toList();
    }

    Entry personal(Path file) {
        return files.open(file).as(Disk.stem(file), Entry.Origin.PERSONAL);
    }

    Entry find(String wanted) {
        Path path = Path.of(wanted);
        if (FOREIGN.contains(Disk.extension(path)) && Files.isRegularFile(path)) {
            throw new InputException(
                    path + ": this is not a preset yet; \"fernery import\" makes presets of such files");
        }
        boolean isPath = path.getNameCount() > 1 || OWN.contains(Disk.extension(path));
        return isPath && (Files.exists(path) || !Disk.extension(path).isEmpty())
                ? files.open(path)
                : byName(wanted, !isPath);
    }

    /** Finds a clip's preset: a file that is named relative to {@code folder}, or else one of the library's. */
    Entry findBeside(Path folder, String wanted) {
        try {
            Path file = folder.resolve(wanted);
            boolean isFile = OWN.contains(Disk.extension(file)) || FOREIGN.contains(Disk.extension(file));
            return isFile
                    ? find(file.toString())
                    : byName(wanted, Path.of(wanted).getNameCount() == 1);
        } catch (InvalidPathException notAFileName) {
            return byName(wanted, false);
        }
    }

    private Entry byName(String wanted, boolean mayBeId) {
        if (mayBeId && Files.isRegularFile(library.personalFile(wanted))) {
            return personal(library.personalFile(wanted));
        }

        return BundledPresets.find(wanted).orElseGet(() -> {
            Summary found = PresetSearch.find(wanted, summaries(personal.get()));
            return personal.get().stream()
                    .filter(entry -> Summary.of(entry).equals(found))
                    .findFirst()
                    .orElseGet(() -> bundled(found.id()).orElseThrow());
        });
    }
}
