package fernery.importer.formula;

import fernery.importer.format.FractintEntry;
import fernery.importer.format.ImportFormat;
import fernery.importer.format.ImportKind;
import fernery.importer.format.Report;
import fernery.importer.format.TextSource;
import java.util.Set;
import java.util.regex.Pattern;

/** A Fractint {@code .frm} file, in which each entry is a formula. */
public final class FormulaFile implements ImportFormat {
    private static final Pattern USES_PIXEL = Pattern.compile("(?i)\\b\\w{1,20}+\\h*+=[^\\n;]{0,200}\\bpixel\\b");

    @Override
    public String name() {
        return "a Fractint formula file";
    }

    @Override
    public Set<ImportKind> kinds() {
        return Set.of(ImportKind.COMPLEX);
    }

    @Override
    public Score score(TextSource source) {
        return Score.SIGNATURE
                .when(FractintEntry.occursIn(source, "frm") && source.headHas(USES_PIXEL))
                .or(Score.EXTENSION.when(source.hasExtension("frm")));
    }

    @Override
    public void read(TextSource source, Report report) {
        FractintEntry.each(
                FractintEntry.split(source, report),
                report,
                (entry, own) -> own.add(
                        FormulaPresets.framed(FractintFormula.preset(entry.joinedLines(), FormulaInputs.NONE, own))
                                .with(entry.metadata().named(entry.name().replaceFirst("^frm:", "")))
                                .checked()));
    }
}
