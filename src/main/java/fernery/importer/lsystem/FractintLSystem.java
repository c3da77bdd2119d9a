package fernery.importer.lsystem;

import fernery.family.Families;
import fernery.family.lsystem.LSystem;
import fernery.importer.format.FractintEntry;
import fernery.importer.format.ImportFormat;
import fernery.importer.format.ImportKind;
import fernery.importer.format.Line;
import fernery.importer.format.Report;
import fernery.importer.format.TextSource;
import fernery.importer.format.Tokens;
import fernery.model.Preset;
import fernery.model.Settings;
import fernery.text.InputException;
import fernery.text.Numbers;
import fernery.text.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Converts an entry of a Fractint {@code .l} file to an L-system preset. */
public final class FractintLSystem implements ImportFormat {
    private static final Pattern AXIOM = Pattern.compile("(?im)(?:^|\\{)\\h*+axiom\\b\\h*+=?+\\h*+[^:\"']");
    /** Matches an axiom as only Fractint writes it, with no colon or equals sign. */
    private static final Pattern PLAIN_AXIOM = Pattern.compile("(?im)(?:^|\\{)\\h*+axiom\\h++[^:=\"']");

    private static final Pattern KEYWORD = Pattern.compile("(?is)(angle|axiom)\\s*+=?\\s*+(.*)");

    @Override
    public String name() {
        return "a Fractint L-system file";
    }

    @Override
    public Set<ImportKind> kinds() {
        return Set.of(ImportKind.L_SYSTEM, ImportKind.PLANT);
    }

    @Override
    public Score score(TextSource source) {
        if (!FractintEntry.occursIn(source, "l")) {
            return Score.TRACE.when(source.hasExtension("l"));
        }
        return Score.SIGNATURE
                .when(source.headHas(PLAIN_AXIOM))
                .or(Score.LAYOUT.when(source.headHas(AXIOM)))
                .or(Score.PARTS.when(source.hasExtension("l")));
    }

    @Override
    public void read(TextSource source, Report report) {
        FractintEntry.each(
                FractintEntry.split(source, report), report, (entry, own) -> own.add(preset(entry, own.tokens())));
    }

    private static Preset preset(FractintEntry entry, Tokens keywords) {
        List<String> rules = new ArrayList<>();
        for (Line line : entry.lines()) {
            Matcher keyword = KEYWORD.matcher(line.text());
            if (keyword.matches()) {
                keywords.add(keyword.group(1), keyword.group(2), line.number());
            } else {
                rules.add(line.text());
            }
        }
        String axiom = keywords.take("axiom").orElseThrow(() -> new InputException("it has no Axiom line")).value;
        String all = (axiom + String.join("", rules)).toUpperCase(Locale.ROOT);
        Settings settings = Settings.NONE
                .with(LSystem.DIALECT, "fractint")
                .with(LSystem.AXIOM, axiom)
                .with(LSystem.RULES, rules)
                .with(
                        LSystem.ANGLE,
                        angle(keywords.take("angle").map(token -> token.value).orElse(null), all))
                .with(LSystem.STEADY, !all.contains("["))
                .with(LSystem.DEPTH, 0.0);
        Preset preset = LSystemLook.deepened(
                new Preset(entry.metadata(), Families.named("l-system"), settings, List.of()).checked());
        return LSystemLook.styled(
                preset, Pattern.compile("[C<>][0-9]").matcher(all).find());
    }

    private static double angle(@Nullable String written, String symbols) {
        if (written == null) {
            if (symbols.matches("(?s).*[-+|].*")) {
                throw new InputException("it turns, but has no Angle line");
            }
            return 90;
        }
        double turns = Numbers.parse(written).orElse(0);
        if (Math.abs(turns) < 1) {
            throw new InputException("Angle must be the number of turns in a circle, not " + Spelling.quote(written));
        }
        return 360 / turns;
    }
}
