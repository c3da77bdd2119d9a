package fernery.family.flame;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Where a map's chaos changes the weights after it, each point picks for itself, and they are sorted by counting. */
final class ChaosSampler extends MapSampler {
    /** What picks the map after each, and then the first of all. */
    private final AliasTable[] tables;

    /** The map that each point last went through. */
    private final int[] last = new int[COUNT];

    private final int[] picked = new int[COUNT];

    private ChaosSampler(AliasTable[] tables) {
        super(tables.length - 1);
        this.tables = tables;
        Arrays.fill(last, ends.length);
    }

    static Supplier<MapSampler> of(Genome genome) {
        Map<List<Double>, AliasTable> known = new HashMap<>();
        AliasTable[] tables = Stream.concat(genome.maps().stream().map(FlameMap::chaos), Stream.of(List.<Double>of()))
                .map(chaos -> known.computeIfAbsent(chaos, row -> table(genome, row)))
                .toArray(AliasTable[]::new);
        return () -> new ChaosSampler(tables);
    }

    /** A map that leads nowhere is followed as if it had no chaos, of which the flame gives notice. */
    private static AliasTable table(Genome genome, List<Double> chaos) {
        double[] weights = genome.weights(chaos);
        return new AliasTable(Arrays.stream(weights).sum() > 0 ? weights : genome.weights(List.of()));
    }

    @Override
    void pick(VariationInput dice) {
        Arrays.fill(ends, 0);
        for (int i = 0; i < COUNT; i++) {
            picked[i] = tables[last[i]].pick(dice.bits());
            ends[picked[i]]++;
        }
        for (int map = 0, before = 0; map < ends.length; map++) {
            int count = ends[map];
            ends[map] = before;
            before += count;
        }
        for (int i = 0; i < COUNT; i++) {
            int place = ends[picked[i]]++;
            order[place] = i;
            last[place] = picked[i];
        }
    }
}
