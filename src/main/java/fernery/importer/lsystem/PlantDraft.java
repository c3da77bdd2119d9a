package fernery.importer.lsystem;

import fernery.family.Families;
import fernery.family.plant.Plant;
import fernery.family.plant.PlantKeys;
import fernery.family.plant.PlantLook;
import fernery.family.plant.Symbols;
import fernery.importer.format.LineException;
import fernery.model.Parameter;
import fernery.model.Preset;
import fernery.model.Settings;
import fernery.text.InputException;
import fernery.text.Numbers;
import fernery.text.SourceSpan;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The parts of an imported L-system, in the syntax of the plant family, from which a preset is made. */
public final class PlantDraft {
    /** The angle for a text that gives none, in degrees. */
    public static final double USUAL_ANGLE = 25;
    /** The number of shapes that fills a picture. It limits the depth chosen when the text gives none. */
    private static final int ENOUGH = 15_000;

    private static final int DEEPEST = 30;
    private static final String BEFORE_ARROW = "(?:[^<:]*?<)?([^<>:]*?)(?:>[^:]*?)?(:.*?)?";
    private static final Pattern PARTS = Pattern.compile(BEFORE_ARROW + "(?:-?->|[→⟶])([^:]*+).*");
    private static final Pattern PARTS_AROUND_EQUALS = Pattern.compile(BEFORE_ARROW + "=([^:=]*+)(?::.*)?");

    public final List<String> constants = new ArrayList<>();
    public final List<String> rules = new ArrayList<>();
    public final List<String> decomposition = new ArrayList<>();
    public final List<String> interpretation = new ArrayList<>();
    public final List<String> assumed = new ArrayList<>();
    public String axiom = "";
    /** Any other keys that the text gives, such as the angle and the depth. */
    public Settings stated = Settings.NONE;

    /** The line of the source from which each rule, constant or axiom came, if that is known. */
    private final Map<String, Integer> lines = new HashMap<>();

    /** Notes the line that a rule, a constant or the axiom came from, for errors, and returns its text. */
    String from(int line, String text) {
        lines.put(text, line);
        return text;
    }

    /** Returns the modules in a successor or an axiom. */
    static List<Calls.Call> modules(String text) {
        List<Calls.Call> modules = new ArrayList<>();
        Calls.replaceModules(text, Symbols.SYMBOL, module -> {
            modules.add(module);
            return "";
        });
        return modules;
    }

    /** Returns the modules in the axiom and all the successors. */
    List<Calls.Call> produced() {
        return Stream.concat(
                        Stream.of(axiom),
                        Stream.of(rules, decomposition, interpretation)
                                .flatMap(PlantDraft::parts)
                                .map(rule -> rule.group(3)))
                .flatMap(text -> modules(text).stream())
                .toList();
    }

    /**
     * Returns a match for each rule, whose groups are the module that it replaces, any condition, and its successor.
     */
    private static Stream<Matcher> parts(List<String> rules) {
        return rules.stream()
                .map(rule -> (PARTS.matcher(rule).matches() ? PARTS : PARTS_AROUND_EQUALS).matcher(rule))
                .filter(Matcher::matches);
    }

    /**
     * Limits how often the decomposition or the interpretation is applied in a row.
     *
     * @param passes the stated limit; if empty, the rules are applied until none matches, if that can ever be
     */
    public void limitPasses(List<String> section, OptionalInt passes) {
        Set<String> replaced = parts(section)
                .flatMap(rule -> modules(rule.group(1)).stream())
                .map(Calls.Call::name)
                .collect(Collectors.toSet());
        if (parts(section)
                .flatMap(rule -> modules(rule.group(3)).stream())
                .noneMatch(module -> replaced.contains(module.name()))) {
            return;
        }
        boolean endless = passes.isEmpty() && parts(section).anyMatch(PlantDraft::repeatsItself);
        if (endless) {
            assumed.add("a maximum depth of 1, since a rule would otherwise apply for ever");
        }
        section.add(0, "maximum depth: " + Math.max(1, Math.min(1000, passes.orElse(endless ? 1 : 100))));
    }

    private static boolean repeatsItself(Matcher rule) {
        return rule.group(2) == null
                && modules(rule.group(1)).stream()
                        .anyMatch(own -> modules(rule.group(3)).stream()
                                .anyMatch(module -> module.name().equals(own.name())
                                        && module.arguments().size()
                                                == own.arguments().size()));
    }

    /** Sets the angle, with a note among the assumptions, if a turn has no argument and no angle is stated. */
    public void assumeAngle(double degrees) {
        if (!stated.has(PlantKeys.ANGLE)
                && InputException.attempt(this::produced).orElse(List.of()).stream()
                        .anyMatch(module ->
                                module.arguments().isEmpty() && module.name().matches("[-+&^∧\\\\/]"))) {
            assumed.add("an angle of " + Numbers.exact(degrees) + "°");
            stated = stated.with(PlantKeys.ANGLE, degrees);
        }
    }

    /** Returns the settings of a plant, with a depth and a style. An error names its line in the source, if it can. */
    public Settings settings() {
        Settings settings = stated.with(PlantKeys.AXIOM, axiom).with(PlantKeys.RULES, rules);
        for (Map.Entry<Parameter<List<String>>, List<String>> part : List.of(
                Map.entry(PlantKeys.CONSTANTS, constants),
                Map.entry(PlantKeys.DECOMPOSITION, decomposition),
                Map.entry(PlantKeys.INTERPRETATION, interpretation))) {
            settings = part.getValue().isEmpty() ? settings : settings.with(part.getKey(), part.getValue());
        }
        try {
            settings = PlantLook.withDefaultStyle(deepened(settings), (Plant) Families.named("plant"));
        } catch (InputException e) {
            Integer line = lines.get(e.span().map(SourceSpan::line).orElse(""));
            throw line == null
                    ? e
                    : new LineException(
                            line, e.getMessage().replaceFirst("^figure\\.\\w+: (?:rule|constant) [0-9]+ ", ""));
        }
        settings.find(PlantKeys.THICKNESS)
                .ifPresent(times -> assumed.add("a thickness of " + Numbers.exact(times) + ", to suit its size"));
        return settings;
    }

    /** Sets the greatest depth with at most {@link #ENOUGH} shapes, unless the text gives one. */
    private Settings deepened(Settings settings) {
        Preset preset = Preset.of("", Families.named("plant"), settings).checked();
        if (settings.has(PlantKeys.DEPTH)) {
            return settings;
        }
        int depth = 1;
        while (depth < DEEPEST
                && !rules.isEmpty()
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
