package fernery.family.plant;

import fernery.concurrent.Lazy;
import fernery.drawing.Depth;
import fernery.drawing.Sway;
import fernery.geometry.Bounds;
import fernery.memory.Cache;
import fernery.model.Parameter;
import fernery.model.Settings;
import fernery.solid.Camera;
import fernery.solid.LightGrid;
import fernery.solid.Silhouette;
import java.util.List;

/**
 * Builds a plant's geometry at one depth, on demand. Large results are held only in soft caches, so that later frames
 * can reuse them and the garbage collector can free them when memory is short.
 */
final class PlantModel {
    private final Caches caches;
    private final Settings settings;
    private final Key key;

    /** The cached stages of building plants, shared between the frames of an animation. */
    static final class Caches {
        private final Cache<Settings, Grammar> grammars = new Cache<>(4, (keys, grammar) -> grammar.bytes);
        private final Cache<Settings, Derivation> derivations =
                new Cache<>(3, (keys, derivation) -> derivation.bytes());
        private final Cache<ProgramKey, Program> programs = new Cache<>(3, (key, program) -> program.bytes());
        private final Cache<Key, Grown> plants =
                new Cache<>(3, (key, grown) -> grown.skeleton().bytes() + LightGrid.BYTES);
        private final Cache<View, Outline> outlines = new Cache<>(40, (view, outline) -> Outline.BYTES);

        Grammar grammar(Settings settings) {
            return grammars.get(grammarKeys(settings), Grammar::new);
        }
    }

    /** A skeleton, and the lazily computed grid of how much light reaches each part of it. */
    record Grown(Skeleton skeleton, Lazy<LightGrid> light) {}

    /**
     * The measurements needed to frame a plant, which can stay cached without its large skeleton.
     *
     * @param still the projected bounds of the plant and its shadow, without wind
     * @param reach the estimated distance that a wind of strength one radian can move any part of the plant
     * @param extent the longest side of the plant's bounding box
     */
    record Outline(Silhouette still, double reach, double extent, int shapes) {
        /** The estimated size in bytes of a cached outline and its key. */
        static final long BYTES = 1024;

        double gain(Sway wind) {
            return PlantWind.gain(wind, reach / extent);
        }

        /** Returns bounds that hold the plant at every phase of the wind. */
        Bounds plantIn(Sway wind) {
            return swept(still.figure(), wind, 0.3);
        }

        Bounds shadowIn(Sway wind) {
            return swept(still.shadow(), wind, 0);
        }

        private Bounds swept(Bounds calm, Sway wind, double upward) {
            double margin = 2 * Math.toRadians(wind.strength()) * gain(wind) * reach;
            return calm.isEmpty()
                    ? calm
                    : Bounds.around(calm.center(), calm.width() + margin, calm.height() + upward * margin);
        }
    }

    private record ProgramKey(Settings grammar, int depth, boolean morph, double angle, double taper) {}

    private record Key(ProgramKey program, Turtle.Growth growth, double thickness) {}

    private record View(Key plant, Camera.Place place, boolean turning) {}

    PlantModel(Caches caches, Settings settings) {
        this.caches = caches;
        this.settings = settings;
        Depth depth = Depth.of(settings.get(PlantKeys.DEPTH));
        key = new Key(
                new ProgramKey(
                        grammarKeys(settings).copying(List.of(PlantKeys.SEED), settings),
                        depth.whole(),
                        !depth.isWhole(),
                        settings.get(PlantKeys.ANGLE),
                        settings.get(PlantKeys.TAPER)),
                new Turtle.Growth(
                        depth.fraction(),
                        settings.get(PlantKeys.TROPISM),
                        settings.get(PlantKeys.ELASTICITY),
                        PlantColors.of(settings, caches.grammar(settings))),
                settings.get(PlantKeys.THICKNESS));
    }

    private static Settings grammarKeys(Settings settings) {
        return Settings.NONE
                .copying(
                        List.of(
                                PlantKeys.AXIOM,
                                PlantKeys.RULES,
                                PlantKeys.DECOMPOSITION,
                                PlantKeys.INTERPRETATION,
                                PlantKeys.CONSTANTS,
                                PlantKeys.IGNORE),
                        settings)
                .withAll(settings.section(Parameter.CONSTANTS));
    }

    private Program program() {
        return caches.programs.get(
                key.program(),
                wanted -> caches.derivations
                        .get(
                                wanted.grammar(),
                                absent -> new Derivation(
                                        caches.grammar(settings),
                                        settings.get(PlantKeys.SEED).longValue()))
                        .program(wanted.depth(), wanted.morph(), wanted.angle(), wanted.taper()));
    }

    void walk(Turtle.Listener listener) {
        Turtle.walk(program(), key.growth(), listener);
    }

    Grown grown() {
        return caches.plants.get(key, absent -> {
            Skeleton skeleton = new Skeleton(program(), key.growth(), key.thickness());
            return new Grown(
                    skeleton,
                    new Lazy<>(() ->
                            new LightGrid(Sampling.of(Pose.still(skeleton)), skeleton.middle(), skeleton.extent())));
        });
    }

    /**
     * Returns the outline seen from {@code place}. If {@code turning} is set, it holds the plant at every azimuth, so
     * that the framing stays fixed on a turntable.
     */
    Outline outline(Camera.Place place, boolean turning) {
        Camera.Place from = turning ? new Camera.Place(0, place.elevation(), place.perspective()) : place;
        return caches.outlines.get(new View(key, from, turning), absent -> {
            Skeleton skeleton = grown().skeleton();
            Camera camera = new Camera(from, skeleton.middle(), skeleton.extent());
            return new Outline(
                    Silhouette.of(Sampling.of(Pose.still(skeleton)), camera, turning),
                    Pose.reach(skeleton),
                    skeleton.extent(),
                    skeleton.size);
        });
    }
}
