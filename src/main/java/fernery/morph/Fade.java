package fernery.morph;

import fernery.math.Smoothstep;
import fernery.render.Renderer;
import fernery.render.frame.Painter;

/** A cross-fade of two stills. */
record Fade(Still from, Still to) implements Morph {
    @Override
    public Painter painter(double progress, Renderer renderer) {
        Mixer mixer = new Mixer(from.size.width(), renderer.workers());
        double share = Smoothstep.of(progress);
        // A field may show none of its background, so that colour says nothing about its picture.
        return from.isField() || to.isField()
                ? mixer.mixed(from.picture(), to.picture(), share)
                : mixer.faded(from.picture(), from.background(), to.picture(), to.background(), share);
    }

    @Override
    public Morphs.Kind kind() {
        return Morphs.Kind.DISSOLVE;
    }
}
