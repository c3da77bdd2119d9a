package fernery.importer;

import fernery.importer.format.ImportFormat;
import fernery.importer.format.ImportKind;
import fernery.importer.format.Report;
import fernery.importer.format.TextSource;
import fernery.library.Entry;
import fernery.library.Library;
import fernery.library.PresetReader;
import fernery.library.ReadResult;
import fernery.library.ReelReader;
import fernery.morph.TransitionFamily;
import fernery.reel.Reel;
import java.nio.file.Path;
import java.util.Set;
import java.util.regex.Pattern;

/** One of Fernery's own presets or reels, as text. */
record PresetFormat(Library library) implements ImportFormat {
    private static final Pattern KEY = Pattern.compile("(?im)^\\h*+(?:[\"']?family[\"']?\\h*+=|\\[figure])");

    private static final Pattern CLIP = Pattern.compile("(?im)^\\h*+\\[\\[\\h*+clip\\h*+]]");

    @Override
    public String name() {
        return "a preset";
    }

    @Override
    public Set<ImportKind> kinds() {
        return Set.of(ImportKind.values());
    }

    @Override
    public Score score(TextSource source) {
        return Score.SIGNATURE
                .when(source.headHas(KEY) || source.headHas(CLIP))
                .or(Score.EXTENSION.when(source.hasExtension("toml")));
    }

    @Override
    public void read(TextSource source, Report report) {
        if (source.hasExtension("toml")) {
            open(source.file().orElseThrow(), report);
            return;
        }
        if (ReelReader.isReel(source.text())) {
            ReelReader reader = library.reelReader(
                    source.file().map(Path::toAbsolutePath).map(Path::getParent).orElse(Path.of("")));
            report.add(reader.read(source.place(), source.name("reel"), source.text()));
            reader.notices().forEach(report::notice);
            return;
        }
        ReadResult read =
                new PresetReader(library.searchPath()).read(source.place(), source.name("preset"), source.text());
        if (TransitionFamily.holds(read.preset())) {
            report.add(Reel.around(read.preset()));
        } else {
            report.add(read.preset());
        }
        read.notices().forEach(report::notice);
    }

    /** Reads a preset's own file, or a PNG that carries one. */
    void open(Path file, Report report) {
        Entry entry = library.open(file);
        entry.reel().ifPresentOrElse(report::add, () -> report.add(entry.preset()));
        entry.notices().forEach(report::notice);
    }
}
