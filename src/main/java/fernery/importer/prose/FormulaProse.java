package fernery.importer.prose;

import fernery.importer.format.ImportFormat;
import fernery.importer.format.ImportKind;
import fernery.importer.format.Report;
import fernery.importer.format.TextSource;
import java.util.Set;

/**
 * A formula in z, as books and web pages write it.
 *
 * @param newton whether the user says that it is an equation for Newton's method
 */
public record FormulaProse(boolean newton) implements ImportFormat {
    @Override
    public String name() {
        return "a formula";
    }

    @Override
    public Set<ImportKind> kinds() {
        return Set.of(ImportKind.COMPLEX, ImportKind.NEWTON);
    }

    @Override
    public Score score(TextSource source) {
        return Score.FRAGMENT.when(FormulaText.recognises(source.head()));
    }

    @Override
    public void read(TextSource source, Report report) {
        report.add(FormulaText.read(source, newton, report::notice));
    }
}
