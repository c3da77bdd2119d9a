package fernery.library;

import fernery.color.Palette;
import fernery.io.Disk;
import fernery.io.ErrorMessages;
import fernery.io.TextFile;
import fernery.model.Preset;
import fernery.reel.Reel;
import fernery.text.Digest;
import fernery.text.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * Finds, lists and saves presets and palettes: the bundled presets, and the user's own files under {@code home}.
 *
 * @param cache the folder for the playback cache, which is too large for backups and roaming profiles
 */
public record Library(Path home, Path cache) {
    /** Creates a library that keeps everything in one folder. */
    public Library(Path home) {
        this(home, home.resolve("cache"));
    }

    /** Returns the library in {@code FERNERY_HOME} if that is set, and otherwise in the platform's usual folders. */
    public static Library standard() {
        return HomeFolder.variable("FERNERY_HOME")
                .map(Library::new)
                .orElseGet(() -> new Library(HomeFolder.data(), HomeFolder.cache()));
    }

    Path presets() {
        return home.resolve("presets");
    }

    private Path palettes() {
        return home.resolve("palettes");
    }

    /** Returns the folder in which the gallery keeps unsaved edits. */
    public Path drafts() {
        return home.resolve("drafts");
    }

    public SearchPath searchPath() {
        return new SearchPath(List.of(presets(), palettes(), drafts()));
    }

    /** Returns a writer that adds personal presets and palettes, avoiding the ids of the bundled ones. */
    public LibraryWriter writer() {
        return new LibraryWriter(
                presets(), palettes(), id -> BundledPresets.find(id).isPresent() || BundledReels.has(id));
    }

    /**
     * Returns summaries of the bundled presets and reels, taken from their index, and then of the personal ones. A
     * damaged file is reported to {@code damage}, skipped, and left untouched.
     */
    public List<Summary> summaries(Consumer<String> damage) {
        return Finder.summaries(personal(damage));
    }

    /** Reads every personal preset. Warnings and unreadable files are reported to {@code damage}. */
    public List<Entry> personal(Consumer<String> damage) {
        return personal(List.of(), damage);
    }

    /**
     * Reads the personal presets, reusing each entry in {@code known} whose file has not changed. Warnings and
     * unreadable files are reported to {@code damage}.
     */
    public List<Entry> personal(List<Entry> known, Consumer<String> damage) {
        Map<Path, Entry> byFile = new HashMap<>();
        known.forEach(entry -> entry.source().ifPresent(source -> byFile.put(source.file(), entry)));
        List<Entry> entries = readAll(
                presets(),
                "toml",
                file -> {
                    Entry entry = byFile.get(file);
                    return entry == null ? read(file) : reread(entry);
                },
                damage);
        entries.forEach(entry -> entry.notices().forEach(damage));
        return entries;
    }

    /** Returns the {@link Entry#key} of every personal preset file, including files that cannot be parsed. */
    public Set<String> personalKeys() throws IOException {
        return Disk.list(presets(), "toml").stream()
                .map(file -> Entry.Origin.PERSONAL.prefix() + Disk.stem(file))
                .collect(Collectors.toSet());
    }

    public List<Palette> personalPalettes(Consumer<String> damage) {
        return readAll(palettes(), "gpl", PaletteFile::read, damage);
    }

    /**
     * Reads every file in {@code folder} that has the given extension. A file that cannot be read is reported to
     * {@code damage} and skipped.
     */
    public static <T> List<T> readAll(
            Path folder, String extension, Function<Path, T> reader, Consumer<String> damage) {
        List<T> found = new ArrayList<>();
        try {
            for (Path file : Disk.list(folder, extension)) {
                try {
                    found.add(reader.apply(file));
                } catch (InputException e) {
                    damage.accept(e.getMessage());
                } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
                    damage.accept(file + ": " + ErrorMessages.explain(e));
                }
            }
        } catch (IOException e) {
            damage.accept(Disk.unreadable(folder, e).getMessage());
        }
        return found;
    }

    private Entry read(Path file) {
        return new Finder(this, false).personal(file);
    }

    /**
     * Finds a preset or a reel by id, name or file path. Personal ids are tried first, so that a preset bundled with a
     * later release cannot hide one.
     */
    public Entry find(String wanted) {
        return new Finder(this, false).find(wanted);
    }

    /** Returns a reader for one reel, whose clips are presets of this library or files in {@code folder}. */
    public ReelReader reelReader(Path folder) {
        Finder finder = new Finder(this, true);
        return new ReelReader(searchPath().with(folder), folder, name -> finder.findBeside(folder, name));
    }

    /** Returns the entry with the given {@link Entry#key}, if the library still has it. */
    public Optional<Entry> byKey(String key) {
        String id = key.substring(key.indexOf('-') + 1);
        if (key.startsWith(Entry.Origin.PERSONAL.prefix())) {
            return Optional.of(personalFile(id)).filter(Files::isRegularFile).map(this::read);
        }
        return key.startsWith(Entry.Origin.BUNDLED.prefix()) ? Finder.bundled(id) : Optional.empty();
    }

    /** Reads the preset or reel in a TOML file, or the one embedded in a PNG that Fernery wrote. */
    public Entry open(Path file) {
        return new PresetFiles(this, false).open(file);
    }

    /**
     * Reloads an entry from its TOML file. Returns {@code entry} itself if the file is unchanged or missing, or if it
     * did not come from one.
     */
    public Entry reread(Entry entry) {
        return new PresetFiles(this, false).reread(entry);
    }

    /** Saves new personal presets. */
    public List<Entry> add(List<Preset> presets) throws IOException {
        return add(presets, otherId -> {});
    }

    /** Saves new personal presets, and reports to {@code notices} each one whose id had to differ from its name. */
    public List<Entry> add(List<Preset> presets, Consumer<String> notices) throws IOException {
        LibraryWriter writer = writer();
        List<Entry> added = new ArrayList<>();
        for (Preset preset : presets) {
            added.add(read(writer.add(preset, notices)));
        }
        return added;
    }

    /**
     * Overwrites a personal preset, keeping its id and its file's comments. If the file was read with warnings or has
     * changed since, a backup is saved beside it and reported to {@code notices}.
     */
    public Entry replace(Entry entry, Preset preset, Consumer<String> notices) throws IOException {
        Path file = file(entry);
        if (Files.exists(file) && !new PresetFiles(this, false).isWhollyRead(entry)) {
            Path copy = Files.copy(file, Disk.damagedName(file));
            notices.accept(file.getFileName() + " held text that could not be used. It is kept as " + copy.getFileName()
                    + ".");
        }
        LibraryWriter.write(preset, file, toml -> PresetFiles.withCommentsOf(file, toml));
        return read(file);
    }

    /** Saves a new personal reel, and reports to {@code notices} if its id had to differ from its name. */
    public Entry add(Reel reel, Consumer<String> notices) throws IOException {
        return read(writer().add(reel, notices));
    }

    /**
     * Overwrites a personal reel. If its file was written by hand, or is no longer the one with the digest {@code base},
     * a backup is saved beside it and reported to {@code notices}.
     */
    public Entry replace(Entry entry, String base, Reel reel, Consumer<String> notices) throws IOException {
        Path file = file(entry);
        String own = ReelWriter.toml(entry.reel().orElseThrow(), file);
        boolean ours = Digest.of(own).equals(base)
                && InputException.attempt(() -> TextFile.read(file)).equals(Optional.of(own));
        if (Files.exists(file) && !ours) {
            notices.accept(file.getFileName() + " was written elsewhere. That version is kept as "
                    + Files.copy(file, Disk.unused(Path.of(file + ".bak"))).getFileName() + ".");
        }
        ReelWriter.write(reel, file);
        return read(file);
    }

    /**
     * Deletes each {@code .dots} file in the drafts folder that has an identical copy in the presets folder. A sole
     * copy is kept, since an exported PNG may refer to it.
     */
    public void removeSpareDots() throws IOException {
        for (Path copy : Disk.list(drafts(), DotFile.EXTENSION.substring(1))) {
            Path original = presets().resolve(copy.getFileName());
            if (Files.isRegularFile(original) && Files.mismatch(copy, original) < 0) {
                // Windows cannot delete a memory-mapped file, so a failure is ignored and a later call retries.
                copy.toFile().delete();
            }
        }
    }

    public void delete(Entry entry) throws IOException {
        Files.deleteIfExists(file(entry));
    }

    private Path file(Entry entry) {
        if (entry.origin() != Entry.Origin.PERSONAL) {
            throw new IllegalArgumentException("only personal presets can be changed");
        }
        return personalFile(entry.id());
    }

    /** Returns the path of the personal preset with this id, which need not exist. Its extension may be in any case. */
    Path personalFile(String id) {
        Path usual = presets().resolve(id + ".toml");
        if (Files.exists(usual)) {
            return usual;
        }
        try {
            return Disk.list(presets(), "toml").stream()
                    .filter(file -> Disk.stem(file).equals(id))
                    .findFirst()
                    .orElse(usual);
        } catch (IOException e) {
            // Listing the library reports an unreadable folder. It must not stop a bundled preset from being found.
            return usual;
        }
    }
}
