package fernery.family.plant;

import fernery.expression.Expression;
import fernery.expression.ExpressionParser;
import fernery.expression.LineScanner;
import fernery.model.NumberType;
import fernery.model.Parameter;
import fernery.model.Settings;
import fernery.text.InputException;
import fernery.text.Numbers;
import fernery.text.Spelling;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A plant's named constants, from the {@code constants} parameter and {@code #define} lines among its rules. */
final class Constants {

    private static final Pattern DEFINE = Pattern.compile(" *+# ?define\\b");
    private static final int MOST = 200;
    private static final double LARGEST = 1e12;

    /** The constants' values by name, in order of definition. */
    final Map<String, Double> values = new LinkedHashMap<>();

    /**
     * An adjustable parameter for each constant that is a plain number. A constant defined by an expression has none,
     * and is computed from the others.
     */
    final List<Parameter<Double>> parameters = new ArrayList<>();

    private Constants() {}

    static Constants of(Settings settings) {
        Constants constants = new Constants();
        constants.readAll(settings);
        return constants;
    }

    /**
     * Returns the parameters of the constants defined before the first error, if any. The error is not thrown here, but
     * is reported when the preset is checked.
     */
    static List<Parameter<Double>> parameters(Settings settings) {
        Constants constants = new Constants();
        return InputException.attempt(() -> constants.readAll(settings)).orElse(constants).parameters;
    }

    /** Returns whether a constant's name is written anywhere besides its definition. */
    static boolean isUsed(Parameter<?> constant, Settings settings) {
        Pattern name = Pattern.compile("(?<![A-Za-z_])" + Pattern.quote(constant.name()) + "(?!\\w)");
        return Stream.concat(Stream.of(PlantKeys.CONSTANTS), PlantKeys.CODE.stream())
                        .flatMap(key ->
                                name.matcher(settings.plain(key).toString()).results())
                        .count()
                > 1;
    }

    static boolean isDefinition(LineScanner line) {
        return DEFINE.matcher(line.text).lookingAt();
    }

    private Constants readAll(Settings settings) {
        for (Parameter<List<String>> key :
                List.of(PlantKeys.CONSTANTS, PlantKeys.RULES, PlantKeys.DECOMPOSITION, PlantKeys.INTERPRETATION)) {
            boolean own = key.hasKeyOf(PlantKeys.CONSTANTS);
            Grammar.lines(settings, key, own ? "constant" : "rule").stream()
                    .filter(line -> own || isDefinition(line))
                    .forEach(line -> key.attributingErrors(() -> read(line, settings)));
        }
        return this;
    }

    private double read(LineScanner line, Settings settings) {
        line.take(DEFINE);
        int start = line.position();
        String name = line.take(ExpressionParser.NAME).orElseThrow(() -> line.expected("a name, as in spread = 50"));
        if (values.containsKey(name) || values.size() == MOST) {
            throw line.fault(
                    start,
                    values.containsKey(name)
                            ? Spelling.quote(name) + " is defined twice"
                            : "there may be at most 200 constants");
        }
        line.take("=");
        OptionalDouble number = Numbers.parse(line.text.substring(line.position()));
        double value;
        if (number.isPresent() && Math.abs(number.getAsDouble()) <= LARGEST) {
            parameters.add(parameter(name, number.getAsDouble()));
            value = settings.get(parameters.get(parameters.size() - 1));
        } else {
            value = ExpressionParser.readAll(line, List.of(), values).value(new Expression.Scope());
        }
        values.put(name, value);
        return value;
    }

    /**
     * Creates a constant's parameter. Its slider runs from 0 to twice the written value, or from -1 to 1 for 0. A value
     * near 1 is probably a ratio that is applied at every step, so its slider stays on its own side of 1.
     */
    private static Parameter<Double> parameter(String name, double written) {
        double fromOne = Math.abs(Math.abs(written) - 1);
        double reach = written == 0 ? 1 : fromOne > 0 && fromOne < 0.5 ? fromOne : Math.abs(written);
        return Parameter.of(
                Parameter.CONSTANTS + "." + name,
                NumberType.real(-2 * LARGEST, 2 * LARGEST).slider(written - reach, written + reach),
                written,
                "The constant " + name + " in the rules");
    }
}
