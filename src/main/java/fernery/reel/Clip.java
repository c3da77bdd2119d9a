package fernery.reel;

import fernery.color.Palette;
import fernery.compose.AnimatedPreset;
import fernery.compose.FrameSource;
import fernery.family.Families;
import fernery.family.lsystem.LSystem;
import fernery.model.Animation;
import fernery.model.Family;
import fernery.model.NumberType;
import fernery.model.Preset;
import fernery.model.Settings;
import fernery.model.Style;
import fernery.model.Timing;
import fernery.morph.Transition;
import fernery.pacing.Pacing;
import fernery.text.InputException;
import fernery.text.Spelling;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;

/**
 * One figure of a reel, how it is played, and how the reel goes on from it.
 *
 * @param animation the animation's name, {@link #STILL} for none, or empty for the preset's first
 * @param repeat replaces the animation's own way of repeating, so that a growth can stop on its finished figure
 * @param seconds how long one cycle of the animation is made to last, if not its own length
 * @param title text that is drawn above the figure in place of the preset's own, or empty
 * @param missing why the clip's figure could not be read, in which case {@code preset} is a notice that says so
 */
public record Clip(
        Preset preset,
        String animation,
        Optional<Timing.Repeat> repeat,
        OptionalDouble seconds,
        String title,
        Transition transition,
        double transitionSeconds,
        Optional<Missing> missing) {
    public static final String STILL = "still";
    public static final double TRANSITION_SECONDS = 2;
    public static final NumberType SECONDS = NumberType.real(0.001, 100_000);
    public static final NumberType SECONDS_BETWEEN = NumberType.real(0, 100_000);

    private static final double STILL_SECONDS = 3;

    /**
     * A figure that could not be read.
     *
     * @param name what the reel calls it
     * @param written the clip's keys that describe the figure, which are saved again as they were
     * @param message the error, with its file, line and clip
     */
    public record Missing(String name, Map<String, Object> written, String message) {}

    /** Returns a clip of a preset with every default. */
    public static Clip of(Preset preset) {
        return of(preset, Optional.empty());
    }

    private static Clip of(Preset preset, Optional<Missing> missing) {
        return new Clip(
                preset,
                "",
                Optional.empty(),
                OptionalDouble.empty(),
                "",
                Transition.MORPH,
                TRANSITION_SECONDS,
                missing);
    }

    /** Returns a clip that stands in for a figure which could not be read. Its picture is a grey cross. */
    public static Clip of(Missing missing) {
        Family family = Families.named("l-system");
        Settings cross = Style.withPalette(Settings.NONE, Palette.of(List.of(0xff6b7280)))
                .with(LSystem.AXIOM, "[+F][-F][+++F][---F]")
                .with(LSystem.RULES, List.of("F -> F"))
                .with(LSystem.ANGLE, 45.0)
                .with(LSystem.DEPTH, 0.0);
        Settings titled = family.template().withAll(cross).with(Style.TITLE, "Missing: " + missing.name());
        return of(Preset.of(missing.name(), family, titled), Optional.of(missing));
    }

    /**
     * Returns a clip that plays the named animation. This may be slow.
     *
     * @throws InputException if the name is not empty, {@link #STILL} or that of one of the preset's animations
     */
    public static Clip checked(Preset preset, String animation) {
        try {
            boolean named = !animation.isEmpty() && !animation.equalsIgnoreCase(STILL);
            return of(preset)
                    .playing(
                            named ? preset.animation(animation).name() : animation.toLowerCase(Locale.ROOT),
                            Optional.empty());
        } catch (InputException e) {
            String near = e.getMessage().endsWith("?") ? "" : Spelling.suggestion(animation, List.of(STILL));
            throw new InputException(e.getMessage() + near);
        }
    }

    /** Returns a copy with another figure. If that lacks the clip's animation, the clip goes back to the default. */
    public Clip with(Preset other) {
        boolean kept = isStill()
                || Animation.find(other.candidateAnimations(), animation).isPresent();
        return new Clip(
                other,
                kept ? animation : "",
                kept ? repeat : Optional.empty(),
                seconds,
                title,
                transition,
                transitionSeconds,
                Optional.empty());
    }

    public Clip playing(String otherAnimation, Optional<Timing.Repeat> otherRepeat) {
        return new Clip(preset, otherAnimation, otherRepeat, seconds, title, transition, transitionSeconds, missing);
    }

    public Clip lasting(OptionalDouble otherSeconds) {
        return new Clip(preset, animation, repeat, otherSeconds, title, transition, transitionSeconds, missing);
    }

    public Clip titled(String otherTitle) {
        return new Clip(preset, animation, repeat, seconds, otherTitle, transition, transitionSeconds, missing);
    }

    public Clip endingIn(Transition other, double otherSeconds) {
        return new Clip(preset, animation, repeat, seconds, title, other, otherSeconds, missing);
    }

    public boolean isStill() {
        return animation.equals(STILL) || missing.isPresent();
    }

    /** Returns the clip's title or, if it has none, its preset's name. */
    public String label() {
        return title.isBlank() ? preset.name() : title;
    }

    /** Returns the clip's length in seconds, without its transition. */
    public double length() {
        return seconds.orElseGet(
                () -> played().map(own -> own.timing().seconds()).orElse(STILL_SECONDS));
    }

    /** Returns the seconds that the transition takes, which for a cut is 0. */
    public double transitionLength() {
        return transition == Transition.CUT ? 0 : transitionSeconds;
    }

    /** Returns the animation as the clip plays it, or empty for a still. A growth is not yet {@link #paced}. */
    public Optional<Animation> played() {
        if (isStill()) {
            return Optional.empty();
        }
        List<Animation> all = preset.candidateAnimations();
        Animation own = Animation.find(all, animation).orElse(all.get(0));
        return Optional.of(repeat.map(way -> own.with(own.timing().with(way))).orElse(own));
    }

    /**
     * Returns a clip that has its animation written out, with the {@linkplain Pacing pace} of a growth. Its frames then
     * depend on no built-in animation. This may be slow.
     */
    public Clip paced() {
        return paced(Pacing::paced);
    }

    /** Returns what {@link #paced()} does, with another way of finding an animation's pace. */
    public Clip paced(BiFunction<Preset, Animation, Animation> pacing) {
        return played().map(own -> with(new Preset(
                        preset.metadata(), preset.family(), preset.settings(), List.of(pacing.apply(preset, own)))))
                .orElse(this);
    }

    /** Returns the preset with the clip's title. Over a field, which leaves no room for it, the title lies on a plate. */
    public Preset titledPreset() {
        if (title.isBlank() || missing.isPresent()) {
            return preset;
        }
        Preset titled = preset.with(Style.TITLE, title);
        return preset.family().isField() && !preset.settings().has(Style.TITLE_PLATE)
                ? titled.with(Style.TITLE_PLATE, true)
                : titled;
    }

    /** Returns the clip's frames, which play once. */
    public FrameSource source() {
        Preset titled = titledPreset();
        Optional<AnimatedPreset> animated = played().map(own -> new AnimatedPreset(titled, own));
        if (animated.isEmpty()) {
            return new ClipSource(new FrameSource.Still(titled), 0, length());
        }
        return animation.isEmpty() && repeat.isEmpty()
                ? ClipSource.fromFinishedFigure(animated.get(), length())
                : ClipSource.asWritten(animated.get(), length());
    }
}
