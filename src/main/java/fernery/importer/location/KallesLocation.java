package fernery.importer.location;

import fernery.family.complex.ComplexPlane;
import fernery.formula.Complex;
import fernery.importer.format.ImportFormat;
import fernery.importer.format.ImportKind;
import fernery.importer.format.LineException;
import fernery.importer.format.Report;
import fernery.importer.format.TextSource;
import fernery.importer.format.Token;
import fernery.importer.format.Tokens;
import fernery.model.Metadata;
import fernery.model.Preset;
import fernery.model.Shading;
import fernery.model.View;
import fernery.model.Viewport;
import fernery.text.Decimal;
import fernery.text.InputException;
import fernery.text.Numbers;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Reads and writes a location in the {@code .kfr} format of Kalles Fraktaler, which web pages also quote. */
public final class KallesLocation implements ImportFormat {
    private static final Pattern REAL_PART = Pattern.compile("(?i)(?<!\\S)Re(?:al)?+\\h*+[:=]\\h*+[-+−]?\\.?[0-9]");
    private static final Pattern OTHER_PART = Pattern.compile("(?i)(?<!\\S)(?:Im|Imag|Imaginary|Zoom)\\h*+[:=]");

    /** Matches the keys that show a text to come from Kalles Fraktaler itself. */
    private static final Predicate<Token> OWN_KEY = KallesKeys.COLORING.or(
            Token.named("ImagPointsUp|FractalType|Power|Colors|Rotate(?:Angle)?|Ratio|Stretch\\w+|Slopes|Seed[RI]"));

    private static final List<Predicate<Token>> HARMLESS = List.of(
            // Only formulas that Fernery lacks have the factor, and real and imag weight only the test for escape.
            Token.named("Version|Period|FactorA[RI]|StretchAngle|HybridFormula"),
            Token.neutral("real|imag", "1"),
            Token.neutral("MultiColors", ""));

    @Override
    public String name() {
        return "a location";
    }

    @Override
    public Set<ImportKind> kinds() {
        return Set.of(ImportKind.COMPLEX);
    }

    @Override
    public Score score(TextSource source) {
        return Score.SIGNATURE
                .when(source.headHas(REAL_PART) && source.headHas(OTHER_PART))
                .or(Score.EXTENSION.when(source.hasExtension("kfr")));
    }

    /**
     * Returns the viewport's centre, zoom and rotation, and the iteration limit, as the text of a {@code .kfr} file.
     */
    public static String text(Viewport viewport, double iterations) {
        View view = viewport.view();
        Decimal height = view.exactWidth()
                .times((double) viewport.size().height() / viewport.size().width());
        return "Re: " + view.exactCenter().x().exact().toPlainString()
                + "\nIm: " + view.exactCenter().y().exact().toPlainString()
                + "\nZoom: " + Decimal.of(Location.HEIGHT.exact().divide(height.exact(), new MathContext(15)))
                + "\nIterations: " + Numbers.exact(Math.ceil(iterations))
                + "\nRotateAngle: " + Numbers.exact(view.rotation())
                + "\nImagPointsUp: 1\n";
    }

    @Override
    public void read(TextSource source, Report report) {
        KallesKeys text = new KallesKeys(source, report);
        Tokens keys = text.keys;
        boolean own = keys.unused().stream().anyMatch(OWN_KEY);
        // Fernery's imaginary axis always points up. Where the file's points down, the conjugate place looks the same.
        boolean mirrored = own && keys.number("ImagPointsUp", 0) == 0;
        Decimal re = required(keys, "Re", "real").decimal();
        Decimal im = required(keys, "Im", "imaginary", "imag").decimal();
        // Old versions give the rotation in radians, the other way round.
        double rotation = keys.number("RotateAngle", -Math.toDegrees(keys.number("Rotate", 0)));
        Location location = Location.zoomed(re, im, required(keys, "Zoom", "magnification"), rotation);
        Preset preset = figure(source.name("location"), keys, mirrored ? location.conjugate() : location, mirrored);
        preset = Location.withIterations(preset, keys.take("Iterations"), 1000, report);
        preset = keys.number("Slopes", 0) == 0 ? preset : preset.with(Shading.RELIEF, 0.5);
        noteLeftOut(keys, report);
        List<String> about = new ArrayList<>();
        if (source.file().isEmpty() && !own) {
            // The words around a quoted location describe it.
            about.add(text.remarks.unused().stream()
                    .map(remark -> remark.use().name)
                    .collect(Collectors.joining(" ")));
        } else if (mirrored) {
            about.add("In Kalles Fraktaler this place has the opposite imaginary part, with that axis pointing down.");
        }
        report.add(preset.with(new Metadata(
                        preset.name(),
                        String.join("", about),
                        "",
                        preset.metadata().tags()))
                .checked());
    }

    /** Takes a part of the place, by its key or else by a name that web pages use for it. */
    private static Token required(Tokens keys, String... names) {
        if (keys.peek(names[0]).size() > 1) {
            throw keys.peek(names[0]).get(1).fault("is given twice; import one place at a time");
        }
        return keys.take(names)
                .orElseThrow(() -> new InputException("a location needs Re, Im and Zoom, and this has no " + names[0]));
    }

    private static Preset figure(String name, Tokens keys, Location location, boolean mirrored) {
        keys.take("UseHybridFormula").filter(hybrid -> !hybrid.is("0")).ifPresent(hybrid -> {
            throw hybrid.fault("asks for a hybrid formula, which Fernery cannot draw");
        });
        double type = keys.number("FractalType", 0);
        double power = keys.number("Power", 2);
        KallesFormula formula = KallesFormula.numbered(type)
                .orElseThrow(() -> fault(keys, "FractalType", "is another formula; Fernery has the types 0 to 9"));
        if (!Numbers.isWhole(power) || power < 2 || power > formula.highestPower) {
            throw fault(keys, "Power", "is not one that Fernery has for the " + formula.title);
        }
        Complex seed = new Complex(keys.number("SeedR", 0), (mirrored ? -1 : 1) * keys.number("SeedI", 0) + 0.0);
        Preset preset = Location.parameterPlane(name, formula.text((int) power, mirrored));
        return location.framing(seed.abs() == 0 ? preset : preset.with(ComplexPlane.START, seed), limit -> {
            if (type != 0) {
                return fault(keys, "FractalType", "is the " + formula.title + limit);
            }
            return power != 2
                    ? fault(keys, "Power", "is the Multibrot z^" + (int) power + " + c" + limit)
                    : keys.take(seed.re() == 0 ? "SeedI" : "SeedR")
                            .orElseThrow()
                            .fault("sets a starting z other than 0" + limit);
        });
    }

    private static LineException fault(Tokens keys, String key, String problem) {
        Token token = keys.take(key).orElseThrow();
        return token.fault(Numbers.exact(token.number()) + " " + problem);
    }

    private static void noteLeftOut(Tokens keys, Report report) {
        double ratio = keys.number("Ratio", 360);
        if (keys.number("StretchAmount", 0) != 0 || ratio != 360) {
            report.notice("its stretch (Ratio or StretchAmount) is not imported, only its rotation");
        }
        if (keys.take("Colors").isPresent()) {
            keys.ignore(List.of(KallesKeys.COLORING));
            report.notice("its location is imported, but not its colours; import it as a palette for those");
        }
        keys.ignore(HARMLESS);
    }
}
