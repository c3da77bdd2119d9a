package fernery.importer.palette;

import fernery.importer.format.Gradient;
import fernery.importer.format.ImportFormat;
import fernery.importer.format.ImportKind;
import fernery.importer.format.Report;
import fernery.importer.format.TextSource;
import fernery.importer.format.Token;
import fernery.importer.format.Tokens;
import fernery.importer.location.KallesKeys;
import fernery.library.PaletteFile;
import fernery.text.InputException;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A palette of Kalles Fraktaler: a {@code .kfp} file, or the colours of a location. */
public final class KallesPalette implements ImportFormat {
    private static final Pattern COLORS = Pattern.compile("(?m)^Colors: *+[0-9]++,[0-9]++,[0-9]");

    /** Matches the keys of a location, which Kalles Fraktaler saves in a palette but does not read from one. */
    private static final Predicate<Token> LOCATION = Token.named(
            "\\w*HybridFormula|Re|Im|Zoom|Iterations|Power|FractalType|Rotate\\w*|Ratio|Stretch\\w+|ImagPointsUp|real|imag|Seed[RI]|FactorA[RI]|Period|Version");

    @Override
    public String name() {
        return "a Kalles Fraktaler palette";
    }

    @Override
    public Set<ImportKind> kinds() {
        return Set.of(ImportKind.PALETTE);
    }

    @Override
    public Score score(TextSource source) {
        return Score.SIGNATURE
                .when(source.hasExtension("kfp") && source.headHas(COLORS))
                .or(Score.EXTENSION.when(source.hasExtension("kfp")))
                .or(Score.LAYOUT.when(source.headHas(COLORS)));
    }

    @Override
    public void read(TextSource source, Report report) {
        Tokens keys = new KallesKeys(source, report).keys;
        Token list = keys.take("Colors").orElseThrow(() -> new InputException("it has no Colors line"));
        List<Double> channels = list.numbersBetween(',');
        if (channels.isEmpty()
                || channels.size() % 3 != 0
                || channels.stream().anyMatch(value -> value < 0 || value > 255)) {
            throw list.fault("must be three numbers from 0 to 255 for each colour");
        }
        // Each colour is listed as blue, green, red.
        List<Integer> colors = IntStream.range(0, channels.size() / 3)
                .mapToObj(i ->
                        Gradient.color(List.of(channels.get(3 * i + 2), channels.get(3 * i + 1), channels.get(3 * i))))
                .toList();
        if (keys.unused().stream().anyMatch(KallesKeys.COLORING)) {
            report.notice("its colours are imported, but not how it spreads and shades them");
        }
        keys.ignore(List.of(LOCATION, KallesKeys.COLORING, Token.neutral("Slopes", "0")));
        report.add(PaletteFile.sampled(source.name("palette"), colors, report::notice));
    }
}
