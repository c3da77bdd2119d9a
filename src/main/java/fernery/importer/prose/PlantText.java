package fernery.importer.prose;

import fernery.family.Families;
import fernery.family.plant.PlantKeys;
import fernery.importer.format.Report;
import fernery.importer.format.TextSource;
import fernery.importer.lsystem.PlantDraft;
import fernery.model.Metadata;
import fernery.model.Preset;
import fernery.model.Settings;
import fernery.text.InputException;
import fernery.text.Spelling;
import java.util.List;
import java.util.Optional;

/**
 * Imports an L-system with parameters, context or 3D turns as a preset of the plant family, and reports what it had to
 * assume.
 */
final class PlantText {
    private final PlantLines lines;
    private final PlantDraft draft;
    private final Statements statements;

    private PlantText(PlantLines lines) {
        this.lines = lines;
        draft = lines.draft;
        lines.takeConstants();
        lines.takeBending();
        statements = Statements.of(lines.restWithValues()).get(0);
    }

    static void read(TextSource source, Report report) {
        PlantText text = new PlantText(new PlantLines(source.text()));
        String name = text.statements
                .take(Statement.Kind.NAME)
                .or(() -> text.lines.beginsWithRemark() ? text.statements.title() : Optional.empty())
                .orElse(source.name("plant"));
        Settings settings = text.settings(report);
        report.assumed(text.draft.assumed);
        report.add(new Preset(
                new Metadata(name, text.statements.unused(report::notice), "", List.of("imported")),
                Families.named("plant"),
                settings,
                List.of()));
    }

    private Settings settings(Report report) {
        if (draft.rules.isEmpty() && draft.decomposition.isEmpty() && draft.interpretation.isEmpty()) {
            throw new InputException("it has no rule on a line of its own, such as A -> F[+A][-A]");
        }
        lines.respellTurns();
        draft.axiom = draft.axiom.isEmpty() ? axiom() : draft.axiom;
        if (draft.rules.stream().anyMatch(rule -> rule.matches(".*[=>→].*\".*"))) {
            report.notice("in Houdini \" multiplies the step's length by its Step Size Scale, but here it does nothing;"
                    + " give F a length instead, as in A(s) -> F(s) A(s*0.9)");
        }
        statements
                .take(Statement.Kind.ANGLE)
                .ifPresent(angle -> draft.stated = draft.stated.withPlain(PlantKeys.ANGLE, angle));
        statements
                .take(Statement.Kind.DEPTH)
                .ifPresent(depth -> draft.stated = draft.stated.withPlain(PlantKeys.DEPTH, depth));
        draft.assumeAngle(PlantDraft.USUAL_ANGLE);
        return draft.settings();
    }

    /** Finds an axiom that has no label. Failing that, uses the first rule's predecessor with 1 for each parameter. */
    private String axiom() {
        return statements
                .take(Statement.Kind.AXIOM)
                .or(() -> statements.takeBare(any -> true))
                .orElseGet(() -> {
                    String first = draft.rules.stream()
                            .filter(rule -> !rule.startsWith("#"))
                            .findFirst()
                            .orElse("F");
                    String module = first.replaceFirst(" ?(?:-?->|[→:=]).*", "")
                            .replaceAll(".*< ?| ?>.*", "")
                            .replaceAll("(?<=[(,]) ?\\w+", "1");
                    draft.assumed.add("that the axiom is " + Spelling.quote(module));
                    return module;
                });
    }
}
