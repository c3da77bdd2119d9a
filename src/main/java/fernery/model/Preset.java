package fernery.model;

import fernery.drawing.Depth;
import fernery.drawing.Ghosted;
import fernery.figure.Figure;
import fernery.text.InputException;
import fernery.text.Spelling;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * An immutable description of a picture and its animations: a family, and values for its parameters.
 *
 * @param declared the preset's own animations; one with no tracks only adjusts the built-in animation of that name
 */
public record Preset(
        Metadata metadata, Family family, Settings settings, List<Animation> declared, InspectorLayout layout) {
    public Preset {
        declared = List.copyOf(declared);
    }

    public Preset(Metadata metadata, Family family, Settings settings, List<Animation> declared) {
        this(metadata, family, settings, declared, InspectorLayout.AUTOMATIC);
    }

    public static Preset of(String name, Family family, Settings settings) {
        return new Preset(Metadata.of(name), family, settings, List.of());
    }

    public String name() {
        return metadata.name();
    }

    public <T> T get(Parameter<T> parameter) {
        return settings.get(parameter);
    }

    public <T> Preset with(Parameter<T> parameter, T value) {
        return with(settings.with(parameter, value));
    }

    /** Returns every parameter that this preset accepts: the family's, and then those that its settings define. */
    public List<Parameter<?>> parameters() {
        return Stream.concat(family.allParameters().stream(), family.presetParameters(settings).stream())
                .toList();
    }

    /** Returns the parameter with this key, or throws. {@code depth} is short for {@code figure.depth}. */
    public Parameter<?> parameter(String key) {
        return Parameter.named(key, parameters());
    }

    /** Returns whether this preset has the shared parameter, and the parameter applies to these settings. */
    public boolean honours(Parameter<?> shared) {
        return parameters().stream().anyMatch(own -> own.hasKeyOf(shared) && own.appliesTo(settings));
    }

    /** Returns a copy with a key, such as {@code depth} or {@code style.palette}, set to a plain (TOML) value. */
    public Preset with(String key, Object plain) {
        return with(settings.withPlain(parameter(key), plain));
    }

    public Preset with(Settings other) {
        return new Preset(metadata, family, other, declared, layout);
    }

    /**
     * Returns the {@linkplain Family#presetParameters preset-specific parameters} that the other settings remove or
     * redefine. The caller should discard their old values.
     */
    public List<Parameter<?>> outdatedBy(Settings other) {
        Map<String, Parameter<?>> kept = new HashMap<>();
        family.presetParameters(other).forEach(own -> kept.put(own.key(), own));
        return family.presetParameters(settings).stream()
                .filter(own -> !Objects.equals(own, kept.get(own.key())))
                .toList();
    }

    public Preset with(Metadata other) {
        return new Preset(other, family, settings, declared, layout);
    }

    public Preset with(InspectorLayout other) {
        return new Preset(metadata, family, settings, declared, other);
    }

    /** Returns a copy that declares this animation, replacing any of the same name. */
    public Preset with(Animation animation) {
        Map<String, Animation> byName = new LinkedHashMap<>();
        declared.forEach(other -> byName.put(other.name(), other));
        byName.put(animation.name(), animation);
        return new Preset(metadata, family, settings, List.copyOf(byName.values()), layout);
    }

    /** Returns a copy without the declared animations that have these names. */
    public Preset withoutAnimations(Collection<String> names) {
        return new Preset(
                metadata,
                family,
                settings,
                declared.stream().filter(own -> !names.contains(own.name())).toList(),
                layout);
    }

    /**
     * Converts this preset to another family, using {@link Family#converted}. This may be slow.
     *
     * @throws InputException if the preset cannot be converted
     */
    public Preset convertedTo(Family other) {
        return of(name() + " as a " + other.id(), other, other.converted(this));
    }

    public Preset named(String name) {
        return with(metadata.named(name));
    }

    /** Returns whether this preset declares its own tracks for the named animation. */
    public boolean hasOwnTracks(String animation) {
        return Animation.find(declared, animation)
                .filter(own -> !own.tracks().isEmpty())
                .isPresent();
    }

    /** Returns whether this is a built-in animation that grows the figure, and not one with the preset's own tracks. */
    public boolean isBuiltInGrowth(Animation animation) {
        return Animations.isGrowth(animation.name()) && !hasOwnTracks(animation.name());
    }

    /** Returns whether the figure stands at a depth. One that grows by a count does not, nor does a finished flame. */
    public boolean hasDepth() {
        return growth().role() == Parameter.Role.DEPTH
                && (growth().presence() != Parameter.Presence.OPTIONAL || settings.has(growth()));
    }

    /** Returns the still preset at this depth or count, framed as the finished figure is if it grows outward. */
    public Preset grownTo(double value) {
        return with(
                ViewTracks.implied(this, Animations.grow(growth(), 0, settings), 0, settings.with(growth(), value)));
    }

    /** Builds the figure, at the level of detail that the view needs. This may be slow. */
    public Figure figure() {
        return figure(levelOfDetail());
    }

    public Figure figure(LevelOfDetail detail) {
        Figure figure = family.figure(settings, detail);
        if (get(Style.GHOST) > 0 && honours(Style.GHOST)) {
            return Ghosted.of(
                    figure,
                    Depth.of(get(growth())),
                    get(Style.GHOST),
                    whole -> family.figure(settings.with(growth(), (double) whole), detail)
                            .shapes()
                            .orElseThrow());
        }
        return figure;
    }

    public LevelOfDetail levelOfDetail() {
        return ViewKeys.levelOfDetail(settings);
    }

    /** Returns cheaper presets to show as previews, in order, while this one is rendered. */
    public List<Preset> previews() {
        return family.previews(FitTargets.largestFigure(this)).stream()
                .map(this::with)
                .toList();
    }

    /**
     * Checks that this preset has its required keys, passes {@link Family#check} and is within its zoom limits.
     *
     * @return this preset
     * @throws InputException if a check fails
     */
    public Preset checked() {
        for (Parameter<?> parameter : family.parameters()) {
            if (parameter.presence() == Parameter.Presence.REQUIRED && !settings.has(parameter)) {
                throw new InputException(
                        parameter.key(),
                        "the family " + family.id() + " needs \"" + parameter.name() + "\" in [" + parameter.section()
                                + "]");
            }
        }
        family.check(settings);
        if (!zoomsDeep()) {
            ViewKeys.requireDoubleRange(settings);
        }
        return this;
    }

    /** Validates this preset as {@link #checked} does, and also its declared animations. Returns this preset. */
    public Preset checkedWithAnimations() {
        AnimationCheck.faults(checked()).forEach((name, fault) -> {
            throw fault.at("in the animation " + Spelling.quote(name));
        });
        return this;
    }

    /** Returns whether the figure supports zooming beyond double precision. */
    public boolean zoomsDeep() {
        return family.zoomsDeep(settings);
    }

    /** Returns whether the figure supports deep zoom and the current view is deeper than 10¹². */
    public boolean isDeep() {
        return ViewKeys.isDeep(settings) && zoomsDeep();
    }

    /** Returns notices about settings that have no effect or whose meaning was guessed. This may be slow. */
    public List<Notice> notices() {
        return Stream.concat(family.notices(settings).stream(), layout.notices(parameters()).stream())
                .toList();
    }

    /** Returns the parameter that the {@code grow} animation changes. */
    public Parameter<Double> growth() {
        return family.growth(settings);
    }

    /**
     * Returns the declared animations, then the other built-in ones that suit the figure. The first is the default.
     * This may be slow.
     */
    public List<Animation> animations() {
        return candidateAnimations().stream().filter(this::isOffered).toList();
    }

    /**
     * Returns the declared and built-in animations without checking {@link Family#suits}. This is fast, unlike
     * {@link #animations}, but may include some that do not suit the figure.
     */
    public List<Animation> candidateAnimations() {
        Map<String, Animation> all = new LinkedHashMap<>();
        declared.forEach(animation -> all.put(animation.name(), animation));
        for (Animation builtIn : family.animations(settings)) {
            all.merge(builtIn.name(), FollowCamera.addedTo(builtIn, this), Animation::mergedOnto);
        }
        return all.values().stream()
                .filter(animation -> !animation.tracks().isEmpty())
                .toList();
    }

    private boolean isOffered(Animation animation) {
        return hasOwnTracks(animation.name()) || family.suits(animation.name(), settings);
    }

    /**
     * Returns the animation with this name, ignoring case. This may be slow.
     *
     * @throws InputException if {@link #animations} has none of that name
     */
    public Animation animation(String name) {
        for (Animation animation : candidateAnimations()) {
            if (animation.name().equalsIgnoreCase(name) && isOffered(animation)) {
                return animation;
            }
        }
        List<String> names = animations().stream().map(Animation::name).toList();
        throw new InputException(name() + " has no animation " + Spelling.quote(name) + ", only "
                + String.join(", ", names) + Spelling.suggestion(name, names));
    }

    /** Returns the animation's frame at a time from 0 to 1, as a still preset that is enough to render that frame. */
    public Preset at(Animation animation, double time) {
        return atProgress(animation, animation.timing().progress(time));
    }

    /**
     * Returns the animation's frame at a progress from 0 to 1 along its tracks, as a still preset. Unlike {@link #at},
     * this does not apply {@link Timing#progress}.
     */
    public Preset atProgress(Animation animation, double progress) {
        return with(ViewTracks.implied(this, animation, progress, animation.apply(settings, progress)));
    }
}
