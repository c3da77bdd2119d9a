package fernery.importer.lsystem;

import fernery.importer.format.ImportFormat;
import fernery.importer.format.ImportKind;
import fernery.importer.format.Report;
import fernery.importer.format.TextSource;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * A model for L-Py, as far as it needs no Python beyond arithmetic, assignments and {@code if}.
 *
 * @param kind what the user says that the model is, if anything
 */
public record LPyFormat(Optional<ImportKind> kind) implements ImportFormat {
    private static final Pattern AXIOM = Pattern.compile("(?m)^Axiom *+:");
    private static final Pattern PRODUCTION = Pattern.compile("(?m)^production *+:");
    private static final Pattern MARKER = Pattern.compile("(?m)^(?:derivation length|endlsystem)|\\bn?produce ");
    private static final Pattern CPFG = Pattern.compile("(?im)^(?:lsystem *+:|#define )");

    @Override
    public String name() {
        return "an L-Py model";
    }

    @Override
    public Set<ImportKind> kinds() {
        return Set.of(ImportKind.L_SYSTEM, ImportKind.PLANT);
    }

    @Override
    public Score score(TextSource source) {
        boolean marked = source.headHas(AXIOM)
                && (source.hasExtension("lpy") || (source.headHas(PRODUCTION) && source.headHas(MARKER)));
        return Score.SIGNATURE
                .when(marked && !source.headHas(CPFG) && !CpfgFormat.isCPlusPlus(source))
                .or(Score.EXTENSION.when(source.hasExtension("lpy")));
    }

    @Override
    public void read(TextSource source, Report report) {
        PlantDraft draft = new LPyReader(report).read(ModelBuilder.withLongArrows(source.text()));
        report.add(FlatModel.preset(draft, source.name("plant"), kind, report));
    }
}
