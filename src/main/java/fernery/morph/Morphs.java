package fernery.morph;

import fernery.memory.Cache;
import fernery.model.Capability;
import fernery.model.Framing;
import fernery.model.Preset;
import fernery.model.Size;
import fernery.model.View;
import fernery.model.ViewKeys;
import fernery.model.Viewport;
import java.util.Optional;

/** Chooses and prepares the morph that suits two figures. */
public final class Morphs {
    /** The speed, in doublings of the view's width a second, at which a flight is still pleasant to watch. */
    private static final double OCTAVES_A_SECOND = 4;

    private static final Size NOMINAL = new Size(1280, 720);

    private static final Cache<Key, Morph> PREPARED = new Cache<>(4, (key, morph) -> morph.bytes());

    private record Key(Preset from, Preset to, Size size) {}

    /** The ways in which one figure becomes another, in the order in which they are tried. */
    public enum Kind {
        /** Two IFSs or two flames, whose maps are blended. */
        MAPS,
        /** Two views of one formula, between which the camera flies. */
        FLIGHT,
        /** Two presets that differ only in numbers and colours. */
        GLIDE,
        /** Two unbroken lines, of which one bends into the other. */
        CURVE,
        /** The ink of one flies to its places in the other. */
        PARTICLES,
        /** Two fields, or a picture with no ink. */
        DISSOLVE
    }

    private Morphs() {}

    static Morph between(Still from, Still to) {
        return PREPARED.get(
                new Key(from.preset, to.preset, from.size),
                key -> BlendedFigures.of(from, to)
                        .or(() -> CurveMorph.of(from, to))
                        .or(() -> ParticleMorph.of(from, to))
                        .orElseGet(() -> new Dissolve(from, to)));
    }

    /** Prepares the morph between two still presets, which may be slow, and returns its kind. */
    public static Kind kind(Preset from, Preset to, Size size) {
        return between(Still.of(from, size), Still.of(to, size)).kind();
    }

    /** Returns whether the morph is likely to render a figure anew for each frame. This is quick. */
    static boolean mayRedraw(Preset from, Preset to) {
        return from.family().equals(to.family())
                && (from.family().capabilities().contains(Capability.FLAME) || Glide.connects(from, to));
    }

    /**
     * Returns the seconds that the camera needs to fly between two still presets at a pleasant speed, or 0 if it does
     * not fly. This builds no figure.
     */
    public static double flightSeconds(Preset from, Preset to) {
        if (!Glide.connects(from, to) || !(ViewKeys.isCloseUp(from.settings()) || ViewKeys.isCloseUp(to.settings()))) {
            return 0;
        }
        Optional<View> start = Framing.explicit(from.settings(), NOMINAL).map(Viewport::view);
        Optional<View> end = Framing.explicit(to.settings(), NOMINAL).map(Viewport::view);
        double octaves = start.isPresent() && end.isPresent()
                ? new FlightPath(start.get(), end.get(), NOMINAL).octaves()
                : Math.abs(ViewKeys.roughWidth(from.settings()).log2()
                        - ViewKeys.roughWidth(to.settings()).log2());
        return Math.rint(octaves / OCTAVES_A_SECOND);
    }
}
