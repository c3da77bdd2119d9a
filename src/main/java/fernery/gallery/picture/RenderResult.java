package fernery.gallery.picture;

import fernery.compose.Composition;
import fernery.figure.Drawing;
import fernery.figure.Figure;
import fernery.model.Preset;
import fernery.render.Frame;
import fernery.render.Renderer;
import fernery.text.Numbers;
import java.util.ArrayList;
import java.util.List;

/**
 * A picture for the window, with what was learnt in making it.
 *
 * @param wanted the preset that was asked for; a coarse picture's composition is cheaper than that
 * @param finished whether it is exactly what a file of this size would hold
 * @param summary such as "1,023 segments · dimension 1.26"
 */
public record RenderResult(
        Preset wanted,
        Composition composition,
        Frame frame,
        boolean finished,
        String summary,
        List<Figure.Fact> facts) {
    static RenderResult of(Preset wanted, Composition composition, Renderer renderer, boolean finished) {
        Figure figure = composition.figure();
        List<String> parts = new ArrayList<>();
        if (figure instanceof Drawing drawing) {
            parts.add(drawing.counted());
        }
        figure.dimension().ifPresent(dimension -> parts.add("dimension " + Numbers.rounded(dimension, 3)));
        return new RenderResult(
                wanted,
                composition,
                composition.render(renderer),
                finished,
                String.join("  ·  ", parts),
                figure.facts());
    }
}
