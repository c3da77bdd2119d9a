package fernery.formula;

import java.util.Locale;

/**
 * The operation of an {@link Instruction}. The functions' names, in lower case, are those that users type. The order
 * matters: values without operands come first, then arithmetic, then functions.
 */
enum Operation {
    Z,
    C,
    CONSTANT,
    ADD,
    SUBTRACT,
    MULTIPLY,
    DIVIDE,
    /** Multiplies by a real constant. */
    SCALE,
    /** Raises to a general power. Small integer powers are compiled to multiplications instead. */
    POWER,
    EXP,
    LOG,
    SQRT,
    SIN,
    COS,
    TAN,
    SINH,
    COSH,
    TANH,
    SINC,
    ARG,
    CONJ,
    ABS,
    RE,
    IM;

    boolean hasOperands() {
        return compareTo(CONSTANT) > 0;
    }

    /** Returns whether the result's imaginary part is always 0. */
    boolean isReal() {
        return this == ARG || this == ABS || this == RE || this == IM;
    }

    String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
