package fernery.importer.palette;

import fernery.importer.format.ImportFormat;
import fernery.importer.format.ImportKind;
import fernery.importer.format.Report;
import fernery.importer.format.TextSource;
import fernery.library.PaletteFile;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** A palette with one colour on each line as red, green and blue, from GIMP, Fractint or Paint Shop Pro. */
public final class RowPalette implements ImportFormat {
    private static final Pattern HEADER = Pattern.compile("(?i)\\A\\s*+(?:GIMP Palette|JASC-PAL)");
    private static final Pattern ROW =
            Pattern.compile("\\s*+(?:[0-9]{1,3}\\h++){2}[0-9]{1,3}(?:\\h++[^0-9.\\s-].*)?\\h*");

    @Override
    public String name() {
        return "a palette";
    }

    @Override
    public Set<ImportKind> kinds() {
        return Set.of(ImportKind.PALETTE);
    }

    @Override
    public Score score(TextSource source) {
        List<String> first =
                source.head().lines().filter(line -> !line.isBlank()).limit(3).toList();
        return Score.SIGNATURE
                .when(source.headHas(HEADER))
                .or(Score.EXTENSION.when(source.hasExtension("map", "gpl")))
                .or(Score.LAYOUT.when(!first.isEmpty() && first.stream().allMatch(ROW.asMatchPredicate())));
    }

    @Override
    public void read(TextSource source, Report report) {
        report.add(PaletteFile.parse(source.place(), source.name("palette"), source.text(), report::notice));
    }
}
