package fernery.importer.format;

import fernery.color.Palette;
import fernery.model.Preset;
import fernery.reel.Reel;
import java.util.ArrayList;
import java.util.List;

/** The presets, reels and palettes imported from one file or paste, with notices and a message for each failure. */
public record ImportResult(
        List<Preset> presets, List<Reel> reels, List<Palette> palettes, List<String> notices, List<String> failures) {
    ImportResult() {
        this(new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    }

    public boolean isEmpty() {
        return presets.isEmpty() && reels.isEmpty() && palettes.isEmpty();
    }
}
