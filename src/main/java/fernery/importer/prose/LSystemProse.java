package fernery.importer.prose;

import fernery.importer.format.ImportFormat;
import fernery.importer.format.ImportKind;
import fernery.importer.format.Report;
import fernery.importer.format.TextSource;
import java.util.Set;

/** A flat L-system in free text, as encyclopedias, web pages and programs give it. */
public final class LSystemProse implements ImportFormat {
    @Override
    public String name() {
        return "an L-system";
    }

    @Override
    public Set<ImportKind> kinds() {
        return Set.of(ImportKind.L_SYSTEM, ImportKind.PLANT);
    }

    @Override
    public Score score(TextSource source) {
        return LSystemText.score(source.head());
    }

    @Override
    public void read(TextSource source, Report report) {
        LSystemText.read(source, report);
    }
}
