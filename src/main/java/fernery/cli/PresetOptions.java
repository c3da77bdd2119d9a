package fernery.cli;

import fernery.library.Entry;
import fernery.library.Library;
import fernery.library.Overrides;
import fernery.model.Animation;
import fernery.model.Parameter;
import fernery.model.Preset;
import fernery.model.Style;
import fernery.text.Spelling;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The preset that a command works on, and the changes to it. */
final class PresetOptions {
    @Parameters(paramLabel = "PRESET", description = "An id, a name, a .toml file, or a PNG that Fernery wrote.")
    private String name = "";

    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            description = "Change a key, as in depth=5 or style.background=black. Repeatable.")
    private List<String> assignments = new ArrayList<>();

    Entry load(Library library) {
        Entry entry = library.find(name);
        return assignments.isEmpty()
                ? entry
                : new Entry(
                        entry.id(),
                        Overrides.apply(
                                entry.preset(),
                                assignments,
                                library.searchPath().beside(Path.of(name))),
                        Entry.Origin.LOOSE,
                        entry.size());
    }

    /** Says which assignments have no effect, because the animation decides those keys. */
    void noteOverridden(Preset preset, Animation animation, Terminal terminal) {
        boolean ownTracks = preset.hasOwnTracks(animation.name());
        for (String assignment : assignments) {
            String key = Parameter.qualified(Overrides.key(assignment));
            // The built-in animations end at the preset's own depth and start from its own colours.
            boolean followed = !ownTracks
                    && List.of(preset.growth().key(), Style.COLOR_OFFSET.key()).contains(key);
            boolean tracked = animation.tracks().stream()
                    .anyMatch(track -> track.parameter().key().equals(key));
            if ((tracked && !followed) || animation.constants().keys().contains(key)) {
                terminal.notice("--set " + key + " is overridden by the animation " + Spelling.quote(animation.name()));
            }
        }
    }
}
