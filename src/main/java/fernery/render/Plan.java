package fernery.render;

import fernery.figure.Drawing;
import fernery.model.Limits;
import fernery.model.Settings;
import fernery.model.ViewKeys;
import java.util.OptionalDouble;

/**
 * How a drawing will be painted within the limit on work. Where copies overlap heavily, splats grow coarser; if that is
 * not enough, detail stops following the zoom; and only then is the picture refused.
 */
record Plan(Drawing drawing, double coarseness) {
    static Plan of(Composition composition, Drawing wanted) {
        Settings settings = composition.preset().settings();
        boolean follows = settings.get(ViewKeys.DETAIL).equals("auto");
        double magnification =
                follows ? ViewKeys.magnification(settings, composition.fitted().extent()) : 1;
        Drawing drawing = wanted;
        OptionalDouble coarseness = CostEstimate.coarseness(composition.viewport(), drawing);
        while (coarseness.isEmpty() && magnification > 1) {
            magnification = Math.max(1, Math.pow(magnification, 0.6) / 2);
            drawing = (Drawing) composition
                    .preset()
                    .family()
                    .figure(settings.without(ViewKeys.WIDTH).with(ViewKeys.ZOOM, magnification));
            coarseness = CostEstimate.coarseness(composition.viewport(), drawing);
        }
        if (coarseness.isEmpty()) {
            throw CostEstimate.refusal(Limits.VISITS, composition.preset(), drawing);
        }
        return new Plan(drawing, coarseness.getAsDouble());
    }
}
