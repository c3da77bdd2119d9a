package fernery.gallery.state;

import fernery.model.Parameter;
import fernery.model.Settings;
import fernery.text.InputException;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * What has been entered in a field, and is not yet part of the preset.
 *
 * @param value absent to leave the key out
 * @param problem why the text is no value at all, or nothing
 * @param keyframe where the keyframe is that it was entered for, if it was
 */
record Entered<T>(Parameter<T> parameter, Optional<T> value, String problem, OptionalDouble keyframe) {
    /** What is wrong with it by itself, whatever the other fields hold. */
    Optional<InputException> fault() {
        if (!problem.isEmpty()) {
            return Optional.of(parameter.fault(problem));
        }
        try {
            applyTo(Settings.NONE);
            return Optional.empty();
        } catch (InputException e) {
            return Optional.of(e);
        }
    }

    Settings applyTo(Settings settings) {
        return value.map(given -> settings.with(parameter, given)).orElse(settings.without(parameter));
    }
}
