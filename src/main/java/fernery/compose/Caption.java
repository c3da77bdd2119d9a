package fernery.compose;

import fernery.drawing.Depth;
import fernery.figure.Figure;
import fernery.figure.VectorFigure;
import fernery.model.LevelOfDetail;
import fernery.model.Parameter;
import fernery.model.Preset;
import fernery.model.ViewKeys;
import fernery.text.Numbers;

/**
 * A figure's stage and shape count in words, such as "Depth 3" and "192 segments". Either may be empty. A fractional
 * depth is captioned as the nearest whole depth, since digits that change in every frame cannot be read.
 */
public record Caption(String stage, String count) {
    /** Returns a preset's caption. This builds a figure, and so may be slow. */
    public static Caption of(Preset preset) {
        Parameter<Double> growth = preset.growth();
        boolean depth = preset.hasDepth();
        double nearest = depth ? Depth.of(preset.get(growth)).nearest() : preset.get(growth);
        Figure figure = preset.family().figure(preset.settings().with(growth, nearest), LevelOfDetail.WHOLE);
        String stage = (figure.shapes().isPresent() ? "Depth " : "Iteration ") + Numbers.count(nearest);
        String count = figure.shapes().map(VectorFigure::counted).orElse("");
        boolean deepened = preset.honours(ViewKeys.DETAIL)
                && preset.levelOfDetail().extraDepth(figure.bounds().extent(), 0.5) > 0;
        return new Caption(depth ? stage : "", deepened ? "deepened by the zoom" : count);
    }

    @Override
    public String toString() {
        return stage.isEmpty() || count.isEmpty() ? stage + count : stage + "  ·  " + count;
    }
}
