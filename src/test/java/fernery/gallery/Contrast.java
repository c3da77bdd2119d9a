package fernery.gallery;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.layout.BackgroundFill;
import javafx.scene.layout.Region;
import javafx.scene.paint.Color;

/** Computes WCAG 2 contrast ratios from the colours that the stylesheets have given to a scene's nodes. */
public final class Contrast {
    private Contrast() {}

    /** Returns the contrast of {@code ink}, painted by {@code node}, with its ancestors' backgrounds over {@code base}. */
    static double of(Node node, Color ink, Color base) {
        return ratio(seen(node, ink, base), seen(node, Color.TRANSPARENT, base));
    }

    private static Color seen(Node node, Color ink, Color base) {
        Color color = faded(ink, node.getOpacity());
        for (Node outer = node.getParent(); outer != null; outer = outer.getParent()) {
            if (outer instanceof Region region && region.getBackground() != null) {
                List<BackgroundFill> fills = region.getBackground().getFills();
                for (int i = fills.size() - 1; i >= 0; i--) {
                    color = over(color, (Color) fills.get(i).getFill());
                }
            }
            color = faded(color, outer.getOpacity());
        }
        return over(color, base);
    }

    private static Color faded(Color color, double opacity) {
        return new Color(color.getRed(), color.getGreen(), color.getBlue(), color.getOpacity() * opacity);
    }

    private static Color over(Color top, Color bottom) {
        double alpha = Math.min(1, top.getOpacity() + bottom.getOpacity() * (1 - top.getOpacity()));
        Color mixed = alpha == 0 ? top : bottom.interpolate(top, top.getOpacity() / alpha);
        return new Color(mixed.getRed(), mixed.getGreen(), mixed.getBlue(), alpha);
    }

    public static double ratio(Color one, Color other) {
        double ratio = (luminance(one) + 0.05) / (luminance(other) + 0.05);
        return Math.max(ratio, 1 / ratio);
    }

    private static double luminance(Color color) {
        return 0.2126 * linear(color.getRed()) + 0.7152 * linear(color.getGreen()) + 0.0722 * linear(color.getBlue());
    }

    private static double linear(double channel) {
        return channel <= 0.04045 ? channel / 12.92 : Math.pow((channel + 0.055) / 1.055, 2.4);
    }
}
