package fernery.importer.flame;

import fernery.family.flame.FlameMap;
import fernery.family.flame.Genome;
import fernery.geometry.Affine;
import fernery.importer.format.Token;
import fernery.importer.format.Tokens;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Reads a flame's {@code <xform>} and {@code <finalxform>} elements. */
final class XformReader {
    private static final List<Double> IDENTITY = List.of(1.0, 0.0, 0.0, 1.0, 0.0, 0.0);
    /** The variations whose formulas use the coefficients of the map's affine part. */
    private static final Set<String> READ_AFFINE = Set.of("waves", "popcorn", "rings", "fan");

    private XformReader() {}

    /** Converts the elements to a genome. Throws if they need variations that Fernery lacks. */
    static Genome genome(List<XmlElement> xforms, List<XmlElement> finals) {
        List<XmlElement> all = Stream.concat(xforms.stream(), finals.stream()).toList();
        List<XformVariations> variations = new ArrayList<>();
        List<FlameMap> maps = new ArrayList<>();
        for (XmlElement xform : all) {
            FlameMap map = withoutVariations(xform, maps.size() < xforms.size() ? maps.size() : 0);
            XformVariations own = new XformVariations(xform);
            variations.add(own);
            maps.add(map.withTerms(own.terms));
        }
        XformVariations.requireDrawable(variations, xforms.size());
        Optional<FlameMap> last = Optional.empty();
        for (int i = xforms.size(); i < all.size(); i++) {
            XmlElement element = all.get(i);
            FlameMap next = maps.get(i);
            if (next.terms().isEmpty()) {
                throw element.error("its <finalxform> has no variation");
            }
            last = Optional.of(last.map(first -> composed(first, next, element)).orElse(next));
        }
        return new Genome(maps.subList(0, xforms.size()), last);
    }

    /**
     * Reads all of a map but its variations. If it has no {@code color}, its palette position is 0 for an even
     * {@code index} and 1 for an odd one.
     */
    private static FlameMap withoutVariations(XmlElement xform, int index) {
        Tokens attributes = xform.attributes;
        double symmetry = attributes.number("symmetry", 0);
        double speed = attributes.number("color_speed", (1 - symmetry) / 2);
        double opacity = attributes.number("opacity", 1);
        boolean last = xform.name.equals("finalxform");
        boolean keepsColor = attributes.peek("color_type").stream()
                .filter(type -> type.is("NONE"))
                .map(Token::use)
                .findAny()
                .isPresent();
        return new FlameMap(
                affine(attributes, "coefs"),
                List.of(),
                affine(attributes, "post"),
                attributes.number("weight", last ? 1 : 0),
                new FlameMap.Tint(
                        numbers(attributes, "color").stream().findFirst().orElse((double) (index % 2)),
                        keepsColor ? 0 : speed,
                        attributes.text("plotmode", "").equals("off") ? 0 : opacity),
                attributes.number("animate", symmetry > 0 || last ? 0 : 1) == 0 ? 0 : 1,
                numbers(attributes, "chaos"));
    }

    private static List<Double> numbers(Tokens attributes, String name) {
        return attributes.take(name).map(Token::numbers).orElse(List.of());
    }

    /** Reads an affine transform. Flame files list the matrix by columns, and {@link Affine} takes it by rows. */
    private static Affine affine(Tokens attributes, String name) {
        List<Double> n = attributes.numbers(name, IDENTITY);
        return new Affine(n.get(0), n.get(2), n.get(1), n.get(3), n.get(4), n.get(5));
    }

    /** Makes one map of two final maps that JWildfire applies in turn, which is possible if one of them is affine. */
    private static FlameMap composed(FlameMap first, FlameMap second, XmlElement element) {
        // A tone t becomes t + s (c - t) in each map, and two such steps are one with the speed 1 - (1 - s1)(1 - s2).
        FlameMap.Tint one = first.tint();
        FlameMap.Tint other = second.tint();
        double speed = 1 - (1 - one.speed()) * (1 - other.speed());
        double pull = one.speed() * one.color() * (1 - other.speed()) + other.speed() * other.color();
        FlameMap.Tint tint = new FlameMap.Tint(speed == 0 ? 0 : pull / speed, speed, 1);
        boolean opaque = one.opacity() == 1 && other.opacity() == 1;
        boolean readsAffine = second.terms().stream()
                .anyMatch(term -> READ_AFFINE.contains(term.variation().plainName()));
        return asAffine(second)
                .map(after ->
                        new FlameMap(first.affine(), first.terms(), first.post().then(after), 1, tint, 0, List.of()))
                .or(() -> asAffine(first)
                        .filter(before -> !readsAffine)
                        .map(before -> new FlameMap(
                                before.then(second.affine()), second.terms(), second.post(), 1, tint, 0, List.of())))
                .filter(map -> opaque)
                .orElseThrow(
                        () -> element.error(
                                "skipped, since Fernery has one final map, and can merge a second <finalxform> only if one is linear"));
    }

    private static Optional<Affine> asAffine(FlameMap map) {
        double amount = map.terms().get(0).amount();
        return Optional.of(map.affine().then(Affine.scale(amount, amount)).then(map.post()))
                .filter(affine -> map.names().equals("linear"));
    }
}
