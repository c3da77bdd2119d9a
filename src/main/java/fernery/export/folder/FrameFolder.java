package fernery.export.folder;

import fernery.concurrent.Cancellation;
import fernery.concurrent.Progress;
import fernery.export.folder.FrameFiles.Found;
import fernery.export.frames.FramePipeline;
import fernery.export.frames.Recording;
import fernery.io.Disk;
import fernery.text.InputException;
import fernery.text.Numbers;
import fernery.text.Spelling;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * A recording stored as a folder of PNG frames. A {@link Manifest} identifies the recording, and each frame embeds its
 * own preset. Any number of processes can therefore fill the folder, concurrently or in turn, without communicating.
 */
public record FrameFolder(Path folder, Recording recording) {

    /** A range of frame numbers, inclusive at both ends. */
    public record Range(int first, int last) {
        boolean holds(int frame) {
            return frame >= first && frame <= last;
        }
    }

    public Range all() {
        return new Range(0, recording.frames() - 1);
    }

    /**
     * Renders the frames in a range that are missing from the folder.
     *
     * @param force whether to replace the frames of a different recording, instead of throwing
     */
    public void fill(Range range, boolean force, Progress progress) throws IOException {
        if (range.first() > range.last() || !all().holds(range.first()) || !all().holds(range.last())) {
            throw new InputException("--range must lie within 0-" + all().last() + ", first frame first");
        }
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw new InputException(folder + ": this is a file, but frames need a folder");
        }
        FramePipeline pipeline = FramePipeline.rendering(recording);
        int[] missing = claim(range, force, progress);
        recording.warnOfSilence("frames have no sound; joining them into a video adds it", progress);
        int kept = range.last() - range.first() + 1 - missing.length;
        if (kept > 0) {
            progress.notice("kept the " + Numbers.count(kept) + (kept == 1 ? " frame that was" : " frames that were")
                    + " already there");
        }

        new FrameWriter(files(), pipeline).write(missing, progress);
        // Delete leftover temporary files only once every frame in the range exists. One may belong to another running
        // process, which by then does not need it.
        files().unfinished().forEach((file, index) -> {
            if (range.holds(index)) {
                file.toFile().delete();
            }
        });
    }

    /**
     * Throws an {@link InputException} if any frame is missing, truncated or from another recording. A file that
     * Fernery did not write is assumed to be a retouched frame.
     */
    public void requireComplete() throws IOException {
        List<Integer> missing = new ArrayList<>();
        for (int index = 0; index < recording.frames(); index++) {
            Cancellation.check();
            if (!Set.of(Found.FRAME, Found.RETOUCHED, Found.FOREIGN).contains(files().at(index))) {
                missing.add(index);
            }
        }
        if (!missing.isEmpty()) {
            throw new InputException(
                    folder + ": " + Numbers.count(missing.size()) + " of its " + Numbers.count(recording.frames())
                            + " frames " + (missing.size() == 1 ? "is" : "are") + " missing or cut short, from "
                            + file(missing.get(0)).getFileName()
                            + "; \"fernery record\" with the folder alone finishes it");
        }
    }

    /** Returns how many files in a folder are named like frames, or 0 if it cannot be listed. */
    public static int count(Path folder) {
        String[] frames = folder.toFile()
                .list((parent, name) -> FrameFiles.FRAME.matcher(name).matches());
        return frames == null ? 0 : frames.length;
    }

    private FrameFiles files() {
        return new FrameFiles(folder, recording);
    }

    Path file(int frame) {
        return files().file(frame);
    }

    /**
     * Prepares the folder for this recording by writing the manifest and deleting stale frames, and returns the numbers
     * of the frames to render. If the folder is rejected, nothing in it has been changed.
     */
    private int[] claim(Range range, boolean force, Progress progress) throws IOException {
        // List the frames before reading the manifest. A process writes the manifest before any frame, so no listed
        // frame can seem to lack one.
        Collection<Integer> numbers = files().frames().values();
        Optional<Manifest> earlier = Manifest.read(folder);
        boolean same = earlier.isPresent() && earlier.get().describes(recording);
        if (earlier.isPresent() && !same && !force) {
            throw new InputException(
                    folder + " holds a different recording; use --force to replace it, or choose another folder");
        }
        BitSet present = new BitSet();
        List<Integer> stale = new ArrayList<>();
        List<String> retouched = new ArrayList<>();
        for (int index : numbers) {
            // Leave other ranges to the processes that write them. Surplus frames from an earlier, longer recording are
            // in nobody's range, so handle them here.
            boolean orphan =
                    !all().holds(index) && index < earlier.map(Manifest::frames).orElse(0);
            Found found = range.holds(index) || orphan ? files().at(index) : Found.NOTHING;
            if (found == Found.FRAME) {
                present.set(index);
            } else if (found == Found.RETOUCHED && same) {
                present.set(index);
                retouched.add(String.valueOf(file(index).getFileName()));
            } else if (isReplaceable(found, earlier.isPresent(), force)) {
                stale.add(index);
            } else if (found != Found.NOTHING && !orphan) {
                throw new InputException(file(index)
                        + " is in the way, and is not a frame of this recording; move it, or use another folder");
            }
        }
        if (!same) {
            Manifest.write(folder, recording);
        } else {
            earlier.orElseThrow().refresh(recording);
        }
        noteRetouched(retouched, progress);
        clear(stale);
        return IntStream.rangeClosed(range.first(), range.last())
                .filter(index -> !present.get(index))
                .toArray();
    }

    private static void noteRetouched(List<String> names, Progress progress) {
        if (!names.isEmpty()) {
            progress.notice("kept as retouched what another program wrote: " + Spelling.listed(names, 3));
        }
    }

    /** Deletes stale frames, checking each again first because another process may have rewritten it meanwhile. */
    private void clear(List<Integer> stale) throws IOException {
        for (int index : stale) {
            if (files().at(index) != Found.FRAME) {
                Disk.deleteIfWritable(file(index));
            }
        }
    }

    private static boolean isReplaceable(Found found, boolean hasManifest, boolean force) {
        return (found == Found.OTHER || found == Found.TORN) && (hasManifest || force);
    }
}
