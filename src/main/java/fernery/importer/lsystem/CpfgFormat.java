package fernery.importer.lsystem;

import fernery.importer.format.ImportFormat;
import fernery.importer.format.ImportKind;
import fernery.importer.format.LineException;
import fernery.importer.format.Report;
import fernery.importer.format.TextSource;
import fernery.text.Spelling;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A model for cpfg, the program of <i>The Algorithmic Beauty of Plants</i>.
 *
 * @param kind what the user says that the model is, if anything
 */
public record CpfgFormat(Optional<ImportKind> kind) implements ImportFormat {
    private static final Pattern MARKER = Pattern.compile("(?im)^\\h*+(?:lsystem\\h*+:\\h*+[0-9]|endlsystem\\b)");
    /** Matches what only lpfg has, whose models are C++ programs. */
    private static final Pattern C_PLUS_PLUS = Pattern.compile(
            "(?m)^\\h*+(?:#\\h*+include\\h*+<lpfg|module\\h[^\\n;]*+;\\h*+$|n?produce\\b[^\\n]*;\\h*+}\\h*+$)");

    @Override
    public String name() {
        return "a cpfg model";
    }

    @Override
    public Set<ImportKind> kinds() {
        return Set.of(ImportKind.L_SYSTEM, ImportKind.PLANT);
    }

    @Override
    public Score score(TextSource source) {
        return Score.SIGNATURE.when(source.headHas(MARKER) || isCPlusPlus(source));
    }

    static boolean isCPlusPlus(TextSource source) {
        return source.headHas(C_PLUS_PLUS) && !source.hasExtension("lpy");
    }

    @Override
    public void read(TextSource source, Report report) {
        String text = ModelBuilder.withLongArrows(source.text());
        Matcher code = C_PLUS_PLUS.matcher(text);
        if (code.find()) {
            throw new LineException(
                    (int) text.substring(0, code.end()).lines().count(),
                    "it is an lpfg model, which needs C++ that Fernery does not run: "
                            + Spelling.quote(code.group().strip()));
        }
        report.add(FlatModel.preset(new CpfgReader(report).read(text), source.name("plant"), kind, report));
    }
}
