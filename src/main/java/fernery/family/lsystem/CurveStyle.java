package fernery.family.lsystem;

import fernery.color.Colors;
import fernery.drawing.CornerRounder;
import fernery.drawing.PathOutline;
import fernery.drawing.PathSink;
import fernery.figure.Culler;
import fernery.figure.Pen;
import fernery.geometry.Point;
import fernery.model.Notice;
import fernery.model.Parameter;
import fernery.model.Settings;
import fernery.model.Style;
import fernery.model.Types;
import java.util.List;
import java.util.function.Consumer;

/**
 * The styling that applies to an L-system's path as a whole: corner rounding and fill.
 *
 * @param round how much the corners are rounded, from 0 to 1
 * @param fill the ARGB fill colour, which is transparent if the curve is not filled
 */
record CurveStyle(double round, int fill) {
    static final Parameter<Integer> FILL = Parameter.of(
                    "style.fill", new Types.Color(), 0xff27408b, "The colour inside a closed curve")
            .optional();

    static final String NO_INSIDE = "a figure with branches has no inside, so it is not filled";

    static CurveStyle of(Settings settings, Grammar grammar) {
        int fill = settings.has(FILL) && !grammar.branches()
                ? Style.traced(settings.get(FILL), settings)
                : Colors.TRANSPARENT;
        return new CurveStyle(settings.get(Style.ROUND), fill);
    }

    static List<Notice> notices(Settings settings, Grammar grammar) {
        return settings.has(FILL) && grammar.branches() ? List.of(FILL.notice(NO_INSIDE)) : List.of();
    }

    boolean isFilled() {
        return Colors.alpha(fill) > 0;
    }

    /** Wraps a sink in a {@link CornerRounder}, or returns it unchanged if rounding is off. */
    PathSink rounding(PathSink sink, Culler culler, boolean branching) {
        return round > 0 ? new CornerRounder(sink, round, culler.pointSize(), branching) : sink;
    }

    /**
     * Fills the path that {@code walk} emits. Jumps between segments count as edges, so a loop inside another loop
     * becomes a hole.
     *
     * @param finest corners closer than this to the previous one, in figure units, are dropped
     */
    void fill(Pen pen, Culler culler, double finest, Consumer<PathSink> walk) {
        PathOutline outline = new PathOutline(finest);
        PathSink sink = rounding(outline, culler, false);
        Point[] end = new Point[1];
        walk.accept((x1, y1, x2, y2, width, color, span) -> {
            if (end[0] != null && end[0].distance(new Point(x1, y1)) > 0.02 * culler.pointSize()) {
                sink.add(end[0].x(), end[0].y(), x1, y1, width, color, ExpansionTraversal.UNROUNDED);
            }
            sink.add(x1, y1, x2, y2, width, color, span);
            end[0] = new Point(x2, y2);
        });
        sink.finish();
        outline.fill(pen, fill);
    }
}
