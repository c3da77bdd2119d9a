package fernery.library;

import fernery.concurrent.Cancellation;
import fernery.model.Types;
import fernery.reel.Clip;
import fernery.reel.Reel;
import fernery.reel.ReelSource;
import fernery.text.InputException;
import fernery.text.Spelling;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/**
 * Reads reels from TOML. Errors name the file, line, clip and key. A clip whose figure cannot be read is not an error
 * here, but is {@linkplain Clip#missing marked}.
 */
public final class ReelReader {
    /** The values of a reel's {@code repeat} key. */
    public static final Types.Choice REPEAT = new Types.Choice(List.of("once", "loop"));

    static final List<String> KEYS = List.of("format", "name", "about", "credit", "tags", "repeat", "audio", "clip");

    private final ClipReader clips;
    private final Path folder;
    private final List<String> notices = new ArrayList<>();

    /**
     * Creates a reader for one text.
     *
     * @param folder where the files that the reel names are looked for
     * @param finder finds a clip's preset by its id or name
     */
    public ReelReader(SearchPath searchPath, Path folder, Function<String, Entry> finder) {
        this.folder = folder;
        clips = new ClipReader(searchPath, finder);
    }

    /** Returns whether a text is meant as a reel, and not as a preset. */
    public static boolean isReel(String text) {
        return ReelText.isReel(text);
    }

    /** Returns the warnings from reading, each with its file and line. */
    public List<String> notices() {
        return notices;
    }

    /** Returns the notices about the clips' own figures, such as a key that has no effect. This may be slow. */
    List<String> figureNotices() {
        return clips.figureNotices();
    }

    /**
     * Parses and validates a reel.
     *
     * @param source the source to name in messages, usually a file path
     * @param name the reel's name, if the text gives none
     */
    public Reel read(String source, String name, String text) {
        List<ReelText> parts = ReelText.split(text);
        if (parts.size() - 1 > Reel.MAX_CLIPS) {
            throw Reel.tooLong(parts.size() - 1).at(source);
        }
        TomlDocument head = new TomlDocument(source, parts.get(0).text());
        head.requireKnownFormat();
        Reel empty = located(head, () -> header(head.root(), name));
        List<Clip> read = new ArrayList<>();
        addClips(head, read);
        for (ReelText part : parts.subList(1, parts.size())) {
            Cancellation.check();
            TomlDocument document = new TomlDocument(source, part.text(), part.line());
            addClips(document, read);
        }
        return located(head, () -> {
            if (read.isEmpty()) {
                throw new InputException("clip", "a reel needs at least one [[clip]]");
            }
            return ReelSource.checked(empty.with(read));
        });
    }

    private Reel header(Map<String, Object> root, String name) {
        requireKeys(root);
        String audio = PresetReader.field(root, "audio", new Types.Text(false), "");
        return new Reel(
                PresetReader.metadata(root, name),
                PresetReader.field(root, "repeat", REPEAT, "once").equals("loop"),
                Optional.of(audio).filter(file -> !file.isBlank()).map(this::audio),
                List.of());
    }

    private static void requireKeys(Map<String, Object> root) {
        for (String key : root.keySet()) {
            if (!KEYS.contains(key) && ClipReader.KEYS.contains(key)) {
                throw new InputException(
                        key, Spelling.quote(key) + " belongs to a clip, as " + key + " = ... under a [[clip]]");
            }
        }
        TomlDocument.requireKnown(root.keySet(), KEYS, "");
    }

    private Path audio(String file) {
        try {
            return folder.resolve(file).toAbsolutePath().normalize();
        } catch (InvalidPathException e) {
            throw new InputException("audio", "audio must be a file's name, not " + Spelling.quote(file));
        }
    }

    private void addClips(TomlDocument document, List<Clip> read) {
        List<?> tables = located(document, () -> {
            requireKeys(document.root());
            if (!(document.root().getOrDefault("clip", List.of()) instanceof List<?> list)) {
                throw new InputException("clip", "each clip must begin with [[clip]], in double brackets");
            }
            return list;
        });
        for (Object table : tables) {
            String clip = "clip " + (read.size() + 1);
            UnaryOperator<String> place = key -> document.nearest("clip." + key) + ": " + clip;
            read.add(clips.read(table, place, notices::add));
        }
    }

    private static <T> T located(TomlDocument document, Supplier<T> reading) {
        try {
            return reading.get();
        } catch (InputException e) {
            throw document.located(e, e.key().orElse(""));
        }
    }
}
