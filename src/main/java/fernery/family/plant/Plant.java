package fernery.family.plant;

import fernery.figure.Solid;
import fernery.model.Animation;
import fernery.model.Animations;
import fernery.model.CameraKeys;
import fernery.model.Capability;
import fernery.model.Family;
import fernery.model.LevelOfDetail;
import fernery.model.Notice;
import fernery.model.Parameter;
import fernery.model.Preset;
import fernery.model.Settings;
import fernery.model.Style;
import fernery.model.UnusedKeys;
import fernery.model.Wind;
import fernery.text.Numbers;
import java.util.List;
import java.util.Set;
import java.util.random.RandomGenerator;

/**
 * The family of three-dimensional L-systems with parameters, conditions, context and polygons. See Prusinkiewicz and
 * Lindenmayer, <i>The Algorithmic Beauty of Plants</i> (1990).
 */
public final class Plant implements Family {
    private final PlantModel.Caches caches = new PlantModel.Caches();

    @Override
    public String id() {
        return "plant";
    }

    @Override
    public String title() {
        return "Plants";
    }

    @Override
    public String about() {
        return "Modules with parameters are rewritten, again and again, and a turtle builds the result in three dimensions.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(
                PlantKeys.DEPTH,
                PlantKeys.ANGLE,
                PlantKeys.AXIOM,
                PlantKeys.RULES,
                PlantKeys.INTERPRETATION,
                PlantKeys.CONSTANTS,
                PlantKeys.IGNORE,
                PlantKeys.TROPISM,
                PlantKeys.ELASTICITY,
                PlantKeys.SEED,
                PlantKeys.THICKNESS,
                PlantKeys.TAPER,
                PlantKeys.SHADOW,
                Style.GHOST,
                Style.SAMPLES,
                Wind.MODE,
                Wind.STRENGTH,
                Wind.PHASE,
                CameraKeys.AZIMUTH,
                CameraKeys.ELEVATION,
                CameraKeys.PERSPECTIVE,
                CameraKeys.TURNTABLE);
    }

    @Override
    public List<Parameter<?>> presetParameters(Settings settings) {
        return List.copyOf(Constants.parameters(settings));
    }

    @Override
    public Set<Capability> capabilities() {
        return Set.of(Capability.SCENERY, Capability.VECTORS, Capability.SOLID);
    }

    @Override
    public Parameter<Double> growth(Settings settings) {
        return PlantKeys.DEPTH;
    }

    /** Returns 1, because the axiom alone (depth 0) usually draws little or nothing. */
    @Override
    public int firstDepth(Settings settings) {
        return 1;
    }

    @Override
    public void check(Settings settings) {
        if (!caches.grammar(settings).uses(Op.STEM, Op.STEM_EDGE, Op.BALL, Op.ORGAN, Op.BEGIN)) {
            throw PlantKeys.INTERPRETATION.fault(
                    "the plant draws nothing: it never holds F, G, @O, an organ or a polygon; add a rule such as \"A -> F\"");
        }
    }

    @Override
    public List<Notice> notices(Settings settings) {
        return GrammarNotices.of(caches.grammar(settings), settings);
    }

    @Override
    public void markUnused(Settings settings, UnusedKeys unused) {
        IdleKeys.mark(
                caches.grammar(settings),
                settings,
                other -> figure(other, LevelOfDetail.WHOLE).bounds(),
                unused);
    }

    @Override
    public Solid figure(Settings settings, LevelOfDetail detail) {
        return new PlantDrawing(settings, new PlantModel(caches, settings));
    }

    @Override
    public List<Animation> animations(Settings settings) {
        Animation grow = Animations.grow(PlantKeys.DEPTH, 0, settings);
        return caches.grammar(settings).uses(Op.STEM, Op.STEM_EDGE)
                ? List.of(grow, Animations.wind(settings), Animations.turn(settings))
                : List.of(grow, Animations.turn(settings));
    }

    @Override
    public boolean growsOutward(Settings settings) {
        return true;
    }

    @Override
    public Set<String> convertsFrom() {
        return Set.of("l-system");
    }

    @Override
    public Settings converted(Preset other) {
        return PlantLook.withDefaultStyle(LSystemConverter.converted(other), this);
    }

    @Override
    public Settings template() {
        return PlantLook.DEFAULT
                .with(PlantKeys.AXIOM, "A(1, 0.14)")
                .with(PlantKeys.CONSTANTS, List.of("shrink = 0.82", "spread = 48"))
                .with(
                        PlantKeys.RULES,
                        List.of("A(l,w) -> !(w) F(l) [&(spread) A(l*0.7, w*0.55)] /(137.5) &(8) A(l*shrink, w*0.78)"))
                .with(
                        PlantKeys.INTERPRETATION,
                        List.of("A(l,w) -> [&(50) ~leaf(0.5)] /(120) [&(50) ~leaf(0.5)] /(120) [&(50) ~leaf(0.5)]"))
                .with(PlantKeys.DEPTH, 8.0);
    }

    /** Picks a new seed, turns the camera by up to 40 degrees, and changes each constant by up to 10%. */
    @Override
    public Settings vary(Settings settings, RandomGenerator random) {
        Settings varied = settings.with(PlantKeys.SEED, (double) random.nextInt(1000))
                .with(CameraKeys.AZIMUTH, settings.get(CameraKeys.AZIMUTH) % 360 + random.nextInt(-40, 41));
        for (Parameter<Double> constant : Constants.parameters(settings)) {
            double near = Numbers.parse(Numbers.rounded(constant.fallback() * random.nextDouble(0.9, 1.1), 3))
                    .orElse(0);
            // Leave small integers alone, since they are probably counts.
            varied = Numbers.isWhole(constant.fallback()) && Math.abs(constant.fallback()) < 10
                    ? varied
                    : varied.with(constant, near);
        }
        return varied;
    }
}
