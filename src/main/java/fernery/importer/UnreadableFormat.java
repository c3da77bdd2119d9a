package fernery.importer;

import fernery.importer.format.ImportFormat;
import fernery.importer.format.ImportKind;
import fernery.importer.format.Report;
import fernery.importer.format.TextSource;
import fernery.io.Disk;
import fernery.text.InputException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * A format that Fernery knows but cannot read. It is refused by its name, so that it never gets another format's error.
 *
 * @param signature matches a marker that only this format has, if it is text and has one
 * @param advice what the user can do instead, or empty
 */
record UnreadableFormat(String name, List<String> extensions, Optional<Pattern> signature, String advice)
        implements ImportFormat {
    private static final String AS_PALETTE = "save it as a .gpl palette";

    static final List<UnreadableFormat> ALL = List.of(
            of("an Ultra Fractal parameter set", "upr ufr", "^fractal:\\s++title=|^::[\\w+/]{40}", ""),
            of(
                    "an Ultra Fractal formula",
                    "ufm ucl uxf ulb",
                    "^\\h*+loop:[^}]{0,5000}?^\\h*+bailout:",
                    "paste only its formula in z"),
            of("a XaoS position", "xpf xaf", "^\\(initstate\\)", ""),
            of("a Gnofract 4D fractal", "fct", "^gnofract4d parameter file", ""),
            of("a Fractal Zoomer file", "fzs", "", "save the location as .kfr"),
            of("a Kalles Fraktaler map or settings file", "kfb kfs", "", "save the location as .kfr"),
            of("a Chaotica world", "chaos", "^<IFS name=", "export it as a .flame file"),
            of("a Mandelbulber scene", "fract", "^# Mandelbulber settings file", ""),
            of("a Mandelbulb 3D scene", "m3p m3i", "^Mandelbulb3Dv[0-9]++\\{", ""),
            of("a Context Free design", "cfdg", "^startshape\\h", ""),
            of("a Structure Synth script", "es", "^set maxdepth [0-9]", ""),
            of("a GIMP gradient", "ggr", "\\AGIMP Gradient", AS_PALETTE),
            of("an Adobe colour file", "aco ase grd act", "", AS_PALETTE),
            of("a spreadsheet", "xls xlsx ods", "", "save it as CSV, or paste its cells"),
            of("a picture without a preset", "jpg jpeg gif bmp webp tif tiff svg", "", ""),
            of("a document", "pdf doc docx odt", "", "paste the part that holds the figure"),
            of("an archive", "zip gz 7z rar", "", "unpack it first"));

    private static UnreadableFormat of(String name, String extensions, String signature, String advice) {
        return new UnreadableFormat(
                name,
                List.of(extensions.split(" ", -1)),
                Optional.of(signature)
                        .filter(regex -> !regex.isEmpty())
                        .map(regex -> Pattern.compile(regex, Pattern.MULTILINE)),
                advice);
    }

    @Override
    public Set<ImportKind> kinds() {
        return Set.of();
    }

    /** Scores its extension low, since a text that is laid out in a readable format may have been given any name. */
    @Override
    public Score score(TextSource source) {
        return Score.SIGNATURE
                .when(signature.filter(source::headHas).isPresent())
                .or(Score.FRAGMENT.when(source.file().filter(this::isNamedBy).isPresent()));
    }

    boolean isNamedBy(Path file) {
        return extensions.contains(Disk.extension(file));
    }

    @Override
    public void read(TextSource source, Report report) {
        throw refusal();
    }

    InputException refusal() {
        return new InputException(
                "it is " + name + ", which Fernery cannot read" + (advice.isEmpty() ? "" : "; " + advice));
    }
}
