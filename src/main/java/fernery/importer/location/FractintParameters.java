package fernery.importer.location;

import fernery.color.Colors;
import fernery.color.Palette;
import fernery.family.complex.ComplexPlane;
import fernery.importer.format.FractintEntry;
import fernery.importer.format.ImportFormat;
import fernery.importer.format.ImportKind;
import fernery.importer.format.Line;
import fernery.importer.format.Report;
import fernery.importer.format.TextSource;
import fernery.importer.format.Token;
import fernery.importer.format.Tokens;
import fernery.importer.formula.FormulaInputs;
import fernery.importer.formula.FormulaPresets;
import fernery.importer.formula.FractintFormula;
import fernery.model.Preset;
import fernery.model.Style;
import fernery.text.InputException;
import fernery.text.Numbers;
import fernery.text.Spelling;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A Fractint {@code .par} file, in which each entry is a list of {@code key=value} that describes one picture. */
public final class FractintParameters implements ImportFormat {
    private static final Pattern KEY =
            Pattern.compile("(?i)(?<!\\S|;)(?:reset=[0-9]|type=\\w|center-mag=|corners=[-+.0-9])|\\{\\h*+type=");
    private static final String FORMULA_PREFIX = "frm:";
    private static final double DEFAULT_ITERATIONS = 150;

    /** Fractint's built-in types that Fernery can draw, written in Fractint's formula language. */
    private static final Map<String, String> TYPES = Map.ofEntries(
            Map.entry("mandel", "z = pixel + p1: z = z^2 + pixel"),
            Map.entry("julia", "z = pixel: z = z^2 + p1"),
            Map.entry("mandel4", "z = pixel + p1: z = z^4 + pixel"),
            Map.entry("julia4", "z = pixel: z = z^4 + p1"),
            Map.entry("manzpower", "z = pixel + p1: z = z^p2 + pixel"),
            Map.entry("julzpower", "z = pixel: z = z^p2 + p1"),
            Map.entry("manzzpwr", "z = pixel + p1: z = z^z + z^p2 + pixel"),
            Map.entry("julzzpwr", "z = pixel: z = z^z + z^p2 + p1"),
            Map.entry("mandellambda", "z = 0.5 + p1: z = pixel*z*(1 - z)"),
            Map.entry("lambda", "z = pixel: z = p1*z*(1 - z)"),
            Map.entry("mandelfn", "z = pixel + p1: z = pixel*fn1(z)"),
            Map.entry("lambdafn", "z = pixel: z = p1*fn1(z)"),
            Map.entry("manfn+zsqrd", "z = pixel + p1: z = fn1(z) + z^2 + pixel"),
            Map.entry("julfn+zsqrd", "z = pixel: z = fn1(z) + z^2 + p1"),
            Map.entry("manfn+exp", "z = pixel + p1: z = fn1(z) + exp(z) + pixel"),
            Map.entry("julfn+exp", "z = pixel: z = fn1(z) + exp(z) + p1"));

    /** The parameters that Fractint gives its types where the entry gives none, if they are not all 0. */
    private static final Map<String, List<Double>> DEFAULT_PARAMETERS = Map.of(
            "julia", List.of(0.3, 0.6),
            "julia4", List.of(0.6, 0.55),
            "manzpower", List.of(0.0, 0.0, 2.0),
            "julzpower", List.of(0.3, 0.6, 2.0),
            "manzzpwr", List.of(0.0, 0.0, 2.0),
            "julzzpwr", List.of(-0.3, 0.3, 2.0),
            "lambda", List.of(0.85, 0.6),
            "lambdafn", List.of(1.0, 0.4),
            "julfn+zsqrd", List.of(-0.5, 0.5));

    private static final List<Predicate<Token>> HARMLESS = List.of(
            Token.named(
                    "reset|float|passes|periodicity|symmetry|video|sound|savename|formulafile|cyclerange|mathtolerance|textcolors"),
            Token.neutral("outside", "iter", "-1"),
            Token.neutral("bailoutest", "mod"),
            Token.neutral("ismand", "y"));

    @Override
    public String name() {
        return "a Fractint parameter file";
    }

    @Override
    public Set<ImportKind> kinds() {
        return Set.of(ImportKind.COMPLEX, ImportKind.NEWTON, ImportKind.PALETTE);
    }

    @Override
    public Score score(TextSource source) {
        return Score.SIGNATURE
                .when(FractintEntry.occursIn(source, "par") && source.headHas(KEY))
                .or(Score.EXTENSION.when(source.hasExtension("par")));
    }

    @Override
    public void read(TextSource source, Report report) {
        Map<Boolean, List<FractintEntry>> entries = FractintEntry.split(source, report).stream()
                .collect(Collectors.partitioningBy(
                        entry -> entry.name().toLowerCase(Locale.ROOT).startsWith(FORMULA_PREFIX)));
        Map<String, FractintEntry> formulas = new HashMap<>();
        entries.getOrDefault(true, List.of())
                .forEach(entry -> formulas.put(entry.name().toLowerCase(Locale.ROOT), entry));
        FractintEntry.each(
                entries.getOrDefault(false, List.of()), report, (entry, own) -> own.add(preset(entry, formulas, own)));
    }

    private static Preset preset(FractintEntry entry, Map<String, FractintEntry> formulas, Report report) {
        Tokens keys = report.tokens();
        for (Line line : entry.joinedLines()) {
            for (String word : line.text().split("\\s+", -1)) {
                String[] sides = word.split("=", 2);
                keys.add(sides[0], sides.length > 1 ? sides[1] : "", line.number());
            }
        }
        String type = keys.text("type", "mandel").toLowerCase(Locale.ROOT);
        Preset figure = figure(type, keys, formulas, report).with(entry.metadata());
        Preset framed = FractintView.read(keys, report)
                .map(view -> view.framing(
                        figure, limit -> new InputException("its view is too deep for the type " + type + limit)))
                .orElseGet(() -> FormulaPresets.framed(figure));
        Preset preset = withColors(
                Location.withIterations(framed, keys.take("maxiter"), DEFAULT_ITERATIONS, report), keys, report);
        keys.ignore(HARMLESS);
        return preset.checked();
    }

    private static Preset figure(String type, Tokens keys, Map<String, FractintEntry> formulas, Report report) {
        List<Double> numbers = new ArrayList<>(
                keys.take("params").map(list -> list.numbersBetween('/')).orElse(List.of()));
        DEFAULT_PARAMETERS.getOrDefault(type, List.of()).stream()
                .skip(numbers.size())
                .forEach(numbers::add);
        if (type.equals("newton") || type.equals("newtbasin")) {
            return FormulaPresets.newton(
                    "z^" + Numbers.exact(numbers.isEmpty() ? 3 : Math.rint(numbers.get(0))) + " - 1");
        }
        List<String> functions = keys.take("function")
                .map(list -> List.of(list.value.toLowerCase(Locale.ROOT).split("/", -1)))
                .orElse(List.of());
        FormulaInputs inputs = new FormulaInputs(numbers, functions, !type.equals("formula"));
        if (type.equals("formula")) {
            String name = keys.text("formulaname", "");
            FractintEntry formula = formulas.get(FORMULA_PREFIX + name.toLowerCase(Locale.ROOT));
            if (formula == null) {
                throw new InputException("it needs the formula " + Spelling.quote(name) + " from "
                        + Spelling.quote(keys.text("formulafile", "fractint.frm"))
                        + "; add that entry to this file, with frm: before its name");
            }
            return FractintFormula.preset(formula.joinedLines(), inputs, report);
        }
        String formula = TYPES.get(type);
        if (formula == null) {
            throw keys.take("type")
                    .orElseThrow()
                    .fault(Spelling.quote(type) + " is not one that Fernery has"
                            + (type.matches("lsystem|ifs")
                                    ? " as a parameter set; import the .l or .ifs file that it names"
                                    : ""));
        }
        return FractintFormula.preset(List.of(new Line(0, formula)), inputs, report);
    }

    /** Applies the entry's own colours. A reference to a map file, which begins with @, is left unused. */
    private static Preset withColors(Preset preset, Tokens keys, Report report) {
        if (keys.peek("colors").stream().allMatch(colors -> colors.value.startsWith("@"))) {
            keys.ignore(List.of(Token.neutral("inside", "0")));
            return preset;
        }
        List<Integer> colors = FractintColors.decode(keys.take("colors").orElseThrow());
        report.notice("its colours are used, but spread over the iterations in Fernery's way");
        Preset colored = preset.with(Style.PALETTE, Palette.of(colors));
        // The inside is a colour's index, 1 by default, or else the name of a method that Fernery lacks.
        double inside = keys.peek("inside").stream()
                .mapToDouble(token -> Numbers.parse(token.value).orElse(-1))
                .findFirst()
                .orElse(1);
        if (inside < 0 || inside >= colors.size() || !(preset.family() instanceof ComplexPlane)) {
            return colored;
        }
        keys.take("inside");
        return colored.with("style.inside", Colors.format(colors.get((int) inside)));
    }
}
