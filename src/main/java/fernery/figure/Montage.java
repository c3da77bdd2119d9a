package fernery.figure;

import fernery.concurrent.ParallelFor;
import fernery.geometry.Bounds;
import java.util.Optional;

/** A picture that is put together from other figures' pictures, as the frames of a transition between two are. */
public non-sealed interface Montage extends Figure {
    /** Writes {@code rows} rows, starting at row {@code top}, to the start of {@code pixels} as premultiplied ARGB. */
    interface Rows {
        void paint(int top, int rows, int[] pixels);
    }

    /** Prepares the picture at a size in pixels, which may be slow, and returns the way to paint it. */
    Rows at(int width, int height, ParallelFor workers);

    /** Returns a figure like the one that is rendered anew for each frame, or empty if only pixels are moved. */
    Optional<Figure> redrawn();

    /** Estimates the bytes needed to paint at a size in pixels on {@code threads} threads. */
    long bytes(int width, int height, int threads);

    /** Returns a unit square, since a montage has no plane of its own and fills any picture. */
    @Override
    default Bounds bounds() {
        return new Bounds(0, 0, 1, 1);
    }

    @Override
    default Optional<VectorFigure> shapes() {
        return Optional.empty();
    }

    @Override
    default <R> R match(Cases<R> cases) {
        return cases.montage().apply(this);
    }
}
