package fernery.importer;

import fernery.family.Families;
import fernery.family.plant.Plant;
import fernery.family.plant.PlantKeys;
import fernery.family.plant.PlantLook;
import fernery.model.Metadata;
import fernery.model.Preset;
import fernery.model.Settings;
import fernery.text.InputException;
import fernery.text.Numbers;
import fernery.text.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/**
 * Imports an L-system with parameters, context or 3D turns as a preset of the plant family, and reports what it had to
 * assume.
 */
final class PlantText {
    private static final double ANGLE = 25;

    /** The number of shapes that fills a picture. It limits the depth chosen when the text gives none. */
    private static final int ENOUGH = 15_000;

    private static final int DEEPEST = 30;

    private final PlantLines lines;
    private final Statements statements;
    private final Plant plant = (Plant) Families.named("plant");
    private final List<String> assumed = new ArrayList<>();

    private PlantText(PlantLines lines) {
        this.lines = lines;
        lines.takeConstants();
        lines.takeBending();
        statements = Statements.of(lines.restWithValues()).get(0);
    }

    static boolean recognises(String head) {
        return InputException.attempt(() -> new PlantLines(head).isPlant()).orElse(false);
    }

    static Preset read(TextSource source, Consumer<String> notices) {
        PlantText text = new PlantText(new PlantLines(source.text()));
        String name = text.statements
                .take(Statement.Kind.NAME)
                .or(text.statements::title)
                .orElse(source.name("plant"));
        Settings settings = PlantLook.withDefaultStyle(text.deepened(text.grammar()), text.plant);
        settings.find(PlantKeys.THICKNESS)
                .ifPresent(times -> text.assumed.add("a thickness of " + Numbers.exact(times) + ", to suit its size"));
        if (!text.assumed.isEmpty()) {
            notices.accept("assumed " + String.join(", and ", text.assumed));
        }
        return new Preset(
                new Metadata(name, text.statements.unused(notices), "", List.of("imported")),
                text.plant,
                settings,
                List.of());
    }

    private Settings grammar() {
        if (lines.readAngleBracketsAsRolls()) {
            assumed.add("that < and > are the rolls \\ and /");
        }
        Settings settings = lines.bending.with(PlantKeys.AXIOM, axiom()).with(PlantKeys.RULES, lines.rules);
        settings = lines.definitions.isEmpty() ? settings : settings.with(PlantKeys.CONSTANTS, lines.definitions);
        settings = lines.interpretation.isEmpty()
                ? settings
                : settings.with(PlantKeys.INTERPRETATION, lines.interpretation);
        Optional<String> angle = statements.take(Statement.Kind.ANGLE);
        // Look for turns that have no angle argument. A sign within parentheses is arithmetic, not a turn.
        String bare = (lines.axiom + String.join("\n", lines.rules) + String.join("\n", lines.interpretation))
                .replaceAll("(?m)^#ignore.*|:[^→\\n]*?(?:-?->|→)|-?->", " ");
        for (int nesting = 0; nesting < 20; nesting++) {
            bare = bare.replaceAll("\\([^()]*\\)", "…");
        }
        if (angle.isEmpty()
                && Pattern.compile("[-+&^∧\\\\/](?! ?…)").matcher(bare).find()) {
            assumed.add("an angle of " + Numbers.exact(ANGLE) + "°");
            return settings.with(PlantKeys.ANGLE, ANGLE);
        }
        return angle.isPresent() ? settings.withPlain(PlantKeys.ANGLE, angle.get()) : settings;
    }

    /** Returns the axiom. If the text has none, uses the first rule's predecessor with 1 for each parameter. */
    private String axiom() {
        if (lines.axiom.isEmpty()) {
            lines.axiom = statements
                    .take(Statement.Kind.AXIOM)
                    .or(() -> statements.takeBare(any -> true))
                    .orElseGet(() -> {
                        String first = lines.rules.stream()
                                .filter(rule -> !rule.startsWith("#"))
                                .findFirst()
                                .orElse("F");
                        String module = first.replaceFirst(" ?(?:-?->|[→:=]).*", "")
                                .replaceAll(".*< ?| ?>.*", "")
                                .replaceAll("(?<=[(,]) ?\\w+", "1");
                        assumed.add("that the axiom is " + Spelling.quote(module));
                        return module;
                    });
        }
        return lines.axiom;
    }

    /** Sets the depth that the text gives, or else the greatest with at most {@link #ENOUGH} shapes. */
    private Settings deepened(Settings settings) {
        Preset preset = Preset.of("", plant, settings).checked();
        Optional<String> written = statements.take(Statement.Kind.DEPTH);
        if (written.isPresent()) {
            return settings.withPlain(PlantKeys.DEPTH, written.get());
        }
        int depth = 1;
        while (depth < DEEPEST
                && count(preset, depth + 1).filter(shapes -> shapes <= ENOUGH).isPresent()) {
            depth++;
        }
        assumed.add("a depth of " + depth);
        return settings.with(PlantKeys.DEPTH, (double) depth);
    }

    private static Optional<Double> count(Preset preset, int depth) {
        return InputException.attempt(() -> preset.with(PlantKeys.DEPTH, (double) depth)
                .figure()
                .shapes()
                .orElseThrow()
                .count());
    }
}
