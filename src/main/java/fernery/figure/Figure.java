package fernery.figure;

import fernery.geometry.Bounds;
import fernery.geometry.Point;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;

/**
 * A fractal at one moment in time. It is immutable, so several threads may paint it at once.
 *
 * <p>There are six kinds: {@link Drawing}, {@link DotCloud}, {@link Solid}, {@link Field}, {@link FlameFigure} and
 * {@link Montage}.
 * Code that treats them differently goes through {@link #match}, so that leaving a kind out is a compile error.
 */
public sealed interface Figure permits VectorFigure, Field, FlameFigure, Montage {
    /** A function for each kind of figure. It replaces an exhaustive switch over types, which Java 17 lacks. */
    record Cases<R>(
            Function<Drawing, R> drawing,
            Function<DotCloud, R> dots,
            Function<Solid, R> solid,
            Function<Field, R> field,
            Function<FlameFigure, R> flame,
            Function<Montage, R> montage) {}

    /** Applies the case for this figure's kind. */
    <R> R match(Cases<R> cases);

    /** Returns this figure as a {@link VectorFigure}, or empty for a kind that has no shapes. */
    Optional<VectorFigure> shapes();

    /**
     * Returns the rectangle that a fitted view shows. It changes smoothly with depth, and does not depend on the wind's
     * phase.
     */
    Bounds bounds();

    /** Returns a point on the figure that is worth zooming toward. */
    default Point anchor() {
        return bounds().center();
    }

    /** Returns the similarity dimension, if it is known. */
    default OptionalDouble dimension() {
        return OptionalDouble.empty();
    }

    /** Returns the maximum number of iterations per point, or 0 if the figure is not coloured by iterating points. */
    default double iterations() {
        return 0;
    }

    /** Returns the angle in degrees at which the camera looks down, if the figure stands on a ground plane. */
    default OptionalDouble elevation() {
        return OptionalDouble.empty();
    }

    /** Estimates the memory needed to build this figure and draw it on {@code threads} threads; 0 if that is little. */
    default long bytes(int threads) {
        return 0;
    }

    /** Returns extra information that helps to explain the figure, such as an L-system's rewritten string. */
    default List<Fact> facts() {
        return List.of();
    }

    /** A labelled line of explanation. */
    record Fact(String label, String text) {}
}
