package fernery.gallery.lesson;

import fernery.color.ColorBlend;
import fernery.color.Colors;
import fernery.gallery.controls.Controls;
import fernery.math.Smoothstep;
import fernery.model.Capability;
import fernery.model.Preset;
import fernery.model.Style;
import fernery.morph.TransitionFamily;
import java.util.stream.Stream;
import javafx.scene.layout.Background;

/**
 * What lies behind the presenter's panel.
 *
 * @param color the opaque background of the picture, as ARGB
 * @param isPicture whether the picture runs to its edges, as a field or a scene does, and so must fill the screen
 */
record Backdrop(int color, boolean isPicture) {
    /** The lumas between which neither light nor dark text stands out well enough without a card behind it. */
    private static final double DARK = 0.16;

    private static final double PALE = 0.85;

    static Backdrop of(Preset preset) {
        if (TransitionFamily.holds(preset)) {
            Backdrop from = of(preset.get(TransitionFamily.FROM));
            Backdrop to = of(preset.get(TransitionFamily.TO));
            double share = Smoothstep.of(preset.get(TransitionFamily.PROGRESS));
            return from.isPicture && to.isPicture
                    ? to
                    : new Backdrop(new ColorBlend(from.panel(), to.panel()).at(share), false);
        }
        int background = preset.get(Style.BACKGROUND);
        boolean scenery = preset.honours(Style.STARS)
                && (Stream.of(Style.SKY, Style.GROUND).anyMatch(preset.settings()::has) || preset.get(Style.STARS) > 0);
        return new Backdrop(
                Colors.alpha(background) == 255 ? background : Style.BACKGROUND.fallback(),
                scenery || !preset.family().capabilities().contains(Capability.VECTORS));
    }

    /** Returns whether it calls for dark text. */
    boolean isPale() {
        return Colors.luma(color) > PALE;
    }

    /** Returns whether text needs a card behind it to be legible. */
    boolean needsCard() {
        return isPicture || !(isPale() || Colors.luma(color) < DARK);
    }

    /** Returns the background of a panel beside the picture. */
    Background fill() {
        return Background.fill(Controls.color(panel()));
    }

    private int panel() {
        // Beside a scene, its background alone would look like a part of it that is missing.
        return isPicture ? Style.BACKGROUND.fallback() : color;
    }
}
