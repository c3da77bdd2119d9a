package fernery.cli;

import fernery.library.Entry;
import fernery.library.Library;
import fernery.library.Overrides;
import fernery.library.ReelOverrides;
import fernery.model.Preset;
import fernery.morph.Transition;
import fernery.morph.TransitionFamily;
import fernery.reel.Clip;
import fernery.reel.Reel;
import fernery.text.Spelling;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments that make a reel of several presets, for the commands that take a reel wherever they take a preset. */
final class ReelOptions {
    @Mixin
    PresetOptions first = new PresetOptions();

    @Parameters(index = "1..*", paramLabel = "MORE", description = "More presets, which make a reel with the first.")
    private List<String> more = new ArrayList<>();

    @Option(
            names = "--transition",
            paramLabel = "morph|fade|cut",
            description = "How a reel goes from each clip to the next.")
    private @Nullable String transition;

    /** The ids of the library's presets among several arguments. */
    private final Map<Preset, String> ids = new HashMap<>();

    /** Returns the id by which a reel of several presets can name one of them, if it is the library's and unchanged. */
    Optional<String> idOf(Preset preset) {
        return Optional.ofNullable(ids.get(preset));
    }

    /** Returns whether more than one preset was given. */
    boolean areSeveral() {
        return !more.isEmpty();
    }

    /**
     * Returns the reel that the arguments name or make, with the {@code --set} assignments applied to the reel's own
     * keys or else to every clip. Returns empty for a single preset or a frame of a transition.
     */
    Optional<Reel> load(Library library, Terminal terminal) {
        Optional<Transition> kind = Options.read("--transition", transition, Transition::read);
        Entry entry = first.find(library);
        if (more.isEmpty() && (entry.reel().isEmpty() || TransitionFamily.holds(entry.preset()))) {
            kind.ifPresent(unused -> terminal.notice("--transition has no effect on a single preset"));
            return Optional.empty();
        }
        if (more.size() >= Reel.MAX_CLIPS) {
            throw Reel.tooLong(more.size() + 1);
        }
        Map<String, Entry> entries = new HashMap<>(Map.of(first.name(), entry));
        more.forEach(name -> entries.computeIfAbsent(name, library::find));
        entries.values().stream()
                .flatMap(each -> each.source().stream())
                .flatMap(source -> source.read().allNotices().stream())
                .distinct()
                .forEach(terminal::notice);
        entries.values().stream()
                .filter(each -> areSeveral() && each.origin() != Entry.Origin.LOOSE)
                .filter(each -> library.find(each.id()).preset().equals(each.preset()))
                .forEach(each -> ids.put(each.preset(), each.id()));
        Reel reel = more.isEmpty()
                ? entry.reel().orElseThrow()
                : joined(Stream.concat(Stream.of(first.name()), more.stream())
                        .map(entries::get)
                        .toList());
        reel = ReelOverrides.apply(reel, first.assignments(), first.searchPath(library));
        reel = kind.isPresent() ? reel.with(kind.get()) : reel;
        boolean timed = first.assignments().stream().map(Overrides::key).anyMatch("transition-seconds"::equals);
        if (timed && reel.clips().stream().allMatch(clip -> clip.transition() == Transition.CUT)) {
            terminal.notice("--set transition-seconds has no effect on a cut");
        }
        ReelOverrides.notices(reel, first.assignments()).forEach(terminal::notice);
        return Optional.of(more.isEmpty() || timed ? reel : reel.withFittingTransitions());
    }

    private static Reel joined(List<Entry> entries) {
        List<Clip> clips = entries.stream().map(entry -> Clip.of(entry.clip())).toList();
        return Reel.of(Spelling.listed(clips.stream().map(Clip::label).toList(), 3), clips);
    }

    /** Warns of each flight that is too fast to watch. */
    static void noteHaste(Reel reel, Terminal terminal) {
        for (int i = 0; i < reel.clips().size(); i++) {
            String clip = "clip " + (i + 1) + ": ";
            reel.haste(i).ifPresent(remark -> terminal.notice(clip + remark));
        }
    }
}
