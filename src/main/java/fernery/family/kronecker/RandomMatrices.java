package fernery.family.kronecker;

import fernery.math.HashRandom;
import fernery.model.Mutator;
import java.util.Set;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;

/** Makes the matrices of a carpet's mutations. */
final class RandomMatrices {
    /** The share of a matrix's cells that the strongest mutation picks to flip. */
    private static final double MOST_FLIPPED = 0.25;

    private RandomMatrices() {}

    /** Returns the matrix with at least one cell flipped, along with the cell's mirror image on the left or right. */
    static Matrix flipped(Matrix matrix, Mutator mutator) {
        int width = matrix.width();
        int cells = width * matrix.height();
        Set<Integer> picked = mutator.random()
                .ints((long) Math.max(1, MOST_FLIPPED * mutator.strength() * cells), 0, cells)
                .boxed()
                .collect(Collectors.toSet());
        return Matrix.of(
                matrix.height(),
                width,
                (row, column) -> matrix.isFilled(row, column)
                        != (picked.contains(row * width + column)
                                || picked.contains(row * width + width - 1 - column)));
    }

    /** Returns a random matrix that has all the symmetries of a square and is 50% to 85% filled. */
    static Matrix symmetric(RandomGenerator random) {
        int side = random.nextInt(4, 8);
        Matrix matrix;
        do {
            long key = random.nextLong();
            matrix = Matrix.of(side, side, (row, column) -> {
                int a = Math.min(row, side - 1 - row);
                int b = Math.min(column, side - 1 - column);
                return HashRandom.unit(HashRandom.key(key, (long) Math.min(a, b) * side + Math.max(a, b))) < 0.65;
            });
        } while (matrix.filled() < 0.5 * side * side || matrix.filled() > 0.85 * side * side);
        return matrix;
    }
}
