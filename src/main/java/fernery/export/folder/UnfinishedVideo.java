package fernery.export.folder;

import fernery.concurrent.Progress;
import fernery.export.frames.Recording;
import fernery.io.Disk;
import fernery.text.InputException;
import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The folder beside a video, such as {@code dive.mp4.unfinished}, that holds the work on it until it is complete. Each
 * recording that was begun under that name has a subfolder with its {@link Manifest}, so starting one with the wrong
 * options loses nothing. One process at a time holds the folder's lock.
 */
public final class UnfinishedVideo implements Closeable {
    /** The ending of the files that are worth keeping after an interruption. */
    public static final String KEPT = ".done";

    private static final String SUFFIX = ".unfinished";
    private static final String LOCK = "fernery.lock";
    private static final Pattern SUBFOLDER = Pattern.compile("recording(-[0-9]+)?");

    /** A file name has at most 255 bytes, which must leave room for the suffix. */
    private static final int LONGEST_NAME = 240;

    private static final Comparator<Path> LATEST_FIRST =
            Comparator.comparingLong(folder -> -folder.toFile().lastModified());

    private final Path output;
    private final boolean resumable;
    private Optional<FileChannel> lock = Optional.empty();
    private Optional<Path> own = Optional.empty();

    /**
     * Prepares to write a video. If it is not {@code resumable}, it neither uses, leaves nor removes any earlier work.
     */
    public UnfinishedVideo(Path output, boolean resumable) {
        this.output = output;
        this.resumable = resumable;
    }

    public static Path folderOf(Path output) {
        String name = String.valueOf(output.getFileName());
        boolean fits = name.getBytes(StandardCharsets.UTF_8).length <= LONGEST_NAME;
        return output.resolveSibling(
                (fits ? name : Disk.safeName(name) + "-" + Integer.toHexString(name.hashCode())) + SUFFIX);
    }

    /** Returns the video that a folder holds unfinished, or empty if it is any other folder. */
    public static Optional<Path> videoOf(Path folder) {
        Path place = folder.toAbsolutePath().normalize();
        String name = String.valueOf(place.getFileName());
        return name.endsWith(SUFFIX) && Files.exists(place.resolve(LOCK))
                ? Optional.of(place.resolveSibling(name.substring(0, name.length() - SUFFIX.length())))
                : Optional.ofNullable(place.getParent())
                        .filter(parent -> SUBFOLDER.matcher(name).matches())
                        .flatMap(UnfinishedVideo::videoOf);
    }

    /** Returns the unfinished videos in a folder, with the one that was last worked on first. */
    public static List<Path> allIn(Path folder) {
        File[] folders = Objects.requireNonNullElse(
                folder.toFile().listFiles((parent, name) -> name.endsWith(SUFFIX)), new File[0]);
        return Stream.of(folders)
                .flatMap(own -> videoOf(own.toPath()).flatMap(UnfinishedVideo::latest).stream())
                .sorted(LATEST_FIRST)
                .flatMap(subfolder -> videoOf(subfolder).stream())
                .toList();
    }

    /** Returns the subfolder of the recording that was last worked on, if any has work to go on from. */
    public static Optional<Path> latest(Path output) {
        return begun(output).stream().filter(UnfinishedVideo::holdsWork).min(LATEST_FIRST);
    }

    /** Returns the subfolders of the recordings that were begun for a video. */
    public static List<Path> begun(Path output) {
        File[] subfolders = folderOf(output)
                .toFile()
                .listFiles(file -> SUBFOLDER.matcher(file.getName()).matches()
                        && Files.isDirectory(file.toPath(), LinkOption.NOFOLLOW_LINKS));
        return subfolders == null
                ? List.of()
                : Stream.of(subfolders).map(File::toPath).sorted().toList();
    }

    /** Takes the lock, and returns the subfolder for a recording: the one in which it was begun, or else a new one. */
    public Path open(Recording recording, Progress progress) throws IOException {
        acquireLock(Files.createDirectories(folderOf(output)));
        List<Path> earlier = resumable ? begun(output) : List.of();
        own = earlier.stream()
                .filter(folder -> InputException.attempt(() -> Manifest.read(folder)
                                .filter(stored -> stored.describes(recording)
                                        && stored.fps().equals(Optional.of(recording.fps())))
                                .isPresent())
                        .orElse(false))
                .findFirst();
        if (own.isEmpty()) {
            own = Optional.of(Files.createDirectory(Disk.unused(folderOf(output).resolve("recording"))));
            if (resumable) {
                Manifest.write(own.get(), recording);
            }
            if (earlier.stream().anyMatch(UnfinishedVideo::holdsWork)) {
                progress.notice("the unfinished " + output.getFileName()
                        + " was begun with other settings, so this recording starts from its first frame;"
                        + " the earlier work is kept until one of them is finished");
            }
        }
        return own.get();
    }

    private void acquireLock(Path folder) throws IOException {
        FileChannel channel =
                FileChannel.open(folder.resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        boolean free;
        try {
            free = channel.tryLock() != null;
        } catch (OverlappingFileLockException heldByThisProcess) {
            free = false;
        } catch (IOException fileSystemHasNoLocks) {
            free = true;
        }
        if (!free) {
            channel.close();
            throw new InputException(
                    output + " is already being recorded; wait for that to end, or choose another name");
        }
        lock = Optional.of(channel);
    }

    /** Removes what was kept for the video, which is now complete. */
    public void finish() throws IOException {
        Disk.deleteLeftovers(output);
        for (Path folder : resumable ? begun(output) : List.<Path>of()) {
            Disk.deleteFolder(folder);
        }
    }

    private static boolean holdsWork(Path folder) {
        String[] kept = folder.toFile().list((parent, name) -> name.endsWith(KEPT));
        return kept != null && kept.length > 0;
    }

    /** Gives up the lock, and removes the folder unless it holds work that another run can go on from. */
    @Override
    public void close() throws IOException {
        if (lock.isEmpty()) {
            return;
        }
        try {
            if (own.isPresent() && !(resumable && holdsWork(own.get()))) {
                Disk.deleteFolder(own.get());
            }
        } finally {
            lock.get().close();
        }
        if (begun(output).isEmpty()) {
            Files.deleteIfExists(folderOf(output).resolve(LOCK));
            // This fails, as it should, if the user has put anything in the folder.
            folderOf(output).toFile().delete();
        }
    }
}
