package fernery.library;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * An index of the bundled presets' and reels' summaries. The build writes it as a tab-separated file, since parsing every preset
 * takes a second or two.
 */
public final class BundledIndex {
    private static final String RESOURCE = "presets/index.tsv";

    private BundledIndex() {}

    /** Writes the index. The build runs this with the folder of compiled classes as the only argument. */
    public static void main(String[] arguments) throws IOException {
        Files.write(
                Path.of(arguments[0], RESOURCE),
                Stream.concat(BundledPresets.all().stream(), BundledReels.all().stream())
                        .map(Summary::of)
                        .map(BundledIndex::row)
                        .toList());
    }

    private static String row(Summary summary) {
        return String.join(
                "\t",
                summary.id(),
                summary.name(),
                summary.family(),
                String.join(",", summary.tags()),
                String.join(",", summary.animations()),
                summary.words());
    }

    public static List<Summary> summaries() {
        try (InputStream in = BundledIndex.class.getResourceAsStream("/" + RESOURCE)) {
            String table = new String(Objects.requireNonNull(in, RESOURCE).readAllBytes(), StandardCharsets.UTF_8);
            return table.lines().map(row -> summary(row.split("\t", -1))).toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Summary summary(String[] cells) {
        return new Summary(
                cells[0], Entry.Origin.BUNDLED, cells[1], cells[2], list(cells[3]), list(cells[4]), cells[5]);
    }

    private static List<String> list(String cell) {
        return cell.isEmpty() ? List.of() : List.of(cell.split(",", -1));
    }
}
