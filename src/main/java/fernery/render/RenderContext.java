package fernery.render;

import fernery.concurrent.ParallelFor;
import fernery.render.field.LatticeCache;
import fernery.render.field.LevelCache;
import fernery.render.frame.FramedFigure;
import fernery.render.raster.BandPainter;
import fernery.render.scenery.BackdropCache;

/** The threads and caches that a {@link Renderer} lends to the painters. */
public record RenderContext(ParallelFor workers, LevelCache levels, LatticeCache lattices, BackdropCache backdrops) {
    RenderContext with(ParallelFor others) {
        return new RenderContext(others, levels, lattices, backdrops);
    }

    BandPainter.Backdrop backdrop(FramedFigure framed) {
        return backdrops.of(framed, workers.forShare(0));
    }
}
