package fernery.library;

import fernery.model.Notice;
import fernery.model.Parameter;
import fernery.model.Preset;
import fernery.model.UnusedKeys;
import fernery.reel.Clip;
import fernery.text.InputException;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Finds the notices about clips' figures that a single preset would get. This may be slow. */
public final class ClipNotices {
    private final Set<List<Object>> seen = new HashSet<>();

    /**
     * Returns a figure's own notices, and one for each of these keys that has no effect on the clip. Returns none for a
     * clip like an earlier one.
     */
    public List<String> of(Clip clip, Collection<String> keys) {
        Preset preset = clip.preset();
        if (clip.missing().isPresent() || !seen.add(List.of(preset, clip.animation(), keys))) {
            return List.of();
        }
        List<Notice> own = preset.notices();
        Stream<String> unused = Optional.of(preset)
                .filter(any -> !keys.isEmpty())
                .flatMap(any -> InputException.attempt(
                        () -> UnusedKeys.of(preset, clip.played().stream().toList())))
                .stream()
                .flatMap(found -> keys.stream()
                        .map(Parameter::qualified)
                        .filter(key ->
                                own.stream().noneMatch(notice -> notice.key().equals(key)))
                        .flatMap(key -> found.reason(key).map(reason -> key + " has no effect: " + reason).stream()));
        return Stream.concat(own.stream().map(Notice::message), unused).toList();
    }
}
