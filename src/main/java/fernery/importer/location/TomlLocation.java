package fernery.importer.location;

import fernery.importer.format.ImportFormat;
import fernery.importer.format.ImportKind;
import fernery.importer.format.Report;
import fernery.importer.format.TextSource;
import fernery.importer.format.Token;
import fernery.importer.format.Tokens;
import fernery.importer.formula.FormulaPresets;
import fernery.library.TomlDocument;
import fernery.model.Preset;
import fernery.text.Decimal;
import fernery.text.Numbers;
import fernery.text.Spelling;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A location in the TOML of Fraktaler 3, which has a table {@code location}, or of rust-fractal, which has no tables.
 */
public final class TomlLocation implements ImportFormat {
    private static final Pattern FRAKTALER = Pattern.compile(
            "(?m)^\\h*+(?:location\\.(?:real|imag|zoom)\\h*+=|\\[location]|program\\h*+=\\h*+\"fraktaler)");
    private static final Pattern RUST_FRACTAL = Pattern.compile("(?m)^\\h*+real\\h*+=\\h*+\"");

    /** The most operations in a formula, each of which may double the length of its text. */
    private static final int MAX_OPERATIONS = 12;

    /** The keys that choose an algorithm or an output, and do not change what is shown. */
    private static final List<Predicate<Token>> HARMLESS = List.of(
            Token.named(
                    "program|version|(?:reference|algorithm|image|render|newton|opencl)\\..*|transform\\.stretch_angle"),
            Token.named("bailout\\.(?:maximum_\\w+|escape_radius|inscape_radius)"),
            Token.neutral("transform\\.(?:stretch_amount|exponential_map|vertical_flip)", "0", "false"),
            Token.named("image_(?:width|height)|approximation_order|glitch_\\w+|probe_sampling|experimental|export"),
            Token.named(
                    "frames|frame_offset|zoom_scale|remove_centre|auto_adjust_iterations|data_storage_interval|jitter\\w*"));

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
        return Score.SIGNATURE.when(source.headHas(FRAKTALER) || source.headHas(RUST_FRACTAL));
    }

    @Override
    public void read(TextSource source, Report report) {
        TomlDocument document = new TomlDocument(source.place(), source.text());
        Tokens keys = report.tokens();
        document.root().forEach((key, value) -> flatten(key, value, document, keys));
        boolean fraktaler = source.headHas(FRAKTALER);
        String table = fraktaler ? "location." : "";
        // Both programs leave out a key that has its default value.
        Token zoom = keys.take(table + "zoom")
                .orElseGet(() -> keys.add("zoom", "1", 0).use());
        Location location = Location.zoomed(
                keys.take(table + "real").map(Token::decimal).orElse(Decimal.ZERO),
                keys.take(table + "imag").map(Token::decimal).orElse(Decimal.ZERO),
                zoom,
                -keys.number(fraktaler ? "transform.rotate" : "rotate", 0));
        boolean mirrored = isSet(keys, "transform.reflect");
        if (!fraktaler && !location.im().equals(Decimal.ZERO)) {
            report.notice("rust-fractal shows this place upside down, since its imaginary axis points down");
        }
        String formula = fraktaler ? formula(keys, mirrored) : "z^" + power(keys, "fractal_power") + " + c";
        Preset preset = (mirrored ? location.conjugate() : location)
                .framing(
                        Location.parameterPlane(source.name("location"), formula),
                        limit -> zoom.fault("is too deep for " + formula + limit));
        preset = Location.withIterations(
                preset, keys.take(fraktaler ? "bailout.iterations" : "iterations"), 1024, report);
        keys.ignore(HARMLESS);
        report.add(preset.checked());
    }

    /** Adds a token for each plain value, named by its dotted path. An array of one table counts as that table. */
    private static void flatten(String path, Object value, TomlDocument document, Tokens keys) {
        Object single = value instanceof List<?> list && list.size() == 1 ? list.get(0) : value;
        if (single instanceof Map<?, ?>) {
            TomlDocument.table(single, path).forEach((key, inner) -> flatten(path + "." + key, inner, document, keys));
        } else {
            keys.add(path, single.toString(), document.line(path).orElse(0));
        }
    }

    private static boolean isSet(Tokens keys, String name) {
        return keys.text(name, "false").equals("true");
    }

    /** Returns Fraktaler 3's formula, from its list of operations or from the older switches that stand for some. */
    private static String formula(Tokens keys, boolean mirrored) {
        keys.take("formula", "formula.name")
                .filter(other -> !other.is("Mandelbrot"))
                .ifPresent(other -> {
                    throw other.fault("asks for a hybrid or named formula, which Fernery cannot draw");
                });
        Optional<Token> listed = keys.take("formula.opcodes");
        List<String> operations = listed.map(list -> List.of(list.value.strip().split("\\s++", MAX_OPERATIONS)))
                .orElseGet(() -> Stream.of("abs_x", "abs_y", "neg_x", "neg_y")
                        .filter(name -> isSet(keys, "formula." + name))
                        .map(name -> name.replace("_", ""))
                        .toList());
        String z = "z";
        String stored = z;
        for (String operation : operations) {
            stored = operation.equals("store") ? z : stored;
            z = switch (operation) {
                case "store", "add" -> z;
                case "absx" -> "(abs(re(" + z + ")) + i*im(" + z + "))";
                case "absy" -> "(re(" + z + ") " + (mirrored ? "-" : "+") + " i*abs(im(" + z + ")))";
                case "negx" -> "(-conj(" + z + "))";
                case "negy" -> "conj(" + z + ")";
                case "sqr" -> "(" + z + "^2)";
                case "mul" -> "(" + z + "*" + stored + ")";
                default ->
                    throw listed.orElseThrow()
                            .fault("has " + Spelling.quote(operation) + ", which Fernery cannot draw");
            };
        }
        return FormulaPresets.tidied(z + (listed.isPresent() ? "" : "^" + power(keys, "formula.power")) + " + c");
    }

    private static String power(Tokens keys, String name) {
        return Numbers.exact(keys.number(name, 2));
    }
}
