package fernery.library;

import fernery.model.Animation;
import fernery.model.Preset;
import fernery.reel.Reel;
import java.util.List;

/**
 * The fields needed to list a preset or search for it without parsing its file.
 *
 * @param family the family's id, or {@link Reel#FAMILY}
 * @param words the search text, from {@link Entry#words}
 */
public record Summary(
        String id,
        Entry.Origin origin,
        String name,
        String family,
        List<String> tags,
        List<String> animations,
        String words) {
    public static Summary of(Entry entry) {
        Preset preset = entry.preset();
        return new Summary(
                entry.id(),
                entry.origin(),
                preset.name(),
                entry.family(),
                preset.metadata().tags(),
                entry.reel().isPresent()
                        ? List.of()
                        : preset.animations().stream().map(Animation::name).toList(),
                entry.words());
    }

    public boolean isReel() {
        return family.equals(Reel.FAMILY);
    }
}
