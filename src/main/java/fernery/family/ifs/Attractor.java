package fernery.family.ifs;

import fernery.figure.Point;
import fernery.model.WeightedMap;
import java.util.List;

/** An iterated function system in still air, measured once for all of an animation's frames. */
record Attractor(MapSet maps, ApproximateHull hull, Point anchor) {
    static Attractor of(List<WeightedMap> written) {
        MapSet maps = MapSet.of(written);
        if (!maps.contracts()) {
            throw Ifs.MAPS.fault("these maps send the points to infinity; on average they must shrink the plane");
        }
        ApproximateHull hull = maps.hull();
        if (!(hull.bounds().with(0, 0).extent() < 1e50)) {
            throw Ifs.MAPS.fault("these maps send the points too far, toward infinity; use smaller numbers");
        }
        return new Attractor(maps, hull, maps.anchor());
    }
}
