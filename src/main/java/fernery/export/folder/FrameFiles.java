package fernery.export.folder;

import fernery.export.frames.Recording;
import fernery.export.png.BlurNote;
import fernery.io.Disk;
import fernery.library.PngLabel;
import fernery.library.PresetWriter;
import fernery.model.Preset;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Names the frame files in a recording's folder, and inspects them. Other processes may change them at any moment. */
record FrameFiles(Path folder, Recording recording) {

    static final Pattern FRAME = Pattern.compile("frame-([0-9]{5,6})\\.png");
    private static final Pattern UNFINISHED =
            Pattern.compile("\\." + FRAME + "\\.[0-9a-f]+" + Pattern.quote(Disk.TEMPORARY_SUFFIX));

    private static final byte[] PNG_START =
            ByteBuffer.allocate(Long.BYTES).putLong(PngLabel.SIGNATURE).array();

    /** The IEND chunk, which ends every complete PNG unless an editor has appended data of its own. */
    private static final byte[] PNG_END = HexFormat.of().parseHex("0000000049454e44ae426082");

    /** What is found at a frame's path. */
    enum Found {
        NOTHING,
        /** The expected frame of this recording. */
        FRAME,
        /** A frame of another recording. */
        OTHER,
        /** A truncated PNG, or an empty file. */
        TORN,
        /**
         * A complete PNG of the right size that Fernery did not write, presumably a frame edited in another program.
         */
        RETOUCHED,
        /** Any other file that Fernery did not write. */
        FOREIGN
    }

    Path file(int frame) {
        return folder.resolve(String.format(Locale.ROOT, "frame-%05d.png", frame));
    }

    /** Returns the files that are named like frames, each with its frame number. */
    Map<Path, Integer> frames() throws IOException {
        return numbered(FRAME);
    }

    /**
     * Returns the temporary files of frames, each with its frame number. They are either being written or were left by
     * a killed process.
     */
    Map<Path, Integer> unfinished() throws IOException {
        return numbered(UNFINISHED);
    }

    private Map<Path, Integer> numbered(Pattern name) throws IOException {
        Map<Path, Integer> found = new TreeMap<>();
        try (Stream<Path> files = Files.isDirectory(folder) ? Files.list(folder) : Stream.empty()) {
            files.forEach(file -> {
                Matcher number = name.matcher(file.getFileName().toString());
                if (number.matches() && !number.group(1).matches("0[0-9]{5}")) {
                    found.put(file, Integer.parseInt(number.group(1)));
                }
            });
        }
        return found;
    }

    Found at(int index) throws IOException {
        Path file = file(index);
        try {
            if (!Files.readAttributes(file, BasicFileAttributes.class).isRegularFile()) {
                return Found.FOREIGN;
            }
            Optional<PngLabel> label = PngLabel.read(file);
            if (isTorn(file)) {
                return Found.TORN;
            }
            if (label.isEmpty()) {
                return PngLabel.hasSize(file, recording.size()) ? Found.RETOUCHED : Found.FOREIGN;
            }
            return shows(label.get(), index) ? Found.FRAME : Found.OTHER;
        } catch (NoSuchFileException none) {
            return Found.NOTHING;
        }
    }

    /** Returns whether a PNG's embedded size and preset are those of the frame with this index. */
    private boolean shows(PngLabel label, int index) {
        return index < recording.frames()
                && label.size().equals(recording.size())
                && BlurNote.in(label.toml())
                        .equals(BlurNote.of(recording.sequence().blur(index)))
                && (holds(label, recording.frame(index)) || holds(label, recording.frameOfEarlierReleases(index)));
    }

    private static boolean holds(PngLabel label, Preset frame) {
        return StoredPreset.matches(label.toml(), PresetWriter.toml(frame), Optional.empty());
    }

    private static boolean isTorn(Path file) throws IOException {
        try (SeekableByteChannel channel = Files.newByteChannel(file)) {
            InputStream in = Channels.newInputStream(channel);
            byte[] start = in.readNBytes(PNG_START.length);
            channel.position(Math.max(0, channel.size() - PNG_END.length));
            return Arrays.equals(start, Arrays.copyOf(PNG_START, start.length))
                    && !Arrays.equals(in.readAllBytes(), PNG_END)
                    && !chunksReachTheEnd(channel, in);
        }
    }

    /**
     * Returns whether following the chunks leads to an IEND chunk. Each chunk starts with the length of its data, and
     * takes twelve bytes more than that.
     */
    private static boolean chunksReachTheEnd(SeekableByteChannel channel, InputStream in) throws IOException {
        long at = PNG_START.length;
        while (at + PNG_END.length <= channel.size()) {
            channel.position(at);
            byte[] chunk = in.readNBytes(PNG_END.length);
            int length = ByteBuffer.wrap(Arrays.copyOf(chunk, Integer.BYTES)).getInt();
            if (length <= 0) {
                return Arrays.equals(chunk, PNG_END);
            }
            at += (long) length + PNG_END.length;
        }
        return false;
    }
}
