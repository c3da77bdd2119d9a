package fernery.model;

import fernery.drawing.RuleDiagram;
import fernery.figure.Drawing;
import fernery.figure.Figure;
import fernery.figure.VectorFigure;
import fernery.text.InputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** A kind of fractal: its parameters, and how to build a figure from their values. */
public interface Family {
    /** Returns the identifier used in preset files, such as {@code l-system}. */
    String id();

    /** Returns the display name, such as "L-systems". */
    String title();

    /** Returns one sentence that explains how the family's figures are built. */
    String about();

    /**
     * Returns the family's own parameters and the shared ones that it supports, except those common to all families.
     */
    List<Parameter<?>> parameters();

    /** Builds the figure, without reading the {@link ViewKeys}. This may be slow, so never call it on the UI thread. */
    Figure figure(Settings settings, LevelOfDetail detail);

    /** Returns the parameter that the {@code grow} animation changes: a depth, or a number of points. */
    Parameter<Double> growth(Settings settings);

    /** Returns the parameter to lower when a picture is too much work. */
    default Parameter<Double> workload(Settings settings) {
        return growth(settings);
    }

    /**
     * Returns the few keys that people change most, which the inspector shows first unless the preset names its own.
     * Colours are always shown, and need not be listed. Must be fast.
     */
    default List<Parameter<?>> essentials(Settings settings) {
        return List.of(growth(settings));
    }

    /**
     * Returns the keys in which the figure is written, such as its rules. The inspector shows them first if the preset
     * has no description.
     */
    default List<Parameter<?>> definition(Settings settings) {
        return List.of();
    }

    /** Returns the part that each of the palette's colours paints, as in {@link ColorRoles}, if they paint parts. */
    default List<String> colorRoles(Settings settings) {
        return List.of();
    }

    /** Returns the first depth at which there is something to see. Must be fast. */
    default int firstDepth(Settings settings) {
        return 0;
    }

    /**
     * Rejects settings that are inconsistent or exceed a limit, by throwing a {@link Parameter#fault}. Must be fast.
     */
    default void check(Settings settings) {}

    /**
     * Returns notices about parts of valid settings that have no effect or whose meaning was guessed. This may be slow,
     * so do not call it on the UI thread.
     */
    default List<Notice> notices(Settings settings) {
        return List.of();
    }

    /**
     * Marks the keys that apply to these settings and yet would change nothing, such as a seed where nothing is random.
     * The settings are valid. This may be slow.
     */
    default void markUnused(Settings settings, UnusedKeys unused) {}

    /** Returns notices for the inspector that explain how text such as a formula or a rule was interpreted. */
    default List<Notice> interpretations(Settings settings) {
        return List.of();
    }

    /** Returns the built-in {@link Animations} that presets have without declaring them. Must be fast. */
    default List<Animation> animations(Settings settings) {
        return List.of(Animations.grow(growth(settings), 0, settings));
    }

    /**
     * Returns whether the named built-in animation is worth offering for these settings. Unlike {@link #animations},
     * this may build geometry and so be slow.
     */
    default boolean suits(String animation, Settings settings) {
        return true;
    }

    /**
     * Returns whether the figure gets larger as it grows. If so, the view fits its final size unless {@code view.fit}
     * says otherwise.
     */
    default boolean growsOutward(Settings settings) {
        return false;
    }

    /** Returns whether the figure supports zooming beyond double precision. Must be fast. */
    default boolean zoomsDeep(Settings settings) {
        return false;
    }

    /** Returns the optional features that the family supports. The default suits a {@link Drawing}. */
    default Set<Capability> capabilities() {
        return Set.of(Capability.SCENERY, Capability.VECTORS, Capability.DIAGRAMS);
    }

    /** Returns whether the family's figures are fields, which have neither shapes nor a flame's points. */
    default boolean isField() {
        return !capabilities().contains(Capability.VECTORS) && !capabilities().contains(Capability.FLAME);
    }

    /**
     * Returns extra parameters that are defined by a preset's settings, such as a grammar's constants. They have a
     * section of their own.
     */
    default List<Parameter<?>> presetParameters(Settings settings) {
        return List.of();
    }

    /**
     * Returns cheaper settings to show as previews, in order, while a slow figure is computed. They are for figures
     * that a lower resolution would not speed up.
     */
    default List<Settings> previews(Settings settings) {
        return List.of();
    }

    /**
     * Returns settings between {@link #motionPreview} and the finished picture, for a pass of the playback cache. A
     * family needs them only if those two are far apart.
     */
    default Settings draft(Settings settings) {
        return settings;
    }

    /** Returns cheaper settings to use while the picture is moving, in addition to a lower resolution. */
    default Settings motionPreview(Settings settings) {
        return settings;
    }

    /**
     * Returns diagrams of the construction rule. This may be slow. The default shows the figure's first step, ignoring
     * wind and tracing.
     */
    default List<RuleDiagram> diagrams(Settings settings) {
        Parameter<Double> depth = growth(settings);
        if (!capabilities().contains(Capability.DIAGRAMS)) {
            return List.of();
        }
        IntFunction<VectorFigure> at = whole -> figure(
                        settings.without(Wind.STRENGTH).without(Style.TRACE).with(depth, (double) whole),
                        LevelOfDetail.WHOLE)
                .shapes()
                .orElseThrow();
        int first = IntStream.range(0, 2)
                .filter(whole -> at.apply(whole).count() > 0)
                .findFirst()
                .orElse(1);
        return RuleDiagram.between(at.apply(first), at.apply(first + 1)).stream()
                .toList();
    }

    /**
     * Returns the ARGB colour of the part of the figure that each map of its rule makes, or an empty list if the
     * colours do not tell the parts apart. Must be fast.
     */
    default List<Integer> partColors(Settings settings) {
        return List.of();
    }

    /** Adjusts settings that {@link Ink} has made black on white, for families where solid black would hide detail. */
    default Settings inked(Settings settings) {
        return settings;
    }

    /** Returns the ids of the families whose presets {@link #converted} accepts. */
    default Set<String> convertsFrom() {
        return Set.of();
    }

    /**
     * Converts a preset of a family in {@link #convertsFrom} to settings for this family. The preset need not be valid
     * in its own family. This may be slow.
     *
     * @throws InputException if the preset cannot be converted
     */
    default Settings converted(Preset other) {
        throw new InputException(
                "the family " + id() + " converts no " + other.family().id());
    }

    /** Returns the settings that a new preset starts from. */
    default Settings template() {
        Settings settings = Settings.NONE;
        for (Parameter<?> parameter : parameters()) {
            if (parameter.presence() == Parameter.Presence.REQUIRED) {
                settings = settings.withPlain(parameter, Settings.NONE.plain(parameter));
            }
        }
        return settings;
    }

    /** Returns whether the smallest change of a real number can rearrange the figure, so that a morph must not vary it. */
    default boolean changesAbruptly(Parameter<?> key) {
        return false;
    }

    /**
     * Returns the way from one figure's maps to another's, if the family is defined by maps, these differ, and both
     * pictures show what their maps converge to. This may be slow.
     */
    default Optional<MapBlend> blend(Settings from, Settings to) {
        return Optional.empty();
    }

    /** Returns a random variation of the settings that is likely to look good. The caller varies the colours. */
    Settings mutated(Settings settings, Mutator mutator);

    /** Returns {@link #parameters}, followed by the common style keys, any scenery keys, and the common view keys. */
    default List<Parameter<?>> allParameters() {
        List<Parameter<?>> all = new ArrayList<>(parameters());
        all.addAll(Style.COMMON);
        if (capabilities().contains(Capability.SCENERY)) {
            all.addAll(Style.SCENERY);
        }
        all.addAll(ViewKeys.COMMON);
        return all;
    }
}
