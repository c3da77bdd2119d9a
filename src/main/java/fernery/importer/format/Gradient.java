package fernery.importer.format;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Builds palettes from colour stops, as flame, Fractint and Ultra Fractal files give them. */
public final class Gradient {
    private Gradient() {}

    /** Packs red, green and blue, each clamped to the range 0 to 255, into an opaque ARGB colour. */
    public static int color(List<Double> parts) {
        int color = 255;
        for (double part : parts.subList(0, 3)) {
            color = (color << 8) | (int) Math.max(0, Math.min(255, Math.round(part)));
        }
        return color;
    }

    /**
     * Samples a gradient that runs round a circle, blending linearly between its stops.
     *
     * @param stops the colours at some of the positions from 0 to {@code length} − 1; at least one
     * @param count the number of colours to return, evenly spaced from the first position to the last
     */
    public static List<Integer> sampled(NavigableMap<Integer, Integer> stops, int length, int count) {
        NavigableMap<Integer, Integer> wrapped = new TreeMap<>(stops);
        wrapped.put(stops.lastKey() - length, stops.lastEntry().getValue());
        wrapped.put(stops.firstKey() + length, stops.firstEntry().getValue());
        return IntStream.range(0, count)
                .mapToObj(i -> at(wrapped, i * (length - 1.0) / Math.max(1, count - 1)))
                .toList();
    }

    private static int at(NavigableMap<Integer, Integer> stops, double position) {
        Map.Entry<Integer, Integer> before = Objects.requireNonNull(stops.floorEntry((int) position));
        Map.Entry<Integer, Integer> after = Objects.requireNonNull(stops.higherEntry((int) position));
        double fraction = (position - before.getKey()) / (after.getKey() - before.getKey());
        return color(Stream.of(16, 8, 0)
                .map(shift -> (1 - fraction) * ((before.getValue() >> shift) & 255)
                        + fraction * ((after.getValue() >> shift) & 255))
                .toList());
    }
}
