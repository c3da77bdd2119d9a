package fernery.importer.flame;

import fernery.family.flame.FlameMap;
import fernery.family.flame.Variation;
import fernery.importer.format.LineException;
import fernery.importer.format.Token;
import fernery.importer.format.Tokens;
import fernery.text.InputException;
import fernery.text.Numbers;
import fernery.text.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Reads the variations of one {@code <xform>}. A flame file has no list of them: any attribute with a number that is
 * not known to be something else is a variation's amount or one of its parameters.
 */
final class XformVariations {
    /** flam3's variations from number 49 on. Those before are the first of {@link Variation#all}. */
    private static final String NUMBERED_FROM_49 = """
            disc2 super-shape flower conic parabola bent2 bipolar boarders butterfly cell cpow curve edisc elliptic \
            escher foci lazysusan loonie pre-blur modulus oscilloscope polar2 popcorn2 scry separation split splits \
            stripes wedge wedge-julia wedge-sph whorl waves2 exp log sin cos tan sec csc cot sinh cosh tanh sech csch \
            coth auger flux mobius""";

    private static final List<String> BY_NUMBER = Stream.concat(
                    Variation.all().stream().limit(49).map(Variation::name), Stream.of(NUMBERED_FROM_49.split(" ", -1)))
            .toList();

    /** The variations that change only the third coordinate, which a flat camera does not see. */
    private static final Predicate<Token> ONLY_Z = Token.named("(?:pre_|post_)?z(?:blur|scale|translate|cone)");
    /** The variations that lift a point out of the plane, in programs that have three dimensions. */
    private static final Predicate<Token> MAKES_Z = Token.named(
            "(?:pre_|post_)?(?:z(?:blur|translate|cone)|blur3D|hemisphere|bubble|cylinder|curl3D_cz)(?:_[2-9])?");
    /** The variations whose x and y depend on the third coordinate. */
    private static final Predicate<Token> READS_Z = Token.named("(?:pre_|post_)?(?:spherical|curl|julia)3D(?:_[2-9])?");
    /** The attributes of JWildfire and flam3 that are known not to be variations. */
    private static final Predicate<Token> NO_VARIATION = Token.named(
            "material\\w*|(?:mod|wfield|motion)_\\w+|\\w+Curve_\\w+|\\w+_fx_priority|normal|enabled|(?:log|elliptic)_(?:[2-9]_)?(?:base|mode)");

    /** The variations that files spell in two ways, and whose amounts can simply be added. */
    private static final Set<String> ADDITIVE = Set.of("linear", "spherical");

    final List<FlameMap.Term> terms = new ArrayList<>();

    /** The attributes with a value other than 0. */
    private final List<Token> active = new ArrayList<>();

    private final List<Token> lacking = new ArrayList<>();

    XformVariations(XmlElement xform) {
        readNumbered(xform.attributes);
        read(xform.attributes);
        xform.take("variationGroup").forEach(group -> read(group.attributes));
    }

    /** Converts an attribute's name to the spelling that presets use. */
    private static String key(Token attribute) {
        return attribute
                .name
                .toLowerCase(Locale.ROOT)
                .replace('_', '-')
                .replaceFirst("^jwf-", "")
                .replaceFirst("(?<=linear|spherical)3d", "")
                .replace("julia3dz", "julia3d")
                .replaceFirst("^(?=(?:re|im)-[a-d]$)", "mobius-")
                .replaceFirst("^oscope-", "oscilloscope-");
    }

    /** Reads flam3's {@code var1}, the number of the only variation, and {@code var}, the amounts of all in order. */
    private void readNumbered(Tokens attributes) {
        attributes.take("var1").ifPresent(only -> {
            if (!(only.number() >= 0 && only.number() < BY_NUMBER.size())) {
                throw only.fault("must be from 0 to 98, not " + Spelling.quote(only.value));
            }
            attributes.add(BY_NUMBER.get((int) only.number()), "1", only.line);
        });
        attributes.take("var").ifPresent(list -> {
            List<Double> amounts = list.numbers();
            if (amounts.size() > BY_NUMBER.size()) {
                throw list.fault("may have at most 99 numbers, not " + amounts.size());
            }
            for (int i = 0; i < amounts.size(); i++) {
                attributes.add(BY_NUMBER.get(i), Numbers.exact(amounts.get(i)), list.line);
            }
        });
    }

    private void read(Tokens attributes) {
        List<Token> given = attributes.unused();
        given.stream().filter(XformVariations::isNonZero).forEach(active::add);
        Map<String, List<Token>> byKey = given.stream().collect(Collectors.groupingBy(XformVariations::key));
        for (Token attribute : given) {
            Variation.find(key(attribute))
                    .ifPresent(variation -> add(variation, attribute.use().number(), byKey));
        }
        attributes.ignore(HarmlessAttributes.OF_XFORM);
        attributes.ignore(List.of(ONLY_Z, Token.named("flatten")));
        List<Token> unknown = attributes.unused();
        Set<String> unknownKeys = unknown.stream().map(XformVariations::key).collect(Collectors.toSet());
        for (Token attribute : unknown) {
            List<String> owners = prefixes(key(attribute));
            List<Variation> known = owners.stream()
                    .flatMap(owner -> Variation.find(owner).stream())
                    .toList();
            if (known.stream()
                    .anyMatch(owner -> !byKey.containsKey(owner.name())
                            && owner.settings().stream().map(owner::keyOf).anyMatch(key(attribute)::equals))) {
                // It is a parameter of a variation that the map does not use.
                attribute.use();
            } else if (isNonZero(attribute)
                    && !NO_VARIATION.test(attribute)
                    && owners.stream().noneMatch(unknownKeys::contains)
                    && known.stream()
                            .noneMatch(owner -> byKey.containsKey(owner.name())
                                    && !owner.settings().isEmpty())) {
                lacking.add(attribute);
            }
        }
    }

    private static boolean isNonZero(Token attribute) {
        return Numbers.parse(attribute.value).orElse(0) != 0;
    }

    /** Returns the names of which a key could be a parameter: {@code a} and {@code a-b} for {@code a-b-c}. */
    private static List<String> prefixes(String key) {
        return IntStream.range(0, key.length())
                .filter(i -> key.charAt(i) == '-')
                .mapToObj(i -> key.substring(0, i))
                .toList();
    }

    private void add(Variation written, double amount, Map<String, List<Token>> byKey) {
        List<Double> values = written.settings().stream()
                .map(setting -> last(byKey, written.keyOf(setting), setting.flameFileDefault()))
                .toList();
        // JWildfire can move a variation before or after the sum, where it adds its result to the point.
        double priority = written.stage() == Variation.Stage.SUM
                ? last(byKey, written.name() + "-fx-priority", 0)
                : written.stage().priority();
        byKey.getOrDefault(written.name() + "-fx-priority", List.of()).stream()
                .filter(token -> token.number() == priority)
                .forEach(Token::use);
        Variation.Stage stage = priority < 0 ? Variation.Stage.PRE_ADD : Variation.Stage.POST_ADD;
        String name = (priority == written.stage().priority() ? "" : stage.prefix) + written.name();
        int earlier =
                terms.stream().map(term -> term.variation().name()).toList().indexOf(name);
        if (earlier >= 0 && ADDITIVE.contains(name)) {
            terms.set(earlier, FlameMap.Term.of(written, terms.get(earlier).amount() + amount));
        } else if (amount != 0) {
            terms.add(new FlameMap.Term(unused(name), amount, values));
        }
    }

    /** Uses the attributes with a key, and returns the value of the last. */
    private static double last(Map<String, List<Token>> byKey, String key, double fallback) {
        double value = fallback;
        for (Token attribute : byKey.getOrDefault(key, List.of())) {
            value = attribute.use().number();
        }
        return value;
    }

    /** Returns the variation with a name, numbered as a repeat if the map has it already. */
    private Variation unused(String name) {
        String free = Spelling.numbered(
                name,
                "-",
                taken -> terms.stream().anyMatch(term -> term.variation().name().equals(taken)));
        return Variation.find(free).orElseThrow(() -> new InputException("a map uses " + name + " too often"));
    }

    /**
     * Rejects a flame that needs variations that Fernery lacks, or that needs the third dimension.
     *
     * @param iterated how many of the maps are not final maps
     */
    static void requireDrawable(List<XformVariations> maps, int iterated) {
        List<Token> lacking = maps.stream().flatMap(map -> map.lacking.stream()).toList();
        if (!lacking.isEmpty()) {
            throw new LineException(
                    lacking.get(0).line,
                    "skipped, since Fernery lacks the variation"
                            + (names(lacking).size() > 1 ? "s " : " ") + listed(lacking));
        }
        List<Token> readers = maps.stream().flatMap(map -> map.active(READS_Z)).toList();
        List<Token> makers = maps.stream()
                .limit(iterated)
                .filter(map -> map.active(Token.named("flatten")).findAny().isEmpty())
                .flatMap(map -> map.active(MAKES_Z))
                .toList();
        if (!readers.isEmpty() && !makers.isEmpty()) {
            throw new LineException(
                    readers.get(0).line,
                    "skipped, since it is three-dimensional: the points leave the plane by " + listed(makers)
                            + ", which changes the result of " + listed(readers));
        }
    }

    private Stream<Token> active(Predicate<Token> wanted) {
        return active.stream().filter(wanted);
    }

    private static List<String> names(List<Token> attributes) {
        return attributes.stream()
                .map(token -> Spelling.quote(token.name))
                .distinct()
                .toList();
    }

    private static String listed(List<Token> attributes) {
        return Spelling.listed(names(attributes), 200);
    }
}
