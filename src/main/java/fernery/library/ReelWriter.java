package fernery.library;

import fernery.io.Disk;
import fernery.io.TextFile;
import fernery.model.Preset;
import fernery.morph.Transition;
import fernery.reel.Clip;
import fernery.reel.Reel;
import fernery.text.InputException;
import fernery.text.Spelling;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;

/** Writes a reel as TOML that {@link ReelReader} reads back to an equal one. */
public final class ReelWriter {
    private ReelWriter() {}

    /** Returns the text of a reel that holds its presets whole, and so needs no library. */
    public static String toml(Reel reel) {
        return toml(reel, preset -> Optional.empty());
    }

    /** Returns the whole text for a file. A sound track in its folder is named without that, so both can be moved. */
    public static String toml(Reel reel, Path file) {
        Path folder = Objects.requireNonNull(file.toAbsolutePath().normalize().getParent());
        Optional<Path> audio = reel.audio().map(track -> track.startsWith(folder) ? folder.relativize(track) : track);
        return toml(new Reel(reel.metadata(), reel.loops(), audio, reel.clips()));
    }

    /** Returns the text of a reel that only names those presets for which {@code ids} gives an id. */
    public static String toml(Reel reel, Function<Preset, Optional<String>> ids) {
        Map<String, Object> head = new LinkedHashMap<>();
        head.put("format", TomlDocument.FORMAT);
        head.put("name", reel.name());
        head.put("about", reel.metadata().about());
        head.put("credit", reel.metadata().credit());
        head.put("tags", reel.metadata().tags());
        head.put("repeat", reel.loops() ? "loop" : "");
        head.put("audio", reel.audio().map(Path::toString).orElse(""));
        head.values().removeIf(value -> value.equals("") || value.equals(List.of()));
        StringBuilder text = new StringBuilder(TomlWriter.of(head));
        reel.clips().forEach(clip -> append(clip, ids, text));
        return text.toString();
    }

    private static void append(Clip clip, Function<Preset, Optional<String>> ids, StringBuilder text) {
        Map<String, Object> keys = new LinkedHashMap<>();
        clip.missing()
                .ifPresentOrElse(
                        missing -> keys.putAll(missing.written()),
                        () -> ids.apply(clip.preset()).ifPresent(id -> keys.put("preset", id)));
        keys.put("animation", clip.animation());
        clip.repeat().ifPresent(repeat -> keys.put("repeat", repeat.name().toLowerCase(Locale.ROOT)));
        clip.seconds().ifPresent(seconds -> keys.put("seconds", seconds));
        keys.put("title", clip.title());
        keys.put(
                "transition",
                clip.transition() == Transition.MORPH ? "" : clip.transition().id());
        if (clip.transition() != Transition.CUT && clip.transitionSeconds() != Clip.TRANSITION_SECONDS) {
            keys.put("transition-seconds", clip.transitionSeconds());
        }
        keys.values().removeIf(""::equals);
        text.append("\n[[clip]]\n");
        keys.forEach((key, value) ->
                text.append(key).append(" = ").append(TomlWriter.value(value)).append('\n'));
        if (!keys.containsKey("preset")) {
            text.append(TomlWriter.under("clip.preset", PresetWriter.table(clip.preset())));
        }
    }

    /**
     * Writes a reel whole, with any {@code .dots} files that it needs beside it.
     *
     * @throws InputException if the file would be too large to be read again
     */
    public static void write(Reel reel, Path file) throws IOException {
        write(reel, file, "");
    }

    /** Writes a reel as {@link #write(Reel, Path)} does, after some lines of comments. */
    public static void write(Reel reel, Path file, String comments) throws IOException {
        Path folder = Objects.requireNonNull(file.toAbsolutePath().getParent());
        String text = comments + toml(reel, file);
        if (text.getBytes(StandardCharsets.UTF_8).length > TextFile.MAX_BYTES) {
            throw new InputException(
                    Spelling.quote(reel.name()) + " would be past the limit of 16 MB; split it in two");
        }
        for (Clip clip : reel.clips()) {
            DotFile.writeIfAbsent(clip.preset(), folder);
        }
        Disk.write(file, text);
    }
}
