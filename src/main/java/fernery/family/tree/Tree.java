package fernery.family.tree;

import fernery.color.Palettes;
import fernery.drawing.Depth;
import fernery.figure.Figure;
import fernery.model.Animation;
import fernery.model.Animations;
import fernery.model.Family;
import fernery.model.LevelOfDetail;
import fernery.model.Mutator;
import fernery.model.NumberType;
import fernery.model.Parameter;
import fernery.model.Settings;
import fernery.model.Style;
import fernery.model.UnusedKeys;
import fernery.model.Wind;
import java.util.List;

/** The binary tree family: a trunk forks in two, and so does every branch, with an optional lean. */
public final class Tree implements Family {
    static final Parameter<Double> DEPTH = Parameter.depth(9, 13, 28);
    static final Parameter<Double> ANGLE = Parameter.angle("angle", 30, 0, 90, "How far each child turns aside");
    static final Parameter<Double> RATIO = Parameter.of(
            "ratio", NumberType.real(0.1, 1.2).slider(0.7, 1), 0.9, "Generation i has length ratio^(2i+1)");
    static final Parameter<Double> LEAN =
            Parameter.angle("lean", 0, -30, 30, "Added to the bearing, clockwise, in each generation");
    static final Parameter<Double> JITTER = Parameter.of(
                    "jitter", NumberType.real(0, 180).slider(0, 40), 0.0, "The most noise added to a bearing")
            .in("°");
    static final Parameter<Double> SEED = Parameter.seed();
    static final Parameter<String> COLOR_BY = Style.colorBy("level", "order", "random");
    static final Parameter<Double> LEAF_SIZE = Parameter.of(
                    "style.leaf-size", NumberType.real(0, 200).slider(0, 30), 0.0, "Diameter of a leaf on each tip")
            .in("px");

    @Override
    public String id() {
        return "tree";
    }

    @Override
    public String title() {
        return "Trees";
    }

    @Override
    public String about() {
        return "A trunk forks in two, and so does every branch, leaning and wavering as it goes.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(
                DEPTH,
                ANGLE,
                RATIO,
                LEAN,
                JITTER,
                SEED,
                COLOR_BY,
                Style.LINE_WIDTH,
                LEAF_SIZE,
                Style.GHOST,
                Wind.MODE,
                Wind.STRENGTH,
                Wind.PHASE);
    }

    @Override
    public void markUnused(Settings settings, UnusedKeys unused) {
        unused.markIf(
                settings.get(JITTER) == 0
                        && settings.get(LEAF_SIZE) == 0
                        && !settings.get(COLOR_BY).equals("random")
                        && !Wind.isRandom(settings),
                "nothing in this tree is random",
                SEED);
    }

    @Override
    public Figure figure(Settings settings, LevelOfDetail detail) {
        return new TreeDrawing(settings, Depth.of(settings.get(DEPTH)), Wind.sway(settings));
    }

    @Override
    public List<Parameter<?>> essentials(Settings settings) {
        return List.of(DEPTH, ANGLE, RATIO, LEAN, JITTER, Wind.STRENGTH);
    }

    @Override
    public Parameter<Double> growth(Settings settings) {
        return DEPTH;
    }

    @Override
    public List<Animation> animations(Settings settings) {
        return List.of(Animations.grow(DEPTH, 0, settings), Animations.wind(settings), Animations.colors(settings));
    }

    @Override
    public boolean growsOutward(Settings settings) {
        return true;
    }

    @Override
    public List<Settings> previews(Settings settings) {
        return settings.get(DEPTH) > 13 ? List.of(settings.with(DEPTH, 13.0)) : List.of();
    }

    @Override
    public Settings template() {
        return Settings.NONE
                .with(JITTER, 10.0)
                .with(Style.LINE_WIDTH, 18.0)
                .with(Style.PALETTE, Palettes.parse("Autumn"));
    }

    @Override
    public Settings mutated(Settings settings, Mutator mutator) {
        Settings forked = mutator.moved(mutator.moved(settings, ANGLE, 12, 42), RATIO, 0.87, 0.94);
        Settings bent = mutator.moved(mutator.moved(forked, LEAN, -10, 10), JITTER, 4, 24);
        return mutator.leaps() ? mutator.reseeded(bent) : bent;
    }
}
