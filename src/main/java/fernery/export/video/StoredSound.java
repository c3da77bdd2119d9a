package fernery.export.video;

import fernery.formula.Complex;
import fernery.io.Disk;
import fernery.io.TextFile;
import fernery.library.TomlDocument;
import fernery.library.TomlWriter;
import fernery.text.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/**
 * The file in an unfinished video's folder that says which sound track was asked for, so that it can be finished from
 * there.
 */
public record StoredSound(Path folder) {
    private Path file() {
        return folder.resolve("fernery-sound.toml");
    }

    void write(Optional<SoundTrack> sound) throws IOException {
        if (sound.isEmpty()) {
            Files.deleteIfExists(file());
            return;
        }
        Map<String, Object> keys = new LinkedHashMap<>(Map.of("format", TomlDocument.FORMAT));
        keys.putAll(sound.get().keys());
        Disk.write(file(), TomlWriter.of(keys));
    }

    public Optional<SoundTrack> read() {
        if (!Files.exists(file())) {
            return Optional.empty();
        }
        TomlDocument document = new TomlDocument(file().toString(), TextFile.read(file()));
        document.requireKnownFormat();
        if (document.root().get("audio") instanceof String path) {
            return Optional.of(new SoundTrack.OfFile(Path.of(path)));
        } else if (document.root().get("orbit") instanceof String number) {
            return Optional.of(new SoundTrack.OfOrbit(Complex.parse(number)));
        }
        throw new InputException(
                file() + ": it needs the text of an audio or an orbit; delete it for a video with no sound");
    }
}
