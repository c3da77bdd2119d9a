package fernery.gallery.recording;

import fernery.export.Format;
import fernery.io.Disk;
import fernery.text.InputException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;

/** The format and path of an export. Changing the format updates the path's extension, and vice versa. */
public final class Destination {
    public final ObjectProperty<Format> format = new SimpleObjectProperty<>();
    public final StringProperty output = new SimpleStringProperty("");

    /** Whether an existing file or folder at the output path may be replaced. */
    public final BooleanProperty replace = new SimpleBooleanProperty();

    /** The formats on offer, which are those that can represent the preset. */
    public final List<Format> formats;

    private final Predicate<Path> queued;
    private String stem;
    private String suggestion = "";

    /**
     * Starts with the format {@code first}, and the path {@code stem} plus that format's extension. The name is
     * numbered if it exists already, or if {@code queued} says that a job will write it.
     */
    Destination(List<Format> formats, Format first, Path stem, Predicate<Path> queued) {
        this.formats = formats;
        this.queued = queued;
        format.set(first);
        this.stem = stem.toString();
        suggest();
        output.addListener((property, before, text) -> {
            replace.set(false);
            named().ifPresent(format::set);
        });
        format.addListener((property, before, after) -> {
            if (!named().equals(Optional.of(after))) {
                String typed = output.get().strip();
                String kept = named().isPresent() ? typed.substring(0, typed.lastIndexOf('.')) : typed;
                if (typed.equals(suggestion)) {
                    suggest();
                } else {
                    output.set(unused(kept + after.suffix()));
                }
            }
        });
    }

    /** Suggests the name of an earlier export, with the present format's extension and numbered if it is taken. */
    void suggest(Path earlier) {
        String name = Format.find(earlier).isPresent()
                ? earlier.resolveSibling(Disk.stem(earlier)).toString()
                : earlier.toString();
        // A name that was numbered because it was taken is not numbered twice.
        String plain = name.replaceFirst("-[2-9]$", "");
        stem = Files.exists(Path.of(plain + earlier.toString().substring(name.length()))) ? plain : name;
        suggest();
    }

    private void suggest() {
        suggestion = unused(stem + format.get().suffix());
        output.set(suggestion);
    }

    /** Returns the output's folder, or empty if its text is blank or no path. */
    Optional<Path> folder() {
        try {
            return output.get().isBlank()
                    ? Optional.empty()
                    : Optional.ofNullable(path().toAbsolutePath().getParent());
        } catch (InvalidPathException reportedAsAProblem) {
            return Optional.empty();
        }
    }

    private String unused(String path) {
        try {
            return path.isBlank() ? path : Disk.unused(Path.of(path), queued).toString();
        } catch (InvalidPathException reportedAsAProblem) {
            return path;
        }
    }

    /** Returns the format that matches the output's extension, if it is one of those on offer. */
    private Optional<Format> named() {
        try {
            return Format.find(Path.of(output.get().strip())).filter(formats::contains);
        } catch (InvalidPathException reportedAsAProblem) {
            return Optional.empty();
        }
    }

    /** Returns the output path, with the format's extension added if it has none. */
    public Path path() {
        Path typed = typedPath(output.get());
        return Disk.extension(typed).isEmpty() ? Path.of(typed + format.get().suffix()) : typed;
    }

    /**
     * Returns the path in a field, with a leading {@code ~} expanded, and without the quotes or the {@code file:} that
     * file managers copy.
     */
    static Path typedPath(String text) {
        if (text.strip().startsWith("file:///")) {
            try {
                return Path.of(URI.create(text.strip().replace(" ", "%20")));
            } catch (IllegalArgumentException e) {
                throw new InvalidPathException(text, "This is not a file's address");
            }
        }
        return Path.of(text.strip()
                .replaceFirst("^\"(.+)\"$", "$1")
                .replaceFirst("^~(?=[/\\\\])", Matcher.quoteReplacement(System.getProperty("user.home"))));
    }

    /** Throws {@link InputException} if the output is blank, or if a queued job will write to it. */
    void check() {
        if (output.get().isBlank()) {
            throw new InputException("say where to save it");
        }
        if (queued.test(path())) {
            throw new InputException(path().getFileName() + " is already being written; choose another name");
        }
    }

    boolean exists() {
        return Files.exists(path());
    }

    /**
     * Returns whether the export may go ahead. An existing file needs {@link #replace}; an existing folder does not,
     * because a recording resumes from the frames already in it.
     */
    boolean isFree() {
        return !exists() || replace.get() || Files.isDirectory(path());
    }
}
