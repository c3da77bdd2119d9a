package fernery.export.folder;

import fernery.compose.AnimatedPreset;
import fernery.export.frames.Recording;
import fernery.io.Disk;
import fernery.io.TextFile;
import fernery.library.DotFile;
import fernery.library.PresetReader;
import fernery.library.PresetWriter;
import fernery.library.ReelWriter;
import fernery.library.Release;
import fernery.library.SearchPath;
import fernery.library.TomlDocument;
import fernery.library.TomlWriter;
import fernery.model.Animation;
import fernery.model.Size;
import fernery.reel.Reel;
import fernery.reel.ReelSource;
import fernery.text.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The TOML file that identifies the recording in a folder of frames.
 *
 * @param keys the file's top-level keys and values, as stored
 */
public record Manifest(Path file, Map<String, Object> keys) {

    public static final String NAME = "fernery-recording.toml";

    static Manifest of(Path folder, Recording recording) {
        Map<String, Object> keys = new LinkedHashMap<>();
        keys.put("format", TomlDocument.FORMAT);
        keys.put("release", Release.version());
        if (recording.reel().isEmpty()) {
            keys.put("animation", recording.animation().name());
        }
        keys.put("size", recording.size().toString());
        keys.put("frames", (long) recording.frames());
        keys.put("fps", recording.fps());
        if (recording.shutter() > 0) {
            keys.put("shutter", recording.shutter());
        }
        if (recording.reel().isPresent()) {
            keys.put("reel", StoredReel.NAME);
            return new Manifest(folder.resolve(NAME), keys);
        }
        // Store the preset with the animation's tracks written out, so that a change to the tracks alone counts as a
        // different recording.
        keys.put("preset", PresetWriter.toml(recording.preset().with(recording.animation())));
        // Also store the preset in the form that the frames embed, so that frames rendered from the manifest are
        // byte-for-byte identical.
        if (!recording.preset().hasOwnTracks(recording.animation().name())) {
            keys.put("written", PresetWriter.toml(recording.preset()));
        }
        return new Manifest(folder.resolve(NAME), keys);
    }

    /** Reads a folder's manifest, or returns empty if it has none. */
    public static Optional<Manifest> read(Path folder) {
        Path file = folder.resolve(NAME);
        if (!Files.exists(file)) {
            return Optional.empty();
        }
        TomlDocument document = new TomlDocument(file.toString(), TextFile.read(file));
        document.requireKnownFormat();
        return Optional.of(new Manifest(file, document.root()));
    }

    /** Writes a recording's manifest, after the files that it needs. */
    static void write(Path folder, Recording recording) throws IOException {
        Manifest manifest = of(folder, recording);
        if (recording.reel().isPresent()) {
            ReelWriter.write(
                    recording.reel().get(), StoredReel.beside(manifest.file).file());
        } else {
            DotFile.writeIfAbsent(recording.preset(), folder);
            if (read(folder).filter(Manifest::isOfReel).isPresent()) {
                Files.deleteIfExists(StoredReel.beside(manifest.file).file());
            }
        }
        Disk.write(manifest.file, TomlWriter.of(manifest.keys));
    }

    /** Writes the reel again if only its name or sound track has changed, since joining the frames uses the track. */
    void refresh(Recording recording) throws IOException {
        Path stored = StoredReel.beside(file).file();
        Optional<Reel> reel =
                recording.reel().filter(own -> !TextFile.read(stored).equals(ReelWriter.toml(own, stored)));
        if (reel.isPresent()) {
            ReelWriter.write(reel.get(), stored);
        }
    }

    boolean isOfReel() {
        return keys.containsKey("reel");
    }

    int frames() {
        return keys.get("frames") instanceof Long frames ? frames.intValue() : 0;
    }

    /**
     * Returns the frame rate, or empty for a manifest from release 1, which stores none. The rate affects no frame, so
     * it is ignored when recordings are compared.
     */
    public Optional<Double> fps() {
        return keys.get("fps") instanceof Number fps ? Optional.of(fps.doubleValue()) : Optional.empty();
    }

    /** Returns whether another release of Fernery began the recording. Releases 1 and 2 stored no version. */
    public boolean isFromAnotherRelease() {
        return !Release.version().equals(keys.get("release"));
    }

    private double shutter() {
        Object value = keys.getOrDefault("shutter", 0);
        if (!(value instanceof Number shutter)) {
            throw new InputException("shutter must be a number from 0 to 1");
        }
        return shutter.doubleValue();
    }

    private String text(String key) {
        return String.valueOf(keys.get(key));
    }

    private boolean hasTimingOf(Manifest other) {
        return Stream.of("animation", "size", "frames")
                        .allMatch(key -> text(key).equals(other.text(key)))
                && shutter() == other.shutter();
    }

    boolean describes(Recording recording) {
        Manifest wanted = of(file, recording);
        return hasTimingOf(wanted)
                && recording
                        .reel()
                        .map(reel -> isOfReel() && StoredReel.beside(file).matches(reel))
                        .orElseGet(() -> StoredPreset.matches(
                                text("preset"), wanted.text("preset"), Optional.of(text("animation"))));
    }

    /**
     * Returns whether release 1 started this folder from the same input as the given recording, but interpreted that
     * input differently, so that the folder holds a different recording.
     */
    boolean isRelease1VersionOf(Recording recording) {
        Manifest wanted = of(file, recording);
        return hasTimingOf(wanted)
                && !describes(recording)
                && StoredPreset.matchesRelease1Input(text("preset"), wanted.text("preset"), text("animation"));
    }

    /**
     * Rebuilds the recording that this manifest describes, at the given frame rate.
     *
     * @param searchPath where to find files of imported points, which a preset refers to but does not contain
     */
    public Recording recording(SearchPath searchPath, double fps) {
        try {
            if (isOfReel()) {
                return new Recording(
                        new ReelSource(StoredReel.beside(file).read(searchPath)),
                        Size.parse(text("size")),
                        frames(),
                        fps,
                        shutter());
            }
            if (!keys.keySet().containsAll(List.of("animation", "size", "frames", "preset"))) {
                throw new InputException("it needs an animation, a size, frames and a preset");
            }
            PresetReader reader = new PresetReader(searchPath.beside(file));
            Animation animation =
                    reader.read("preset", "", text("preset")).preset().animation(text("animation"));
            String key = keys.containsKey("written") ? "written" : "preset";
            return new Recording(
                    new AnimatedPreset(reader.read(key, "", text(key)).preset(), animation),
                    Size.parse(text("size")),
                    frames(),
                    fps,
                    shutter());
        } catch (InputException e) {
            throw e.at(file.toString());
        }
    }
}
