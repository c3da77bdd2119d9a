package fernery.importer.lsystem;

import fernery.family.Families;
import fernery.family.lsystem.LSystem;
import fernery.family.plant.PlantKeys;
import fernery.importer.format.ImportKind;
import fernery.importer.format.Report;
import fernery.model.Metadata;
import fernery.model.Preset;
import fernery.model.Settings;
import fernery.text.InputException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Makes the preset for a model of cpfg or L-Py: a flat L-system, which can be zoomed into, if it needs no more. */
final class FlatModel {
    private static final String WORD = "[-+|\\[\\]a-zA-Z ]*+";
    /** Matches an axiom (group 3), which may follow a turn whose sign and angle (groups 1 and 2) set the heading. */
    private static final Pattern AXIOM = Pattern.compile("(?:([-+])\\((-?[0-9]++(?:\\.[0-9]++)?)\\))?(" + WORD + ")");

    private static final Pattern RULE = Pattern.compile("([a-zA-Z]) *+-?->" + WORD + "(: *+[0-9.]++)?");
    private static final Pattern STEP = Pattern.compile("([a-zA-Z]) *+-?-> *+([FGfg])");

    private FlatModel() {}

    /** Reports what was assumed, and returns a plant if the model needs one or the user asks for one. */
    static Preset preset(PlantDraft draft, String name, Optional<ImportKind> kind, Report report) {
        Metadata metadata = new Metadata(name, "", "", List.of("imported"));
        Preset preset = Optional.of(draft)
                .filter(model -> !kind.equals(Optional.of(ImportKind.PLANT)) && isFlat(model))
                .flatMap(model -> InputException.attempt(() -> lSystem(model, metadata)))
                .filter(LSystemLook::isQuick)
                .map(flat -> LSystemLook.styled(flat, false))
                .orElseGet(() -> new Preset(metadata, Families.named("plant"), draft.settings(), List.of()));
        report.assumed(draft.assumed);
        return preset;
    }

    private static boolean isFlat(PlantDraft draft) {
        List<Matcher> rules =
                draft.rules.stream().map(RULE::matcher).filter(Matcher::matches).toList();
        // Of two rules without weights, the first wins in a plant, but an L-system picks one at random.
        Map<String, Long> counts =
                rules.stream().collect(Collectors.groupingBy(rule -> rule.group(1), Collectors.counting()));
        return !rules.isEmpty()
                && rules.size() == draft.rules.size()
                && rules.stream().allMatch(rule -> rule.group(2) != null || counts.getOrDefault(rule.group(1), 0L) == 1)
                && AXIOM.matcher(draft.axiom).matches()
                && draft.stated.has(PlantKeys.DEPTH)
                && draft.decomposition.isEmpty()
                && draft.interpretation.stream().allMatch(STEP.asMatchPredicate());
    }

    private static Preset lSystem(PlantDraft draft, Metadata metadata) {
        Map<String, String> steps = new TreeMap<>(Map.of("F", "F", "G", "G", "f", "f", "g", "g"));
        for (int i = draft.interpretation.size() - 1; i >= 0; i--) {
            STEP.matcher(draft.interpretation.get(i))
                    .results()
                    .forEach(rule -> steps.put(rule.group(1), rule.group(2)));
        }
        steps.keySet().retainAll(draft.produced().stream().map(Calls.Call::name).collect(Collectors.toSet()));
        Function<String, String> letters = wanted -> steps.entrySet().stream()
                .filter(step -> wanted.contains(step.getValue()))
                .map(Map.Entry::getKey)
                .collect(Collectors.joining());
        MatchResult axiom = AXIOM.matcher(draft.axiom).results().findFirst().orElseThrow();
        double turn =
                axiom.group(1) == null ? 0 : (axiom.group(1).equals("+") ? 1 : -1) * Double.parseDouble(axiom.group(2));
        Settings settings = Settings.NONE
                .with(LSystem.AXIOM, axiom.group(3))
                .with(
                        LSystem.RULES,
                        draft.rules.stream()
                                .map(rule -> rule.replace("-->", "->"))
                                .toList())
                .with(LSystem.DRAW, letters.apply("FG"))
                .with(LSystem.MOVE, letters.apply("fg"))
                .with(LSystem.ANGLE, draft.stated.get(PlantKeys.ANGLE))
                .with(LSystem.DEPTH, draft.stated.get(PlantKeys.DEPTH))
                .with(LSystem.HEADING, 90 + turn)
                .with(LSystem.STEADY, false);
        Preset preset = new Preset(metadata, Families.named("l-system"), settings, List.of());
        return draft.stated
                .find(PlantKeys.SEED)
                .map(seed -> preset.with("seed", seed))
                .orElse(preset)
                .checked();
    }
}
