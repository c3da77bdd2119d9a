package fernery.render;

import fernery.figure.Drawing;
import fernery.model.Limits;
import fernery.model.Settings;
import fernery.model.View;
import java.util.OptionalDouble;

/**
 * How a drawing will be painted within the limit on work. Where copies overlap heavily, specks grow coarser; if that is
 * not enough, detail stops following the zoom; and only then is the picture refused.
 */
record Plan(Drawing drawing, double coarseness) {
    static Plan of(Scene scene, Drawing wanted) {
        Settings settings = scene.preset().settings();
        boolean follows = settings.get(View.DETAIL).equals("auto");
        double magnification =
                follows ? View.magnification(settings, scene.fitted().extent()) : 1;
        Drawing drawing = wanted;
        OptionalDouble coarseness = Census.coarseness(scene.viewport(), drawing);
        while (coarseness.isEmpty() && magnification > 1) {
            magnification = Math.max(1, Math.pow(magnification, 0.6) / 2);
            drawing = (Drawing)
                    scene.preset().family().figure(settings.without(View.WIDTH).with(View.ZOOM, magnification));
            coarseness = Census.coarseness(scene.viewport(), drawing);
        }
        if (coarseness.isEmpty()) {
            throw Census.refusal(Limits.VISITS, scene.preset(), drawing);
        }
        return new Plan(drawing, coarseness.getAsDouble());
    }
}
