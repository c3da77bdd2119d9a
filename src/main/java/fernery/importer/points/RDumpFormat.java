package fernery.importer.points;

import fernery.importer.format.ImportFormat;
import fernery.importer.format.ImportKind;
import fernery.importer.format.Report;
import fernery.importer.format.TextSource;
import java.io.IOException;
import java.util.Set;
import java.util.regex.Pattern;

/** Points as the vectors X and Y in the output of R's {@code dump}. */
public final class RDumpFormat implements ImportFormat {
    private static final Pattern START = Pattern.compile("(?im)^\\h*+[\"`]?[xy][\"`]?\\h*+<-");

    @Override
    public String name() {
        return "an R dump";
    }

    @Override
    public Set<ImportKind> kinds() {
        return Set.of(ImportKind.POINTS);
    }

    @Override
    public Score score(TextSource source) {
        return Score.SIGNATURE.when(source.headHas(START)).or(Score.EXTENSION.when(source.hasExtension("dmp")));
    }

    @Override
    public void read(TextSource source, Report report) throws IOException {
        report.add(RDump.read(source));
    }
}
