package fernery.importer.points;

import fernery.family.Families;
import fernery.family.points.Points;
import fernery.importer.format.DefaultPalettes;
import fernery.importer.format.TextSource;
import fernery.model.DotSet;
import fernery.model.Limits;
import fernery.model.Metadata;
import fernery.model.Preset;
import fernery.model.Settings;
import fernery.model.Style;
import fernery.text.InputException;
import fernery.text.Numbers;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.List;

/** Collects imported point coordinates in temporary files, so that a large point set takes no heap space. */
final class DotCollector implements Closeable {

    private static final double LARGEST = 1e100;

    private final FileChannel[] files = {temporary(".x"), temporary(".y")};
    private final DataOutputStream[] axes = {stream(files[0]), stream(files[1])};
    private final int[] counts = new int[2];

    DotCollector() throws IOException {}

    /**
     * Opens a temporary file with {@code DELETE_ON_CLOSE}. Windows refuses to delete a memory-mapped file, but with
     * this option it deletes the file itself once the mapping is released.
     */
    private static FileChannel temporary(String suffix) throws IOException {
        return FileChannel.open(
                Files.createTempFile("fernery", suffix),
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE);
    }

    private static DataOutputStream stream(FileChannel file) {
        return new DataOutputStream(new BufferedOutputStream(Channels.newOutputStream(file), 1 << 16));
    }

    static void requireAtMost(double points) {
        if (points > Limits.LISTED_SHAPES) {
            throw new InputException("about " + Numbers.count(points) + " points are past the limit of 20,000,000");
        }
    }

    /** Appends one coordinate: an x if {@code axis} is 0, or a y if it is 1. */
    void add(int axis, double value) throws IOException {
        requireAtMost(++counts[axis]);
        if (Math.abs(value) > LARGEST) {
            throw new InputException("a coordinate may be at most 1e100, not " + Numbers.rounded(value, 3));
        }
        axes[axis].writeDouble(value + 0.0);
    }

    Preset preset(TextSource source, String credit) throws IOException {
        if (counts[0] != counts[1] || counts[0] == 0) {
            throw new InputException(source.place() + ": it has " + Numbers.count(counts[0]) + " values of x and "
                    + Numbers.count(counts[1]) + " of y; they must pair up into at least one point");
        }
        axes[1].flush();
        Channels.newInputStream(files[1].position(0)).transferTo(axes[0]);
        axes[0].flush();
        String name = source.name("points");
        Settings settings = Settings.NONE
                .with(Points.DOTS, DotSet.of(files[0].map(FileChannel.MapMode.READ_ONLY, 0, files[0].size())))
                .with(Style.PALETTE, DefaultPalettes.palette(name));
        return new Preset(
                new Metadata(name, "", credit, List.of("imported")), Families.named("points"), settings, List.of());
    }

    @Override
    public void close() throws IOException {
        files[0].close();
        files[1].close();
    }
}
