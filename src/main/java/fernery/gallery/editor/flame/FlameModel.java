package fernery.gallery.editor.flame;

import fernery.family.Families;
import fernery.family.flame.FlameMap;
import fernery.family.flame.Genome;
import fernery.family.flame.MapKeys;
import fernery.family.flame.Variation;
import fernery.gallery.state.OpenPreset;
import fernery.gallery.state.Playback;
import fernery.gallery.state.Services;
import fernery.geometry.Affine;
import fernery.model.Parameter;
import fernery.model.Preset;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;

/**
 * Adds and removes a flame's maps and variations, and converts an IFS to a flame. Maps are indexed as in
 * {@link Genome#get}, with the final map last.
 */
public final class FlameModel {
    private static final double ADDED_AMOUNT = 0.5;

    private final Services services;
    private final OpenPreset open;
    private final Playback playback;

    public FlameModel(Services services, OpenPreset open, Playback playback) {
        this.playback = playback;
        this.services = services;
        this.open = open;
    }

    ObservableValue<Boolean> canConvert() {
        return open.preset()
                .map(preset -> Families.named("flame")
                        .convertsFrom()
                        .contains(preset.family().id()));
    }

    /** Converts the open IFS to a flame in the background, and opens the result as a new preset. */
    public void convert() {
        Preset preset = open.get();
        services.compute(() -> preset.convertedTo(Families.named("flame")), flame -> {
            open.openNew(flame);
            // Pause before the flame starts to spin, so that the user can compare it with the IFS.
            playback.showAsWritten();
        });
    }

    /** Returns the keys of the map that {@code parameter} belongs to, or empty if it belongs to no map. */
    Optional<MapKeys> keysOf(Parameter<?> parameter) {
        return Genome.keys(open.get().settings()).stream()
                .filter(keys -> keys.section.equals(parameter.section()))
                .findFirst();
    }

    private int index(String section) {
        return Genome.keys(open.get().settings()).stream()
                .map(keys -> keys.section)
                .toList()
                .indexOf(section);
    }

    /** Adds a linear map at half scale. It is rotated by the golden angle for each existing map, to spread maps out. */
    public void addMap() {
        change(genome -> genome.plus(FlameMap.linear(
                Affine.shift(1, 0)
                        .then(Affine.rotation(137.5 * genome.maps().size()))
                        .then(Affine.scale(0.5, 0.5))
                        .rounded(),
                0.5,
                new FlameMap.Tint(0.5, 0.5, 1),
                1)));
    }

    /** Adds an identity final map, which has no effect until it is edited. */
    public void addFinalMap() {
        change(genome -> new Genome(
                genome.maps(), Optional.of(FlameMap.linear(Affine.IDENTITY, 1, new FlameMap.Tint(0, 0, 1), 0))));
    }

    /** Removes the map in {@code section}, unless an animation refers to that map or a later one. */
    public void removeMap(String section) {
        int index = index(section);
        List<String> moved = Genome.keys(open.get().settings()).stream()
                .skip(index)
                .filter(keys -> keys.isFinal() == section.equals(MapKeys.FINAL))
                .map(keys -> keys.section)
                .toList();
        boolean animated = open.get().declared().stream()
                .flatMap(animation -> Stream.concat(
                        animation.tracks().stream()
                                .map(track -> track.parameter().key()),
                        animation.constants().keys().stream()))
                .anyMatch(key -> moved.contains(key.substring(0, key.indexOf('.'))));
        if (animated) {
            // Removing a map renumbers the later ones, so their tracks would animate the wrong map.
            services.messages()
                    .notice("This map or a later one is animated. First remove those lanes under the keyframes.");
        } else {
            change(genome -> genome.without(index));
        }
    }

    public void addVariation(String section, Variation variation) {
        if (Genome.keys(open.get().settings()).get(index(section)).variations.containsKey(variation)) {
            services.messages().notice("This map has " + variation.name() + " already.");
            return;
        }
        changeTerms(
                section,
                terms -> Stream.concat(
                                terms.stream(),
                                Stream.of(FlameMap.Term.of(
                                        variation,
                                        terms.isEmpty() || variation.stage().replaces() ? 1 : ADDED_AMOUNT)))
                        .toList());
    }

    public void removeVariation(String section, Variation variation) {
        changeTerms(
                section,
                terms -> terms.stream()
                        .filter(term -> !term.variation().equals(variation))
                        .toList());
    }

    /** Changes the variations of the map in {@code section}. A final map left with no variations is removed. */
    private void changeTerms(String section, UnaryOperator<List<FlameMap.Term>> change) {
        int index = index(section);
        change(genome -> {
            FlameMap map =
                    genome.get(index).withTerms(change.apply(genome.get(index).terms()));
            return map.terms().isEmpty() && section.equals(MapKeys.FINAL)
                    ? genome.without(index)
                    : genome.with(index, map);
        });
    }

    private void change(UnaryOperator<Genome> change) {
        open.edit(
                preset -> preset.with(change.apply(Genome.of(preset.settings())).writeTo(preset.settings())));
    }
}
