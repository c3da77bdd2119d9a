package fernery.morph;

import fernery.color.Colors;
import fernery.math.Smoothstep;
import fernery.render.Renderer;
import fernery.render.frame.Painter;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A dissolve in which the new picture's light parts come first, and the old one's go last. Most pixels belong wholly to
 * one picture at any moment, so it is never as muddy as a cross-fade.
 *
 * @param meanLighter how much lighter the old picture is on average, in levels of 255. Such pixels change halfway
 */
record Dissolve(Still from, Still to, double meanLighter) implements Morph {
    /** The share of the time that one pixel takes to change. */
    private static final double SOFTNESS = 0.5;

    private static final double SAMPLED_PIXELS = 4096;

    Dissolve(Still from, Still to) {
        this(from, to, 255 * (meanLuma(from) - meanLuma(to)));
    }

    private static double meanLuma(Still still) {
        Still small = still.within(SAMPLED_PIXELS);
        return Arrays.stream(Still.RENDERER.whole(small.picture(), small.size).pixels())
                .mapToDouble(Colors::luma)
                .average()
                .orElseThrow();
    }

    @Override
    public Painter painter(double progress, Renderer renderer) {
        // Indexed by how much lighter the old pixel is than the new, from -255 to 255.
        double[] shares = IntStream.rangeClosed(-255, 255)
                .mapToDouble(lighter -> (1 - SOFTNESS) * Smoothstep.between(-160, 160, lighter - meanLighter))
                .map(start -> Smoothstep.between(start, start + SOFTNESS, progress))
                .toArray();
        return new Mixer(from.size.width(), renderer.workers())
                .combined(from.picture(), to.picture(), (pixels, others, first, last) -> {
                    for (int i = first; i < last; i++) {
                        int lighter = (int) (255 * (Colors.luma(pixels[i]) - Colors.luma(others[i])));
                        pixels[i] = Colors.mix(pixels[i], others[i], shares[lighter + 255]);
                    }
                });
    }

    @Override
    public Morphs.Kind kind() {
        return Morphs.Kind.DISSOLVE;
    }
}
