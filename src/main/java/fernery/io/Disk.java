package fernery.io;

import fernery.concurrent.Cancellation;
import fernery.text.InputException;
import fernery.text.Spelling;
import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Writes files atomically, so that they appear whole or not at all, and makes safe file names. */
public final class Disk {
    /**
     * The suffix of the temporary file used during a write. That file's name starts with a dot and the target's name.
     */
    public static final String TEMPORARY_SUFFIX = ".fernery-part";

    private static final int LONGEST_NAME = 60;
    private static final int MAX_LINKS = 40;
    private static final Pattern RESERVED_ON_WINDOWS = Pattern.compile("con|prn|aux|nul|(com|lpt)[0-9]");

    private Disk() {}

    /** A callback that writes a file's content to a stream, writer or path. */
    public interface Content<T> {
        void writeTo(T destination) throws IOException;
    }

    public static void write(Path file, String text) throws IOException {
        write(file, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
    }

    public static void write(Path file, Content<OutputStream> content) throws IOException {
        replace(file, unfinished -> {
            try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(unfinished), 1 << 16)) {
                content.writeTo(out);
            } catch (UncheckedIOException e) {
                throw Objects.requireNonNull(e.getCause());
            }
        });
    }

    /** Writes a file as UTF-8 text. */
    public static void writeText(Path file, Content<Writer> content) throws IOException {
        write(file, out -> writeText(out, content));
    }

    /** Writes UTF-8 text to a stream, which is left open. */
    public static void writeText(OutputStream out, Content<Writer> content) throws IOException {
        Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
        content.writeTo(text);
        text.flush();
    }

    /**
     * Creates or replaces {@code file} atomically: {@code content} writes a temporary file beside it, which is then
     * renamed. On failure any existing file is left intact. The new file takes the existing one's permissions, and a
     * read-only file is not replaced.
     */
    public static void replace(Path file, Content<Path> content) throws IOException {
        if (Files.isDirectory(file)) {
            throw new InputException(file + ": this is a folder, not a file");
        }
        Path target = realTarget(file);
        String name = target.getFileName().toString();
        Path unfinished = target.resolveSibling("." + name.substring(0, Math.min(LONGEST_NAME, name.length())) + "."
                + Long.toHexString(ThreadLocalRandom.current().nextLong())
                + TEMPORARY_SUFFIX);
        try {
            Path folder = Objects.requireNonNull(target.getParent());
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
            Optional<PosixFileAttributes> older = Permissions.ofReplaceable(target);
            if (older.isPresent()) {
                Permissions.createPrivate(unfinished);
            }
            content.writeTo(unfinished);
            try (FileChannel written = FileChannel.open(unfinished, StandardOpenOption.WRITE)) {
                // Flush to disk before renaming, or a power cut could leave the renamed file without its data.
                written.force(false);
            }
            if (older.isPresent()) {
                Permissions.apply(older.get(), unfinished);
            }
            Files.move(unfinished, target, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            Cancellation.check();
            throw new IOException("cannot write " + file + ": " + reason(e), e);
        } finally {
            if (Files.exists(unfinished)) {
                Files.deleteIfExists(unfinished);
            }
        }
    }

    /** Deletes the temporary files that killed processes left while they wrote a file. None may be writing it now. */
    public static void deleteLeftovers(Path file) throws IOException {
        Path target = realTarget(file);
        // A long name is cut short in a temporary file's, which may therefore belong to another file.
        Pattern own = Pattern.compile(
                Pattern.quote("." + target.getFileName() + ".") + "[0-9a-f]+" + Pattern.quote(TEMPORARY_SUFFIX));
        for (Path other : list(Objects.requireNonNull(target.getParent()), TEMPORARY_SUFFIX.substring(1))) {
            if (own.matcher(other.getFileName().toString()).matches()) {
                Files.deleteIfExists(other);
            }
        }
    }

    /** Deletes a folder that Fernery made for its own use, with all that is in it. Links are not followed. */
    public static void deleteFolder(Path folder) throws IOException {
        try (Stream<Path> files = Files.exists(folder) ? Files.walk(folder) : Stream.empty()) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.deleteIfExists(file);
            }
        }
    }

    private static Path realTarget(Path file) throws IOException {
        return Files.exists(file) ? file.toRealPath() : linkedTo(file);
    }

    /** Returns the path at which to create a file that does not exist yet, following any dangling symbolic links. */
    private static Path linkedTo(Path file) throws IOException {
        Path target = file.toAbsolutePath();
        for (int links = 0; Files.isSymbolicLink(target); links++) {
            if (links == MAX_LINKS) {
                throw new InputException(file + ": this is a loop of links, not a file");
            }
            target = target.resolveSibling(Files.readSymbolicLink(target));
        }
        return target;
    }

    /** Deletes a file, if it exists, before it is written again. Fails if the file is read-only. */
    public static void deleteIfWritable(Path file) throws IOException {
        try {
            Permissions.ofReplaceable(file);
            Files.deleteIfExists(file);
        } catch (IOException e) {
            throw new IOException("cannot write " + file + ": " + reason(e), e);
        }
    }

    public static InputException unreadable(Path path, IOException cause) {
        return new InputException(path + ": it cannot be read: " + reason(cause));
    }

    /** Returns a readable reason for a failed file operation, such as "permission denied". */
    public static String reason(IOException e) {
        if (e instanceof AccessDeniedException) {
            return "permission denied";
        } else if (e instanceof NoSuchFileException) {
            return "there is no such file or folder";
        } else if (e instanceof FileAlreadyExistsException exists) {
            return exists.getFile() + " is in the way";
        }
        String reason = e instanceof FileSystemException system ? system.getReason() : e.getMessage();
        return reason == null ? e.getClass().getSimpleName() : reason;
    }

    /** Returns a file's extension in lower case and without the dot, or an empty string if it has none. */
    public static String extension(Path file) {
        String name = String.valueOf(file.getFileName());
        return name.lastIndexOf('.') <= 0
                ? ""
                : name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    }

    /** A file's name without its extension. */
    public static String stem(Path file) {
        String name = String.valueOf(file.getFileName());
        return name.lastIndexOf('.') <= 0 ? name : name.substring(0, name.lastIndexOf('.'));
    }

    /**
     * Returns {@code wanted} if no such file exists, and otherwise the first free path with -2, -3 and so on before the
     * extension.
     */
    public static Path unused(Path wanted) {
        return unused(wanted, path -> false);
    }

    /**
     * Returns {@code wanted}, or the first numbered variant of it, that neither exists nor matches {@code reserved}.
     */
    public static Path unused(Path wanted, Predicate<Path> reserved) {
        String stem = stem(wanted);
        String rest = String.valueOf(wanted.getFileName()).substring(stem.length());
        Path free = wanted;
        for (int number = 2; Files.exists(free) || reserved.test(free); number++) {
            free = wanted.resolveSibling(stem + "-" + number + rest);
        }
        return free;
    }

    /**
     * Renames a damaged file so that it will not be overwritten. Returns a sentence on the outcome, to append to an
     * error message.
     */
    public static String moveDamagedAside(Path file) {
        try {
            return "\nIt is kept as " + Files.move(file, damagedName(file)).getFileName() + ".";
        } catch (IOException e) {
            return "\nIt could not be moved aside: " + reason(e);
        }
    }

    /** Returns an unused path, beside {@code file}, for a backup of its damaged content. */
    public static Path damagedName(Path file) {
        return unused(file.resolveSibling(file.getFileName() + ".damaged"));
    }

    /** Converts any text to a file name that is valid on every system, using only a to z, digits and hyphens. */
    public static String safeName(String text) {
        String name = Spelling.fold(text.substring(0, Math.min(LONGEST_NAME, text.length())))
                .replaceAll("[^a-z0-9]+", "-")
                .replaceAll("^-|-$", "");
        return name.isEmpty() || RESERVED_ON_WINDOWS.matcher(name).matches()
                ? (name + "-fractal").replaceAll("^-", "")
                : name;
    }

    /**
     * Returns the files in {@code folder} with the given extension, sorted by name. A missing folder gives an empty
     * list.
     */
    public static List<Path> list(Path folder, String extension) throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> extension(file).equals(extension))
                    .sorted()
                    .toList();
        }
    }
}
