package fernery.gallery.controls;

import fernery.model.Parameter;
import fernery.model.Preset;
import java.util.Map;
import java.util.regex.Pattern;

/** The words that label a parameter in the window. */
public final class Labels {
    /** A constant's name that reads as words. Any other, such as r1 or D, is shown exactly as the rules have it. */
    private static final Pattern WORDS = Pattern.compile("[a-z]{3,}(?:_[a-z]+)*");

    /** The labels of the keys whose names would be taken for something else in the window. */
    private static final Map<String, String> CLEARER =
            Map.of("wind.strength", "Wind strength", "style.colors", "Colours used", "view.zoom", "Extra zoom");

    private Labels() {}

    /** Returns the label that the preset gives a parameter, or else one made from its key. */
    public static String of(Preset preset, Parameter<?> parameter) {
        return preset.layout().labels().getOrDefault(parameter.key(), fromKey(parameter));
    }

    private static String fromKey(Parameter<?> parameter) {
        String name = parameter.name();
        if (parameter.section().equals(Parameter.CONSTANTS)) {
            return WORDS.matcher(name).matches() ? Controls.sentence(name.replace('_', ' ')) : name;
        }
        return CLEARER.getOrDefault(parameter.key(), Controls.title(name));
    }
}
