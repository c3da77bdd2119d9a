package fernery.family.plant;

import fernery.figure.Solid;
import fernery.model.Animation;
import fernery.model.Animations;
import fernery.model.CameraKeys;
import fernery.model.Capability;
import fernery.model.Family;
import fernery.model.LevelOfDetail;
import fernery.model.Mutator;
import fernery.model.Notice;
import fernery.model.Parameter;
import fernery.model.Preset;
import fernery.model.Settings;
import fernery.model.Style;
import fernery.model.UnusedKeys;
import fernery.model.Wind;
import fernery.text.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * The family of three-dimensional L-systems with parameters, conditions, context and polygons. See Prusinkiewicz and
 * Lindenmayer, <i>The Algorithmic Beauty of Plants</i> (1990).
 */
public final class Plant implements Family {
    /** How many constants the top of the inspector shows, if the preset does not choose. */
    private static final int FIRST_CONSTANTS = 4;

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
                PlantKeys.DECOMPOSITION,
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
    public List<Parameter<?>> essentials(Settings settings) {
        Grammar grammar = caches.grammar(settings);
        List<Parameter<?>> keys = new ArrayList<>(List.of(PlantKeys.DEPTH));
        if (IdleKeys.usesAngle(grammar)) {
            keys.add(PlantKeys.ANGLE);
        }
        Constants.parameters(settings).stream().limit(FIRST_CONSTANTS).forEach(keys::add);
        if (grammar.uses(Op.STEM, Op.STEM_EDGE)) {
            keys.add(Wind.STRENGTH);
        }
        return keys;
    }

    @Override
    public List<Parameter<?>> definition(Settings settings) {
        return PlantKeys.CODE.stream()
                .filter(key -> settings.has(key) || !key.hasKeyOf(PlantKeys.DECOMPOSITION))
                .toList();
    }

    @Override
    public List<String> colorRoles(Settings settings) {
        return PlantColors.roles(
                caches.grammar(settings), settings.get(Style.PALETTE).colors().size());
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
                .with(PlantKeys.AXIOM, "F A")
                .with(PlantKeys.RULES, List.of("A -> F ! /(100) [+A] [-A] A"))
                .with(PlantKeys.INTERPRETATION, List.of("A -> ~leaf"))
                .with(PlantKeys.ANGLE, 28.0)
                .with(PlantKeys.THICKNESS, 3.0)
                .with(PlantKeys.DEPTH, 5.0);
    }

    /** Changes the angle, the constants and the elasticity and, in a leap, the seed. */
    @Override
    public Settings mutated(Settings settings, Mutator mutator) {
        Grammar grammar = caches.grammar(settings);
        Settings varied = IdleKeys.usesAngle(grammar) ? mutator.scaled(settings, PlantKeys.ANGLE, 0.4) : settings;
        for (Parameter<Double> constant : Constants.parameters(settings)) {
            // A whole number may be a count, so it stays whole. One near 1 is a ratio, whose effect grows with the
            // depth.
            double size = Math.abs(constant.fallback());
            boolean whole = Numbers.isWhole(size);
            varied = mutator.scaled(varied, constant, !whole && size < 2 ? 0.12 : size > 90 ? 0.06 : 0.5);
            varied = whole && size < 90 ? varied.with(constant, Math.rint(varied.get(constant))) : varied;
        }
        varied = varied.with(
                PlantKeys.ELASTICITY,
                Numbers.roundToPlaces(
                        Math.max(-1, Math.min(1, settings.get(PlantKeys.ELASTICITY) + mutator.offset(0.04))), 3));
        return mutator.leaps() && IdleKeys.isRandom(grammar, settings) ? mutator.reseeded(varied) : varied;
    }
}
