package fernery.importer;

import fernery.importer.flame.FlameFormat;
import fernery.importer.format.ImportFormat;
import fernery.importer.format.ImportFormat.Score;
import fernery.importer.format.ImportKind;
import fernery.importer.format.TextSource;
import fernery.importer.formula.FormulaFile;
import fernery.importer.ifs.ColumnOrder;
import fernery.importer.ifs.FractintIfs;
import fernery.importer.ifs.TableFormat;
import fernery.importer.location.FractintParameters;
import fernery.importer.location.KallesLocation;
import fernery.importer.location.TomlLocation;
import fernery.importer.lsystem.CpfgFormat;
import fernery.importer.lsystem.FractintLSystem;
import fernery.importer.lsystem.LPyFormat;
import fernery.importer.palette.HexPalette;
import fernery.importer.palette.KallesPalette;
import fernery.importer.palette.RowPalette;
import fernery.importer.palette.UgrGradients;
import fernery.importer.points.PointTable;
import fernery.importer.points.RDumpFormat;
import fernery.importer.prose.FormulaProse;
import fernery.importer.prose.LSystemProse;
import fernery.importer.prose.PlantProse;
import fernery.library.Library;
import fernery.text.InputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** Every format that Fernery knows, and the choice of one for a text. */
final class Formats {
    private final List<ImportFormat> all = new ArrayList<>();

    /**
     * Lists the formats. The order only settles equal scores, where a format with a definition comes before one that is
     * guessed at.
     *
     * @param kind what the user says that the text is, if anything
     */
    Formats(Library library, ColumnOrder columns, Optional<ImportKind> kind) {
        all.add(new PresetFormat(library));
        all.addAll(UnreadableFormat.ALL);
        all.addAll(List.of(
                new FlameFormat(),
                new UgrGradients(),
                new KallesPalette(),
                new RowPalette(),
                new TomlLocation(),
                new KallesLocation(),
                new FractintParameters(),
                new FormulaFile(),
                new RDumpFormat(),
                new LPyFormat(kind),
                new CpfgFormat(kind),
                new PlantProse(),
                new FractintLSystem(),
                new LSystemProse(),
                new FractintIfs(),
                new FormulaProse(kind.equals(Optional.of(ImportKind.NEWTON))),
                new PointTable(),
                new HexPalette(),
                new TableFormat(columns)));
    }

    /** Returns the format that fits the text best, if any fits at all. */
    Optional<ImportFormat> best(TextSource source) {
        return best(source, format -> true);
    }

    private Optional<ImportFormat> best(TextSource source, Predicate<ImportFormat> wanted) {
        Optional<ImportFormat> best = Optional.empty();
        Score highest = Score.NONE;
        for (int i = 0; i < all.size() && highest != Score.SIGNATURE; i++) {
            Score score = wanted.test(all.get(i)) ? all.get(i).score(source) : Score.NONE;
            if (score.compareTo(highest) > 0) {
                best = Optional.of(all.get(i));
                highest = score;
            }
        }
        return best;
    }

    /** Returns the format in which to read a text that the user says is of some kind. */
    ImportFormat forKind(TextSource source, ImportKind kind) {
        Optional<ImportFormat> fitting = best(source, format -> format.kinds().contains(kind));
        if (fitting.isPresent() && fitting.get().score(source).compareTo(Score.LAYOUT) >= 0) {
            return fitting.get();
        }
        // A text with another format's marker may hold a part of this kind, but a mere resemblance is not enough.
        Optional<ImportFormat> certain = best(source).filter(format -> format.score(source) == Score.SIGNATURE);
        if (certain.isPresent()) {
            throw new InputException("it is " + certain.get().name()
                    + (kind == ImportKind.PALETTE
                            ? ", with no colours in it"
                            : ", which cannot be read as " + kind.id()));
        }
        return fitting.orElseGet(() -> mostLenient(kind));
    }

    /** Returns the format that makes the most of a text of some kind, or says best what it lacks. */
    private ImportFormat mostLenient(ImportKind kind) {
        Class<? extends ImportFormat> type = switch (kind) {
            case L_SYSTEM -> LSystemProse.class;
            case PLANT -> PlantProse.class;
            case IFS -> TableFormat.class;
            case FLAME -> FlameFormat.class;
            case COMPLEX, NEWTON -> FormulaProse.class;
            case POINTS -> PointTable.class;
            case PALETTE -> RowPalette.class;
        };
        return all.stream().filter(type::isInstance).findFirst().orElseThrow();
    }
}
