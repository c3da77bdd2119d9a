package fernery.cli;

import fernery.export.folder.Manifest;
import fernery.io.Disk;
import fernery.library.Entry;
import fernery.library.Library;
import fernery.library.Overrides;
import fernery.library.ReadResult;
import fernery.library.SearchPath;
import fernery.model.Animation;
import fernery.model.CameraKeys;
import fernery.model.Ink;
import fernery.model.Parameter;
import fernery.model.Preset;
import fernery.model.Style;
import fernery.model.Transparency;
import fernery.model.UnusedKeys;
import fernery.morph.TransitionFamily;
import fernery.reel.Reel;
import fernery.text.InputException;
import fernery.text.Spelling;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The {@code PRESET} argument and {@code --set} options, shared by the commands that work on a preset. */
final class PresetOptions {
    @Parameters(
            index = "0",
            paramLabel = "PRESET",
            description = "An id, a name, a .toml file, or a PNG that Fernery wrote.")
    private String name = "";

    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            description = "Change a key, as in depth=5 or style.background=black. Repeatable.")
    private List<String> assignments = new ArrayList<>();

    /** The error for each animation that was valid until the {@code --set} assignments were applied, keyed by name. */
    private final Map<String, InputException> broken = new HashMap<>();

    private String firstAnimation = "";
    private Optional<Entry> found = Optional.empty();

    /** The notices that loading has printed about the preset as {@code --set} changed it. */
    private List<String> noticed = List.of();

    /** Returns what the argument names, which may be a reel, without the {@code --set} assignments. */
    Entry find(Library library) {
        found = found.or(() -> Optional.of(library.find(name)));
        return found.orElseThrow();
    }

    String name() {
        return name;
    }

    List<String> assignments() {
        return assignments;
    }

    /** Returns the preset with the assignments applied. A frame of a transition counts as one, but a reel does not. */
    Entry load(Library library, Terminal terminal) {
        Entry entry = TransitionFamily.holds(find(library).preset())
                ? find(library)
                : find(library).figure("this command takes one figure");
        if (assignments.isEmpty()) {
            entry.source().ifPresent(source -> source.read().allNotices().forEach(terminal::notice));
            return entry;
        }
        ReadResult changed = Overrides.apply(entry, assignments, searchPath(library));
        noticed = changed.allNotices();
        noticed.forEach(terminal::notice);
        for (Animation own : entry.preset().declared()) {
            firstAnimation = firstAnimation.isEmpty() ? own.name() : firstAnimation;
            Optional.ofNullable(changed.faults().get(own.name())).ifPresent(fault -> broken.put(own.name(), fault));
        }
        // The preset differs from its file, so keep the source only if it supplies a PNG's size.
        return new Entry(
                entry.id(),
                changed.preset(),
                Entry.Origin.LOOSE,
                entry.source().filter(file -> file.size().isPresent()),
                entry.reel().map(around -> Reel.around(changed.preset())));
    }

    /**
     * Returns the preset in black on white if {@code wanted} is true. Values given with {@code --set} take priority
     * over the ink style.
     */
    Preset inked(Preset preset, boolean wanted) {
        if (!wanted) {
            return preset;
        }
        List<String> keys = keys();
        if (TransitionFamily.holds(preset)) {
            return TransitionFamily.restyled(preset, Ink::of);
        }
        Preset inked = Ink.of(preset);
        return inked.with(inked.settings()
                .copying(
                        preset.parameters().stream()
                                .filter(key -> keys.contains(key.key()))
                                .toList(),
                        preset.settings()));
    }

    /**
     * Returns the folder that the {@code PRESET} argument names, if any. A preset with the same id or name takes
     * priority, unless the argument is written as a path.
     */
    Optional<Path> folder(Library library) {
        boolean path = name.contains("/") || name.contains(File.separator) || name.matches("\\.+");
        Path place = Path.of(name);
        if (place.endsWith(Manifest.NAME) && !isPreset(library)) {
            throw new InputException(name + " is a recording's manifest; give the folder that it is in");
        } else if (path && !Files.exists(place) && Disk.extension(place).isEmpty() && !isPreset(library)) {
            throw new InputException(name + ": there is no such folder or file");
        }
        return Optional.of(place)
                .filter(folder -> !name.isEmpty() && Files.isDirectory(folder) && (path || !isPreset(library)));
    }

    private boolean isPreset(Library library) {
        return InputException.attempt(() -> library.find(name)).isPresent();
    }

    /**
     * Returns the error for recording without {@code -o}. If the preset does not exist, that error is thrown instead.
     */
    InputException missingOutputError(Library library) {
        library.find(name);
        return new InputException("say where to record " + Spelling.quote(name) + " with -o FILE or -o FOLDER"
                + (Files.isDirectory(Path.of(name)) ? "; for the folder of that name, write ./" + name : ""));
    }

    SearchPath searchPath(Library library) {
        return library.searchPath().beside(Path.of(name));
    }

    /**
     * Throws if the {@code --set} assignments made the requested animation invalid, so that another is not recorded in
     * its place.
     */
    void requirePlayable(Optional<String> animation) {
        InputException fault = broken.get(animation.orElse(firstAnimation).toLowerCase(Locale.ROOT));
        if (fault != null) {
            throw fault.at("--set");
        }
    }

    /** Warns if {@code --transparent} changes nothing, or undoes a {@code --set} assignment. */
    void noteCleared(Preset preset, Terminal terminal) {
        keys().stream()
                .filter(Transparency::removes)
                .forEach(key -> terminal.notice("--set " + key + " is overridden by --transparent"));
        if (!TransitionFamily.holds(preset)) {
            Transparency.idleReason(preset)
                    .ifPresent(reason -> terminal.notice("--transparent has no effect: " + reason));
        }
    }

    /** Warns about each {@code --set} key that has no effect on the preset, nor on any of these animations of it. */
    void noteUnused(Preset preset, Supplier<List<Animation>> animations, Terminal terminal) {
        if (assignments.isEmpty()) {
            return;
        }
        // If the figure is past a limit, the command itself says so.
        Optional<UnusedKeys> unused = InputException.attempt(() -> UnusedKeys.of(preset, animations.get()));
        for (String key : keys()) {
            unused.flatMap(found -> found.reason(key))
                    .filter(reason -> noticed.stream().noneMatch(notice -> notice.endsWith(key + ": " + reason)))
                    .ifPresent(reason -> terminal.notice("--set " + key + " has no effect: " + reason));
        }
    }

    /** Warns about each {@code --set} key that has no effect on the animation, or that the animation controls. */
    void noteIneffective(Preset preset, Animation animation, Terminal terminal) {
        noteUnused(preset, () -> List.of(animation), terminal);
        noteOverridden(preset, animation, terminal);
    }

    /** Warns about each {@code --set} assignment that has no effect because the animation controls its key. */
    void noteOverridden(Preset preset, Animation animation, Terminal terminal) {
        boolean ownTracks = preset.hasOwnTracks(animation.name());
        for (String key : keys()) {
            // Built-in animations respect these keys: they end at the preset's depth and dot size, and start from its
            // colour offset and camera azimuth.
            boolean followed = !ownTracks
                    && List.of(
                                    preset.growth().key(),
                                    Style.DOT_SIZE.key(),
                                    Style.COLOR_OFFSET.key(),
                                    CameraKeys.AZIMUTH.key())
                            .contains(key);
            boolean tracked = animation.tracks().stream()
                    .anyMatch(track -> track.parameter().key().equals(key));
            if ((tracked && !followed) || animation.constants().keys().contains(key)) {
                terminal.notice("--set " + key + " is overridden by the animation " + Spelling.quote(animation.name()));
            }
        }
    }

    private List<String> keys() {
        return assignments.stream()
                .map(Overrides::key)
                .map(Parameter::qualified)
                .distinct()
                .toList();
    }
}
