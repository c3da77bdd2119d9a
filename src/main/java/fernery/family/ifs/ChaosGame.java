package fernery.family.ifs;

import fernery.figure.Affine;
import fernery.figure.HashRandom;
import fernery.figure.Point;
import java.util.Optional;

/** Plays the chaos game in batches, each with a random sequence of its own, so that they can be played in any order. */
final class ChaosGame {

    /** The picks that one random number holds. */
    private static final int PICKS = Long.SIZE / MapPicker.BITS;

    /** Steps not plotted, in which a batch wanders off from the point where all of them start. */
    private static final int WARM_UP = 40;

    /** Numbers for each map: a to f, then how it moves the tone, as an offset and a factor. */
    private static final int STRIDE = 8;

    private final MapPicker picker;
    private final double[] numbers;
    private final Point settled;
    private final Optional<Point> start;
    private final long seed;

    /** A dot's tone is that of the map applied last or, by order, its place among all the copies of copies. */
    ChaosGame(MapSet maps, Optional<Point> start, long seed, boolean byPart) {
        this.start = start;
        this.seed = seed;
        picker = new MapPicker(maps);
        settled = maps.settledPoint();
        numbers = new double[STRIDE * maps.size()];
        for (int i = 0; i < maps.size(); i++) {
            Affine map = maps.maps.get(i);
            double offset = byPart ? maps.tone(i) : maps.before[i];
            double[] row = {map.a(), map.b(), map.c(), map.d(), map.e(), map.f(), offset, byPart ? 0 : maps.weights[i]};
            System.arraycopy(row, 0, numbers, STRIDE * i, STRIDE);
        }
    }

    /** Writes the first {@code count} dots of a batch. The first batch begins at the start, if one was given. */
    void play(int batch, int count, double[] xs, double[] ys, double[] tones) {
        long key = HashRandom.key(seed, batch);
        boolean fromStart = batch == 0 && start.isPresent();
        double x = (fromStart ? start.orElseThrow() : settled).x();
        double y = (fromStart ? start.orElseThrow() : settled).y();
        double tone = 0.5;
        long bits = 0;
        int left = 0;
        for (int i = fromStart ? 0 : -WARM_UP; i < count; i++) {
            if (left-- == 0) {
                bits = HashRandom.key(key, i);
                left = PICKS - 1;
            }
            int map = STRIDE * picker.pick(bits, key, i);
            bits >>>= MapPicker.BITS;
            double nextX = numbers[map] * x + numbers[map + 4] + numbers[map + 1] * y;
            y = numbers[map + 2] * x + numbers[map + 5] + numbers[map + 3] * y;
            x = nextX;
            tone = numbers[map + 6] + numbers[map + 7] * tone;
            int slot = Math.max(0, i);
            xs[slot] = x;
            ys[slot] = y;
            tones[slot] = tone;
        }
    }
}
