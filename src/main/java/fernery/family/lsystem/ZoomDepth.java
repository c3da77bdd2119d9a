package fernery.family.lsystem;

import fernery.drawing.Depth;
import fernery.model.LevelOfDetail;
import fernery.model.Limits;

/**
 * The depth that zooming adds to an L-system.
 *
 * @param anchorDepth the depth at which to find the point that a zoom heads for, which is as deep as any zoom can go
 */
record ZoomDepth(double extra, int anchorDepth) {
    static ZoomDepth of(CompiledLSystem compiled, Depth written, LevelOfDetail detail) {
        double contraction = Math.min(0.95, compiled.alignment.contraction());
        double extent = written.bounds(compiled::bounds).extent();
        int limit = written.ceiling() + (int) (Math.log(100 * Limits.ZOOM) / -Math.log(contraction));
        int deepest = DepthLimits.deepest(compiled.alignment.grammar, limit, DepthLimits.MAX_SYMBOLS);
        return new ZoomDepth(
                Math.min(deepest - written.value(), extent > 0 ? detail.extraDepth(extent, contraction) : 0), deepest);
    }
}
