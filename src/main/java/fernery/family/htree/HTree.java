package fernery.family.htree;

import fernery.figure.Figure;
import fernery.model.Animation;
import fernery.model.Animations;
import fernery.model.Family;
import fernery.model.LevelOfDetail;
import fernery.model.Mutator;
import fernery.model.Parameter;
import fernery.model.Settings;
import fernery.model.Style;
import fernery.model.ViewKeys;
import fernery.model.Wind;
import java.util.List;

/** The H-tree family: each segment has a shorter, rotated segment centred on each of its ends. */
public final class HTree implements Family {
    static final Parameter<Double> DEPTH = Parameter.depth(8, 16, 200);
    static final Parameter<Double> RATIO =
            Parameter.real("ratio", Math.sqrt(0.5), 0.1, 1, "Length of a segment relative to its parent");
    static final Parameter<Double> ANGLE =
            Parameter.angle("angle", 90, 0, 180, "The turn from a segment to its children");
    static final Parameter<String> COLOR_BY = Style.colorBy("level", "order");

    @Override
    public String id() {
        return "h-tree";
    }

    @Override
    public String title() {
        return "H-trees";
    }

    @Override
    public String about() {
        return "Each segment sprouts a shorter, turned one at both of its ends.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(
                DEPTH,
                RATIO,
                ANGLE,
                COLOR_BY,
                Style.LINE_WIDTH,
                Style.TAPER,
                Style.GHOST,
                Wind.MODE,
                Wind.STRENGTH,
                Wind.PHASE,
                ViewKeys.DETAIL);
    }

    @Override
    public Figure figure(Settings settings, LevelOfDetail detail) {
        return HTreeDrawing.of(settings, detail);
    }

    @Override
    public List<Parameter<?>> essentials(Settings settings) {
        return List.of(DEPTH, ANGLE, RATIO, Wind.STRENGTH);
    }

    @Override
    public Parameter<Double> growth(Settings settings) {
        return DEPTH;
    }

    @Override
    public List<Animation> animations(Settings settings) {
        return Animations.forSwayingFigure(DEPTH, 0, settings);
    }

    @Override
    public boolean growsOutward(Settings settings) {
        return true;
    }

    @Override
    public Settings template() {
        return Settings.NONE.with(Style.LINE_WIDTH, 12.0).with(Style.TAPER, 0.8);
    }

    @Override
    public Settings mutated(Settings settings, Mutator mutator) {
        return mutator.moved(mutator.moved(settings, ANGLE, 25, 155), RATIO, 0.6, 0.76);
    }
}
