package fernery.gallery.inspector;

import fernery.gallery.controls.Controls;
import fernery.gallery.state.BackgroundValue;
import fernery.gallery.state.OpenPreset;
import fernery.gallery.state.Services;
import fernery.model.Animation;
import fernery.model.Notice;
import fernery.model.Parameter;
import fernery.model.Preset;
import fernery.model.UnusedKeys;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Keeps the open preset's notices (warnings about valid values), its unused keys, and its readings (how its formulas or
 * rules were parsed). The first two are computed on a background thread.
 */
final class Remarks {
    private final OpenPreset open;
    private final BackgroundValue<Preset, List<Notice>> notices;
    private final BackgroundValue<Preset, UnusedKeys> unused;
    private List<Notice> readings = List.of();

    Remarks(Services services, OpenPreset open, Runnable changed) {
        this.open = open;
        notices = new BackgroundValue<>(services, Preset::notices);
        unused = new BackgroundValue<>(services, preset -> UnusedKeys.of(preset, preset.declared()));
        Stream.of(notices, unused)
                .forEach(found -> found.value().addListener((property, before, now) -> changed.run()));
    }

    /** Recomputes the readings at once, and the rest in the background. A key is in use if this animation uses it. */
    void update(Animation animation) {
        Preset preset = open.get();
        readings = preset.family().interpretations(preset.settings());
        notices.update(preset);
        unused.update(new Preset(preset.metadata(), preset.family(), preset.settings(), List.of(animation)));
    }

    /** Discards the notices, so that those of the previous preset are not shown for a newly opened one. */
    void clear() {
        notices.clear();
        unused.clear();
    }

    String whyUnused(Parameter<?> parameter) {
        return unused.value()
                .get()
                .flatMap(keys -> keys.reason(parameter.key()))
                .orElse("");
    }

    String notice(Parameter<?> parameter) {
        return about(parameter, notices.value().get().orElse(List.of()))
                .map(Controls::sentence)
                .collect(Collectors.joining("\n"));
    }

    String reading(Parameter<?> parameter) {
        return about(parameter, readings).collect(Collectors.joining("\n"));
    }

    private static Stream<String> about(Parameter<?> parameter, List<Notice> all) {
        return all.stream()
                .filter(notice -> notice.key().equals(parameter.key()))
                .map(Notice::text);
    }
}
