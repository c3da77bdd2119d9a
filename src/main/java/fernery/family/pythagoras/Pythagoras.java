package fernery.family.pythagoras;

import fernery.figure.Figure;
import fernery.model.Animation;
import fernery.model.Animations;
import fernery.model.Family;
import fernery.model.Ink;
import fernery.model.LevelOfDetail;
import fernery.model.Mutator;
import fernery.model.NumberType;
import fernery.model.Parameter;
import fernery.model.Settings;
import fernery.model.Style;
import fernery.model.ViewKeys;
import fernery.model.Wind;
import java.util.List;

/** The Pythagoras tree family: each square carries a right triangle, with a smaller square on each of its legs. */
public final class Pythagoras implements Family {
    static final Parameter<Double> DEPTH = Parameter.depth(9, 16, 200);
    static final Parameter<Double> ANGLE = Parameter.of(
                    "angle", NumberType.real(5, 85), 45.0, "The triangle's angle at the left end of its base")
            .in("°");
    static final Parameter<String> COLOR_BY = Style.colorBy("order", "level", "size");

    @Override
    public String id() {
        return "pythagoras";
    }

    @Override
    public String title() {
        return "Pythagoras";
    }

    @Override
    public String about() {
        return "Each square carries a right triangle on its top edge, and a square on each leg of that.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(
                DEPTH,
                ANGLE,
                COLOR_BY,
                Style.OUTLINE,
                Style.LINE_WIDTH.when(settings -> settings.has(Style.OUTLINE), "the squares have no outline"),
                Style.GHOST,
                Wind.MODE,
                Wind.STRENGTH,
                Wind.PHASE,
                ViewKeys.DETAIL);
    }

    @Override
    public Figure figure(Settings settings, LevelOfDetail detail) {
        // The tree is about six trunks wide, and its squares shrink by the geometric mean of the two legs.
        double contraction = Math.sqrt(Math.sin(Math.toRadians(2 * settings.get(ANGLE))) / 2);
        return new PythagorasDrawing(
                settings, settings.get(DEPTH), detail.extraDepth(6, contraction), Wind.sway(settings));
    }

    @Override
    public List<Parameter<?>> essentials(Settings settings) {
        return List.of(DEPTH, ANGLE, Wind.STRENGTH);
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
    public Settings inked(Settings settings) {
        return Ink.outlined(settings);
    }

    @Override
    public Settings template() {
        return Settings.NONE.with(COLOR_BY, "level");
    }

    @Override
    public Settings mutated(Settings settings, Mutator mutator) {
        return mutator.moved(settings, ANGLE, 22, 68);
    }
}
