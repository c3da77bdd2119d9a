package fernery.family;

import static org.assertj.core.api.Assertions.assertThat;

import fernery.Fixtures;
import fernery.Images;
import fernery.library.BundledPresets;
import fernery.library.Entry;
import fernery.model.Animation;
import fernery.model.Parameter;
import fernery.model.Preset;
import fernery.model.Settings;
import fernery.model.Size;
import fernery.model.UnusedKeys;
import fernery.text.InputException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every key that the inspector offers changes the picture, and every key that it hides or disables does not. */
@Tag("slow")
class ControlsContractTest {
    /** The keys that need not change the still picture. A close-up may show none of the inside until it is animated. */
    private static final Pattern MOTION = Pattern.compile(
            "wind\\.(mode|phase)|view\\.(fit|anchor|zoom-about|detail)|(map-\\d+|final)\\.spin|figure\\.steady|style\\.(inside|caption)");

    private static final Size TINY = new Size(32, 24);

    /** The size for a second look, at a change that is too fine for the tiny picture or is high in the sky. */
    private static final Size LARGER = new Size(240, 320);

    static List<String> ids() {
        return BundledPresets.all().stream().map(Entry::id).toList();
    }

    @ParameterizedTest
    @MethodSource("ids")
    void aControlIsOfferedIfAndOnlyIfItHasAnEffect(String id) {
        Preset preset = quick(Fixtures.preset(id));
        int[] still = picture(preset, TINY).orElseThrow();
        UnusedKeys inStill = UnusedKeys.of(preset, List.of());
        UnusedKeys anywhere = UnusedKeys.of(preset, preset.animations());
        Predicate<Preset> differs = differsFrom(preset, TINY);

        assertThat(preset.parameters().stream()
                        .filter(key -> anywhere.reason(key.key()).isEmpty() && !hasEffect(preset, key, differs))
                        .map(Parameter::key))
                .as("offered, but without effect")
                .isEmpty();
        assertThat(preset.parameters().stream()
                        .filter(key -> inStill.reason(key.key()).isPresent() && isSeen(preset, key, still))
                        .map(Parameter::key))
                .as("withheld, but with an effect")
                .isEmpty();
    }

    /** Returns whether a change shows. It does not count for a key, such as a stride, that applies once it is given. */
    private static boolean isSeen(Preset preset, Parameter<?> key, int[] still) {
        return OtherValues.of(preset, key)
                .limit(1)
                .filter(other -> key.appliesTo(other.settings()) == key.appliesTo(preset.settings()))
                .filter(other -> picture(other, TINY)
                        .filter(pixels -> !Arrays.equals(pixels, still))
                        .isPresent())
                .anyMatch(other -> Images.error(closerLook(other), closerLook(preset)) > 1);
    }

    /**
     * Returns a picture that rounding errors do not change. They can tip a tiny picture's splats, so it is larger, and
     * the way that a line at exactly 45° is rasterised, so it is turned by a degree.
     */
    private static int[] closerLook(Preset preset) {
        double rotation = (Double) preset.get(preset.parameter("view.rotation"));
        return picture(preset.with("view.rotation", rotation + 1), LARGER).orElseThrow();
    }

    /** Returns the preset with no more dots or points than a tiny picture needs. */
    private static Preset quick(Preset preset) {
        return switch (preset.family().id()) {
            case "flame" -> preset.with("quality", 4.0);
            case "ifs" -> preset.with("points", 20_000L);
            default -> preset;
        };
    }

    private static boolean hasEffect(Preset preset, Parameter<?> key, Predicate<Preset> differs) {
        if (OtherValues.of(preset, key).anyMatch(differs.or(other -> addsControls(preset, other)))) {
            return true;
        } else if (OtherValues.of(preset, key)
                .allMatch(other -> picture(other, TINY).isEmpty())) {
            // Only the Mandelbrot set reaches a deep view, so another formula is answered with an error that says so.
            return preset.isDeep();
        } else if (MOTION.matcher(key.key()).matches()) {
            return Stream.of(TINY, LARGER)
                    .anyMatch(size -> preset.animations().stream()
                            .anyMatch(animation -> changesFrames(preset, animation, key, size)));
        }
        return OtherValues.of(preset, key).anyMatch(differsFrom(preset, LARGER));
    }

    /** Returns whether a change gives the preset a slider for a new constant, or an animation that it lacked. */
    private static boolean addsControls(Preset preset, Preset other) {
        return other.parameters().size() > preset.parameters().size()
                || other.candidateAnimations().size()
                        > preset.candidateAnimations().size();
    }

    private static boolean changesFrames(Preset preset, Animation animation, Parameter<?> key, Size size) {
        if (UnusedKeys.of(preset, List.of(animation)).reason(key.key()).isPresent()) {
            return false;
        }
        // As in the window, a value that the user sets replaces the animation's own.
        Preset playing = preset.with(preset.settings().withAll(animation.constants()));
        Animation moving = animation
                .withConstants(Settings.NONE)
                .withTracks(animation.tracks().stream()
                        .filter(track -> !track.parameter().hasKeyOf(key))
                        .toList());
        return DoubleStream.of(0.01, 0.3, 0.5)
                .anyMatch(progress -> OtherValues.of(playing, key)
                        .flatMap(other -> InputException.attempt(() -> other.atProgress(moving, progress)).stream())
                        .anyMatch(differsFrom(playing.atProgress(moving, progress), size)));
    }

    private static Predicate<Preset> differsFrom(Preset preset, Size size) {
        Optional<int[]> before = picture(preset, size);
        return other -> before.isPresent()
                && picture(other, size)
                        .filter(after -> !Arrays.equals(after, before.get()))
                        .isPresent();
    }

    private static Optional<int[]> picture(Preset preset, Size size) {
        return InputException.attempt(() -> Fixtures.pixels(preset, size.width(), size.height()));
    }
}
