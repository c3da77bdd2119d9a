package fernery.importer.prose;

import fernery.importer.format.ImportFormat;
import fernery.importer.format.ImportKind;
import fernery.importer.format.Report;
import fernery.importer.format.TextSource;
import fernery.text.InputException;
import java.util.Set;
import java.util.regex.Pattern;

/** An L-system in free text with parameters, context or turns in three dimensions, which needs the plant family. */
public final class PlantProse implements ImportFormat {
    private static final Pattern AXIOM = Pattern.compile("(?iu)(?:axiom|ω) ?:");

    @Override
    public String name() {
        return "a plant";
    }

    @Override
    public Set<ImportKind> kinds() {
        return Set.of(ImportKind.PLANT);
    }

    @Override
    public Score score(TextSource source) {
        String head = source.head();
        if (!InputException.attempt(() -> new PlantLines(head).isPlant()).orElse(false)) {
            return Score.NONE;
        }
        // Formulas and tables have similar punctuation, so without an axiom they are the better guess.
        return Score.LAYOUT
                .when(source.headHas(AXIOM) || LSystemText.score(head) == Score.LAYOUT)
                .or(Score.TRACE.when(head.contains("F")));
    }

    @Override
    public void read(TextSource source, Report report) {
        PlantText.read(source, report);
    }
}
