package fernery.library;

import fernery.text.InputException;
import fernery.text.Spelling;
import java.util.List;
import java.util.stream.Stream;

/** Finds a preset by its id or name, ignoring letter case and accents. */
final class PresetSearch {
    private PresetSearch() {}

    static Summary find(String wanted, List<Summary> entries) {
        String folded = Spelling.fold(wanted.strip());
        List<Summary> found = entries.stream()
                .filter(entry -> Spelling.fold(entry.id()).equals(folded))
                .toList();
        // A user's preset that has this name comes before a bundled reel that has this id.
        if (found.stream().allMatch(entry -> entry.isReel() && entry.origin() == Entry.Origin.BUNDLED)) {
            found = Stream.concat(
                            found.stream(),
                            entries.stream()
                                    .filter(entry -> Spelling.fold(entry.name()).equals(folded)))
                    .toList();
        }
        if (found.isEmpty()) {
            String near = Spelling.suggestion(
                    wanted, entries.stream().map(Summary::id).toList());
            near = near.isEmpty()
                    ? Spelling.suggestion(
                            wanted, entries.stream().map(Summary::name).toList())
                    : near;
            throw new InputException("there is no preset " + Spelling.quote(wanted)
                    + (near.isEmpty() ? "; \"fernery list\" shows them all" : near));
        }
        // Personal presets take priority, so that a preset bundled with a later release cannot hide one.
        List<Summary> own = found.stream()
                .filter(entry -> entry.origin() == Entry.Origin.PERSONAL)
                .toList();
        if (own.size() > 1) {
            throw new InputException("several presets are called " + Spelling.quote(wanted) + "; use an id, such as "
                    + own.get(0).id() + " or " + own.get(1).id());
        }
        return (own.isEmpty() ? found : own).get(0);
    }
}
