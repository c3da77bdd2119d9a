package fernery.importer.ifs;

import fernery.family.Families;
import fernery.family.ifs.Ifs;
import fernery.geometry.Affine;
import fernery.importer.format.DefaultPalettes;
import fernery.importer.format.FractintEntry;
import fernery.importer.format.ImportFormat;
import fernery.importer.format.ImportKind;
import fernery.importer.format.Line;
import fernery.importer.format.Report;
import fernery.importer.format.TableCells;
import fernery.importer.format.TextSource;
import fernery.model.Metadata;
import fernery.model.Preset;
import fernery.model.Settings;
import fernery.model.Style;
import fernery.model.WeightedMap;
import fernery.text.InputException;
import fernery.text.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Converts an entry of a Fractint {@code .ifs} file, or any other list of map coefficients, to a preset. */
public final class FractintIfs implements ImportFormat {
    /** Matches a line, or the start of a body, that begins with three numbers. */
    private static final Pattern NUMBERS =
            Pattern.compile("(?m)(?:^|\\{)\\h*+(?:[-+−]?[0-9.][0-9.eE+-]*+[\\h,]++){2}[-+−]?[0-9.]");

    private static final int PER_MAP = 7;

    /** A generous allowance for the text of one map, in characters. It limits the size of an entry before parsing. */
    private static final int LONGEST_MAP = 400;

    @Override
    public String name() {
        return "a Fractint IFS file";
    }

    @Override
    public Set<ImportKind> kinds() {
        return Set.of(ImportKind.IFS, ImportKind.FLAME);
    }

    @Override
    public Score score(TextSource source) {
        return Score.LAYOUT.when(
                FractintEntry.occursIn(source, "ifs") && (source.hasExtension("ifs") || source.headHas(NUMBERS)));
    }

    @Override
    public void read(TextSource source, Report report) {
        FractintEntry.each(FractintEntry.split(source, report), report, FractintIfs::read);
    }

    private static void read(FractintEntry entry, Report report) {
        List<String> lines = entry.lines().stream().map(Line::text).toList();
        if (entry.qualifier().toUpperCase(Locale.ROOT).contains("3D")) {
            report.notice("skipped, because it is three-dimensional");
            return;
        }
        if (lines.stream().mapToLong(String::length).sum() > LONGEST_MAP * WeightedMap.MAX_MAPS) {
            throw new InputException("it is too long to be at most 1,000 maps");
        }
        double[] numbers = lines.stream()
                .flatMap(line ->
                        Arrays.stream(hasDecimalCommas(line) ? line.split("\\h+", -1) : line.split("[\\h,]+", -1)))
                .filter(word -> !word.isEmpty())
                .mapToDouble(TableCells::number)
                .toArray();
        if (numbers.length == 0 || numbers.length % PER_MAP != 0) {
            throw new InputException("it has " + numbers.length + " numbers, but each map takes seven");
        }
        List<double[]> rows = IntStream.range(0, numbers.length / PER_MAP)
                .mapToObj(map -> Arrays.copyOfRange(numbers, PER_MAP * map, PER_MAP * (map + 1)))
                .toList();
        report.add(preset(entry.metadata(), rows, report::notice));
    }

    /** Returns whether the line is seven space-separated numbers, in which case any commas are decimal commas. */
    private static boolean hasDecimalCommas(String line) {
        String[] words = line.split("\\h+", -1);
        return words.length == PER_MAP
                && Arrays.stream(words)
                        .allMatch(word ->
                                !word.endsWith(",") && Numbers.parse(word).isPresent());
    }

    /** Builds an IFS preset from rows of a, b, c, d, e, f and an optional weight. */
    static Preset preset(Metadata metadata, List<double[]> rows, Consumer<String> notices) {
        List<WeightedMap> maps = new ArrayList<>();
        for (double[] row : rows) {
            if (row.length == PER_MAP && row[6] < 0) {
                notices.accept("the negative weight of map " + (maps.size() + 1) + " was taken as 0");
            }
            OptionalDouble weight =
                    row.length == PER_MAP ? OptionalDouble.of(Math.max(0, row[6])) : OptionalDouble.empty();
            maps.add(WeightedMap.of(new Affine(row[0], row[1], row[2], row[3], row[4], row[5]), weight));
        }
        Settings settings = Settings.NONE
                .with(Ifs.MAPS, maps)
                .with(Ifs.COLOR_BY, "density")
                .with(Style.PALETTE, DefaultPalettes.palette(metadata.name()));
        return new Preset(metadata, Families.named("ifs"), settings, List.of()).checked();
    }
}
