package fernery.drawing;

import fernery.geometry.Bounds;
import java.util.function.IntFunction;

/**
 * A fractional recursion depth, split into its integer and fractional parts.
 *
 * @param whole the number of complete construction steps
 * @param fraction the progress of the next step, in [0, 1)
 */
public record Depth(int whole, double fraction) {
    public static Depth of(double depth) {
        return new Depth((int) depth, depth - Math.floor(depth));
    }

    public boolean isWhole() {
        return fraction == 0;
    }

    /** Returns the depth rounded up, which is the last step that is at least partly visible. */
    public int ceiling() {
        return isWhole() ? whole : whole + 1;
    }

    /**
     * Returns the whole depth by which this one is named in captions, facts and the window: the nearest, or the greater
     * of two that are equally near.
     */
    public int nearest() {
        return fraction < 0.5 ? whole : whole + 1;
    }

    public double value() {
        return whole + fraction;
    }

    /** Returns how much of a step is visible: 1 if it is complete, the fraction if it is in progress, or else 0. */
    public double shown(int step) {
        return Math.max(0, Math.min(1, value() - step + 1));
    }

    /**
     * Interpolates between the bounds at the two nearest whole depths. The result contains any figure whose points move
     * in straight lines from one depth to the next.
     */
    public Bounds bounds(IntFunction<Bounds> atWholeDepth) {
        Bounds from = atWholeDepth.apply(whole);
        Bounds to = isWhole() ? from : atWholeDepth.apply(whole + 1);
        return from.isEmpty() || to.isEmpty() ? from.union(to) : from.toward(to, fraction);
    }

    /** Returns the number of nodes in a full binary tree of this depth, rounded up. Depth 0 has one node. */
    public double binaryTreeSize() {
        return Math.scalb(2.0, ceiling()) - 1;
    }

    /**
     * Returns the width factor of a line that is still growing. It rises from 0, and is 1 once the line has a sixth of
     * its length.
     *
     * @param grown the fraction of its final length that the line has reached
     */
    public static double growingWidthFactor(double grown) {
        return Math.min(1, 6 * grown);
    }
}
