package fernery.family.ifs;

import fernery.color.Ramp;
import fernery.model.Settings;
import fernery.model.Style;
import java.util.List;
import java.util.stream.IntStream;

/** Finds the colour in the middle of each map's part of the figure. */
final class PartColors {
    private PartColors() {}

    static List<Integer> of(MapSet maps, Settings settings) {
        Ramp ramp = Style.ramp(settings);
        return IntStream.range(0, maps.size())
                .mapToObj(map -> ramp.at(middleTone(maps, map, settings)))
                .toList();
    }

    private static double middleTone(MapSet maps, int map, Settings settings) {
        if (!settings.get(Ifs.COLOR_BY).equals("order")) {
            return maps.tone(map);
        }
        return Ifs.isChaos(settings) ? maps.cumulativeWeights[map] + maps.weights[map] / 2 : (map + 0.5) / maps.size();
    }
}
