package fernery.export.png;

import fernery.compose.MotionBlur;
import fernery.library.PresetWriter;
import fernery.model.Preset;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The comments after the preset in a blurred PNG, which say what had changed by the time the shutter closed. They tell
 * a blurred frame from a sharp one when a folder is resumed. The PNG still opens as its sharp, editable figure.
 */
public final class BlurNote {
    private static final String PREFIX = "# Motion blur until: ";

    private BlurNote() {}

    /** Returns the comments for a frame, or an empty string if it is sharp. */
    public static String of(Optional<MotionBlur> blur) {
        return blur.map(motion -> {
                    Set<String> opening = lines(motion.moments().apply(0)).collect(Collectors.toSet());
                    String changed = lines(motion.moments().apply(1))
                            .filter(line -> !opening.contains(line))
                            .collect(Collectors.joining("\n" + PREFIX));
                    return PREFIX + changed + "\n";
                })
                .orElse("");
    }

    /** Returns the comments that end a PNG's preset. */
    public static String in(String toml) {
        List<String> lines = toml.lines().toList();
        int first = lines.size();
        while (first > 0 && lines.get(first - 1).startsWith(PREFIX)) {
            first--;
        }
        return lines.stream().skip(first).map(line -> line + "\n").collect(Collectors.joining());
    }

    private static Stream<String> lines(Preset moment) {
        return PresetWriter.toml(Preset.of("Moment", moment.family(), moment.settings()))
                .lines();
    }
}
