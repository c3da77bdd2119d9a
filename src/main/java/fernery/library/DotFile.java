package fernery.library;

import fernery.family.points.Points;
import fernery.io.Disk;
import fernery.model.DotSet;
import fernery.model.Preset;
import fernery.text.InputException;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/**
 * Reads and writes {@code .dots} files, which hold imported points. A file is an eight-byte signature followed by
 * big-endian doubles: every x, then every y.
 */
public final class DotFile {
    static final String EXTENSION = ".dots";

    private static final ByteBuffer SIGNATURE =
            StandardCharsets.US_ASCII.encode("FERNDOT1").asReadOnlyBuffer();

    private DotFile() {}

    static DotSet read(Path file) {
        try {
            ByteBuffer all = map(file);
            int header = SIGNATURE.limit();
            if (all.limit() % (2 * Double.BYTES) != header
                    || !all.slice(0, header).equals(SIGNATURE)) {
                throw new InputException(file + " is damaged; import the points again");
            }
            return new DotSet(Disk.stem(file), all.slice(header, all.limit() - header));
        } catch (IOException e) {
            throw new InputException(file + " cannot be read: " + Disk.reason(e));
        }
    }

    /** Memory-maps a file, so that its bytes take no room on the heap. */
    private static ByteBuffer map(Path file) throws IOException {
        try (FileChannel channel = FileChannel.open(file)) {
            return channel.map(FileChannel.MapMode.READ_ONLY, 0, Math.min(Integer.MAX_VALUE, channel.size()));
        }
    }

    /** Returns the name of the file that holds a preset's points, if it has any. */
    public static Optional<String> nameOf(Preset preset) {
        return preset.settings().find(Points.DOTS).map(dots -> dots + EXTENSION);
    }

    /** Writes the points that a preset refers to into {@code folder}, unless it has none or they are already there. */
    public static void writeIfAbsent(Preset preset, Path folder) throws IOException {
        Optional<DotSet> wanted = preset.settings().find(Points.DOTS);
        if (wanted.isEmpty() || Files.exists(folder.resolve(wanted.get() + EXTENSION))) {
            return;
        }
        DotSet dots = wanted.get();
        Disk.write(folder.resolve(dots + EXTENSION), out -> {
            DataOutputStream data = new DataOutputStream(out);
            data.writeLong(SIGNATURE.getLong(0));
            for (int i = 0; i < 2 * dots.count(); i++) {
                data.writeDouble(i < dots.count() ? dots.x(i) : dots.y(i - dots.count()));
            }
        });
    }
}
