package fernery.library;

import fernery.io.Disk;
import fernery.io.TextFile;
import fernery.model.Size;
import fernery.morph.TransitionFamily;
import fernery.reel.Reel;
import fernery.text.Digest;
import fernery.text.InputException;
import fernery.text.Spelling;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * Reads presets and reels from TOML and PNG files, and detects when a TOML file has changed.
 *
 * @param forClip whether a clip's preset is wanted, so that a reel is refused before its own clips are looked for
 */
record PresetFiles(Library library, boolean forClip) {
    static final String NOT_A_CLIP = "a reel cannot be a clip";

    Entry open(Path file) {
        if (!PngLabel.isPng(file)) {
            List<String> notices = new ArrayList<>();
            return open(file, TextFile.read(file, notices::add), Optional.empty(), notices);
        }
        try {
            PngLabel label = PngLabel.read(file)
                    .orElseThrow(() -> new InputException(
                            file + ": this PNG carries no preset; only those that Fernery wrote do"));
            return open(file, label.toml(), Optional.of(label.size()), List.of());
        } catch (IOException e) {
            throw Disk.unreadable(file, e);
        }
    }

    private Entry open(Path file, String toml, Optional<Size> size, List<String> notices) {
        SearchPath searchPath = library.searchPath().beside(file);
        Optional<Reel> reel = Optional.empty();
        ReadResult read;
        if (!ReelReader.isReel(toml)) {
            read = new PresetReader(searchPath).read(file.toString(), Disk.stem(file), toml);
            reel = Optional.of(read.preset()).filter(TransitionFamily::holds).map(Reel::around);
        } else if (forClip) {
            throw new InputException(Spelling.quote(Disk.stem(file)) + " is a reel, and " + NOT_A_CLIP);
        } else {
            ReelReader reader = library.reelReader(
                    Objects.requireNonNull(file.toAbsolutePath().getParent()));
            reel = Optional.of(reader.read(file.toString(), Disk.stem(file), toml));
            read = new ReadResult(reel.get(), reader::figureNotices).with(reader.notices());
        }
        Entry.Source source = new Entry.Source(file, Digest.of(toml), size, read.with(notices));
        return new Entry(Disk.stem(file), read.preset(), Entry.Origin.LOOSE, Optional.of(source), reel);
    }

    Entry reread(Entry entry) {
        return entry.source()
                .filter(source -> source.size().isEmpty() && Files.isRegularFile(source.file()))
                .filter(source -> !Digest.of(TextFile.read(source.file())).equals(source.digest()))
                .map(source -> open(source.file()))
                .map(fresh -> fresh.as(entry.id(), entry.origin()))
                .orElse(entry);
    }

    /**
     * Returns whether the entry's file can be overwritten without losing anything: it was read with no warnings and has
     * not changed since.
     */
    boolean isWhollyRead(Entry entry) {
        try {
            return entry.notices().isEmpty() && reread(entry).equals(entry);
        } catch (InputException damaged) {
            return false;
        }
    }

    /**
     * Returns {@code toml} with the comments from {@code file} merged in, or unchanged if the file is missing or
     * damaged.
     */
    static String withCommentsOf(Path file, String toml) {
        try {
            return new TomlDocument(file.toString(), TextFile.read(file)).carryCommentsInto(toml);
        } catch (InputException goneOrDamaged) {
            return toml;
        }
    }
}
