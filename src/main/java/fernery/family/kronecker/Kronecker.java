package fernery.family.kronecker;

import fernery.drawing.Polygons;
import fernery.drawing.RuleDiagram;
import fernery.figure.Drawing;
import fernery.figure.Figure;
import fernery.geometry.Point;
import fernery.model.Animation;
import fernery.model.Animations;
import fernery.model.Family;
import fernery.model.LevelOfDetail;
import fernery.model.Mutator;
import fernery.model.Parameter;
import fernery.model.Settings;
import fernery.model.Style;
import fernery.model.Types;
import fernery.model.UnusedKeys;
import fernery.model.ViewKeys;
import java.util.List;

/** The carpet family: Kronecker powers of a base matrix, in which every filled cell is replaced by the whole base. */
public final class Kronecker implements Family {
    static final Parameter<List<String>> MATRIX = Parameter.of(
                    "matrix",
                    new Types.Lines(true),
                    List.of("111", "101", "111"),
                    "Rows of digits; any but 0 is filled")
            .required();
    static final Parameter<List<String>> TIMES = Parameter.of(
                    "times", new Types.Lines(true), List.of("11", "10"), "A second factor: the base is matrix ⊗ times")
            .optional();
    static final Parameter<Boolean> INVERT = Parameter.flag("invert", false, "Swap filled and empty in the base");
    static final Parameter<Double> DEPTH = Parameter.depth(4, 7, 60);
    static final Parameter<String> COLOR_BY = Style.colorBy("radius", "order", "part");

    @Override
    public String id() {
        return "kronecker";
    }

    @Override
    public String title() {
        return "Carpets";
    }

    @Override
    public String about() {
        return "Every filled cell of a matrix is replaced by the whole matrix: its Kronecker power.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(DEPTH, MATRIX, TIMES, INVERT, COLOR_BY, Style.GHOST, ViewKeys.DETAIL);
    }

    @Override
    public void check(Settings settings) {
        if (base(settings).filled() == 0) {
            throw MATRIX.fault("the base has no filled cell" + (settings.get(INVERT) ? " once it is inverted" : ""));
        }
    }

    @Override
    public void markUnused(Settings settings, UnusedKeys unused) {
        unused.markFitIf(true);
    }

    @Override
    public Figure figure(Settings settings, LevelOfDetail detail) {
        return new KroneckerDrawing(base(settings), settings, detail);
    }

    @Override
    public List<Parameter<?>> essentials(Settings settings) {
        return List.of(DEPTH, MATRIX);
    }

    @Override
    public Parameter<Double> growth(Settings settings) {
        return DEPTH;
    }

    @Override
    public List<Animation> animations(Settings settings) {
        return List.of(
                Animations.grow(DEPTH, 0, settings), Animations.zoomWithDetail(settings), Animations.colors(settings));
    }

    /** Returns a diagram of one filled cell, and of the base matrix that replaces it within the same outline. */
    @Override
    public List<RuleDiagram> diagrams(Settings settings) {
        Drawing base = new KroneckerDrawing(base(settings), settings.with(DEPTH, 1.0), LevelOfDetail.WHOLE);
        List<Point> cell = Polygons.corners(base.bounds().corners(), 4);
        return RuleDiagram.between(base, base).stream()
                .map(cells -> new RuleDiagram(
                        List.of(RuleDiagram.Mark.of(RuleDiagram.Look.FACE, cell, 0)),
                        RuleDiagram.framed(cell, cells.after()),
                        ""))
                .toList();
    }

    @Override
    public Settings mutated(Settings settings, Mutator mutator) {
        Settings plain = settings.without(TIMES).without(INVERT);
        if (mutator.leaps()) {
            Matrix matrix = RandomMatrices.symmetric(mutator.random());
            return plain.with(MATRIX, matrix.rows()).with(DEPTH, matrix.width() == 4 ? 4.0 : 3.0);
        }
        // One cell is a large part of a small base, so flip the cells of its square, which takes two steps at once.
        Matrix base = base(settings);
        boolean small = base.width() * base.height() <= 9;
        return plain.with(
                        MATRIX,
                        RandomMatrices.flipped(small ? base.times(base) : base, mutator)
                                .rows())
                .with(DEPTH, small ? Math.ceil(settings.get(DEPTH) / 2) : settings.get(DEPTH));
    }

    private static Matrix base(Settings settings) {
        Matrix base = Matrix.read(MATRIX, settings);
        if (settings.has(TIMES)) {
            base = base.times(Matrix.read(TIMES, settings));
        }
        return settings.get(INVERT) ? base.inverted() : base;
    }
}
