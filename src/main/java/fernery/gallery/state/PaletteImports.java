package fernery.gallery.state;

import fernery.color.Palette;
import fernery.model.ColorRoles;
import fernery.model.Preset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** Colours the open preset with imported palettes, and keeps each in the library unless that is undone. */
final class PaletteImports {
    private final Services services;
    private final OpenPreset open;
    private final List<Palette> palettes;

    /** The palettes that were new to the library when they were imported in this run. */
    private final Set<Palette> imported = new HashSet<>();

    /** The files that were written for those palettes. Only the file thread uses it. */
    private final Map<Palette, Path> files = new HashMap<>();

    PaletteImports(Services services, OpenPreset open, List<Palette> palettes) {
        this.services = services;
        this.open = open;
        this.palettes = palettes;
        open.onChanged((change, before) -> {
            if (change == OpenPreset.Change.REVERTED) {
                imported.stream().filter(palette -> uses(before, palette)).forEach(this::removeIfUnused);
                imported.stream().filter(palette -> uses(open.get(), palette)).forEach(this::add);
            }
        });
    }

    void use(Palette palette) {
        if (!palettes.contains(palette)) {
            imported.add(palette);
            add(palette);
        }
        open.edit(preset -> ColorRoles.recolored(preset, palette));
    }

    void add(Palette palette) {
        if (!palettes.contains(palette)) {
            palettes.add(palette);
            services.onFileThread(
                    () -> {
                        List<String> renamed = new ArrayList<>();
                        files.put(palette, services.library().writer().add(palette, renamed::add));
                        return renamed;
                    },
                    services.messages()::notices);
        }
    }

    private void removeIfUnused(Palette palette) {
        Predicate<Preset> uses = preset -> uses(preset, palette);
        if (open.allKnown().noneMatch(edited -> uses.test(edited.entry().preset()) || edited.history.hasBeen(uses))) {
            palettes.remove(palette);
            services.onFileThread(
                    () -> {
                        Path file = files.remove(palette);
                        return file != null && Files.deleteIfExists(file);
                    },
                    deleted -> {});
        }
    }

    private static boolean uses(Preset preset, Palette palette) {
        return ColorRoles.of(preset).isFrom(palette);
    }
}
