package fernery.model;

import fernery.text.InputException;
import fernery.text.Spelling;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Holds an animation's constants and keyframes to its family's check, as the preset's own values are. */
public final class AnimationCheck {
    /** Keyframes checked in each track besides its least and greatest, which bounds the work for a very long one. */
    private static final int MOST_KEYFRAMES = 16;

    private AnimationCheck() {}

    /** What is wrong with each of a valid preset's declared animations, for those that cannot be played. */
    public static Map<String, InputException> faults(Preset preset) {
        Map<String, InputException> faults = new LinkedHashMap<>();
        if (preset.declared().isEmpty()) {
            return faults;
        }
        Map<String, Animation> builtIn = preset.family().animations(preset.settings()).stream()
                .collect(Collectors.toMap(Animation::name, animation -> animation));
        for (Animation own : preset.declared()) {
            Animation base = builtIn.get(own.name());
            Optional<InputException> fault = Optional.empty();
            if (!own.tracks().isEmpty()) {
                fault = firstFault(preset, own);
            } else if (base != null && firstFault(preset, base).isEmpty()) {
                // Where the built-in one is itself past a limit, as wind is at a great depth, adjusting it is no fault.
                fault = firstFault(preset, own.adjusting(base));
            }
            fault.ifPresent(found -> faults.put(own.name(), found));
        }
        return faults;
    }

    private static Optional<InputException> firstFault(Preset preset, Animation animation) {
        try {
            // An edit may have taken away a key that the preset had added.
            Stream.concat(
                            animation.tracks().stream()
                                    .map(track -> track.parameter().key()),
                            animation.constants().keys().stream())
                    .filter(key -> preset.parameters().stream()
                            .noneMatch(own -> own.key().equals(key)))
                    .findFirst()
                    .ifPresent(key -> {
                        throw new InputException(
                                Spelling.quote(key)
                                        + " is still animated; to rename or delete it, first remove its lane under the keyframes");
                    });
            animation.tracks().stream()
                    .flatMap(AnimationCheck::moments)
                    .distinct()
                    .forEach(progress -> preset.atProgress(animation, progress).checked());
            return Optional.empty();
        } catch (InputException e) {
            return Optional.of(e);
        }
    }

    private static <T> Stream<Double> moments(Track<T> track) {
        Comparator<Track.Keyframe<T>> byValue =
                Comparator.comparingDouble(keyframe -> keyframe.value() instanceof Double number ? number : 0);
        Stream<Track.Keyframe<T>> extremes =
                Stream.of(Collections.min(track.keyframes(), byValue), Collections.max(track.keyframes(), byValue));
        return Stream.concat(track.keyframes().stream().limit(MOST_KEYFRAMES), extremes)
                .map(Track.Keyframe::at);
    }
}
