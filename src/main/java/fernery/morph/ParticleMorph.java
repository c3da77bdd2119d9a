package fernery.morph;

import fernery.math.HashRandom;
import fernery.math.Smoothstep;
import fernery.render.Renderer;
import fernery.render.frame.Painter;
import fernery.render.raster.Layer;
import fernery.render.raster.Rasterizer;
import java.util.Optional;

/**
 * Breaks one figure's ink into particles that fly to their places in the other. They set off in a wave across the
 * picture, and a smooth eddy bends their paths, so that they move as a flock.
 */
final class ParticleMorph implements Morph {
    private static final int MAX_PARTICLES = 100_000;
    private static final int MIN_PARTICLES = 500;

    /** The ink of a larger picture is found in a copy with this many pixels. */
    private static final double MAX_SAMPLED_PIXELS = 1920 * 1200;

    private static final double HANDOVER = 0.12;

    /** A field is more than its ink, so it takes longer to dissolve into it. */
    private static final double FIELD_HANDOVER = 0.42;

    /** The share of the time at which the first particle sets off, and that one particle's flight takes. */
    private static final double REST = 0.02;

    private static final double FLIGHT = 0.7;

    /** How far the eddy and each particle's own scatter move it halfway, in the picture's shorter side. */
    private static final double EDDY = 0.05;

    private static final double SCATTER = 0.008;

    /** The least side of a particle in flight, in the picture's shorter side, so that a thin line does not vanish. */
    private static final double VISIBLE = 0.0011;

    /** The share by which a particle grows in flight, to make up for the ink that is lost where particles overlap. */
    private static final double OVERLAP = 0.35;

    private static final long BYTES_PER_PARTICLE = 48;
    private static final int CHUNK = 1 << 13;

    private final Still start;
    private final Still end;
    private final Particles from;
    private final Particles to;
    private final InkColors colors;
    private final float[] bendX;
    private final float[] bendY;
    private final float[] departures;

    /** The picture's shorter side, in picture widths. */
    private final double shorter;

    private ParticleMorph(Still start, Still end, Particles first, Particles last) {
        this.start = start;
        this.end = end;
        from = first;
        to = last.reordered(Transport.partners(first, last));
        colors = new InkColors(from.colors(), to.colors(), new Contrast(start, end));
        shorter = (double) start.size.shorter() / start.size.width();
        bendX = new float[from.count()];
        bendY = new float[from.count()];
        departures = new float[from.count()];
        for (int i = 0; i < from.count(); i++) {
            double x = (from.x()[i] + to.x()[i]) / 2 / shorter;
            double y = (from.y()[i] + to.y()[i]) / 2 / shorter;
            // Sums of shear waves, which swirl the particles without crowding them.
            double one = Math.sin(5 * y + 3 * x + 1);
            double other = Math.sin(7 * x - 4 * y + 2);
            double angle = 2 * Math.PI * HashRandom.unit(HashRandom.key(3, i));
            double scatter = -SCATTER * Math.log(1 - HashRandom.unit(HashRandom.key(4, i)));
            bendX[i] = (float) (shorter * (EDDY * (0.86 * one + 0.5 * other) + scatter * Math.cos(angle)));
            bendY[i] = (float) (shorter * (EDDY * (0.87 * other - 0.51 * one) + scatter * Math.sin(angle)));
            double wave = Smoothstep.between(-0.6, 0.6, 0.8 * x + 0.6 * y);
            departures[i] = (float)
                    (REST + (1 - FLIGHT - 2 * REST) * (0.85 * wave + 0.15 * HashRandom.unit(HashRandom.key(5, i))));
        }
    }

    /** Returns the morph of two stills, unless both are fields or one has no ink. */
    static Optional<Morph> of(Still from, Still to) {
        if (from.isField() && to.isField()) {
            return Optional.empty();
        }
        InkMap first = new InkMap(from.within(MAX_SAMPLED_PIXELS));
        InkMap last = new InkMap(to.within(MAX_SAMPLED_PIXELS));
        int count = (int) Math.max(MIN_PARTICLES, Math.min(MAX_PARTICLES, 2 * Math.max(first.area, last.area)));
        return first.area > 0 && last.area > 0
                ? Optional.of(new ParticleMorph(from, to, Particles.of(first, count), Particles.of(last, count)))
                : Optional.empty();
    }

    @Override
    public Painter painter(double progress, Renderer renderer) {
        int count = from.count();
        float[] x = new float[count];
        float[] y = new float[count];
        float[] fractions = new float[count];
        renderer.workers().run((count + CHUNK - 1) / CHUNK, chunk -> {
            for (int i = chunk * CHUNK; i < Math.min(count, (chunk + 1) * CHUNK); i++) {
                float fraction = (float) Smoothstep.of((progress - departures[i]) / FLIGHT);
                float bend = 4 * fraction * (1 - fraction);
                x[i] = from.x()[i] + fraction * (to.x()[i] - from.x()[i]) + bend * bendX[i];
                y[i] = from.y()[i] + fraction * (to.y()[i] - from.y()[i]) + bend * bendY[i];
                fractions[i] = fraction;
            }
        });
        return new Mixer(start.size.width(), renderer.workers())
                .inked(
                        start,
                        end,
                        Smoothstep.of(progress),
                        layer -> draw(layer, x, y, fractions, Smoothstep.of(progress)));
    }

    private void draw(Layer layer, float[] x, float[] y, float[] fractions, double shared) {
        Rasterizer rasterizer = new Rasterizer(layer);
        double width = start.size.width();
        double middle = start.size.height() / 2.0;
        double middleArea = (from.area() + to.area()) / 2;
        double boost = Math.max(OVERLAP * middleArea, Math.pow(VISIBLE * shorter, 2) - middleArea);
        double reach = 1 + width * Math.sqrt(Math.max(from.area(), to.area()) + boost);
        for (int i = 0; i < x.length; i++) {
            double row = middle - width * y[i];
            if (row + reach >= layer.top && row - reach <= layer.bottom) {
                double fraction = fractions[i];
                double area = from.area() + fraction * (to.area() - from.area() + 4 * (1 - fraction) * boost);
                layer.setColor(colors.at(i, fraction, shared));
                rasterizer.splat(width * (x[i] + 0.5), row, area * width * width);
            }
        }
    }

    @Override
    public double handover(Still still) {
        return still.isField() ? FIELD_HANDOVER : HANDOVER;
    }

    @Override
    public Morphs.Kind kind() {
        return Morphs.Kind.PARTICLES;
    }

    @Override
    public long bytes() {
        return BYTES_PER_PARTICLE * from.count();
    }
}
