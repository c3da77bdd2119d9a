package fernery.family.plant;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What a symbol tells the turtle.
 *
 * @param sign that by which its argument counts
 * @param organ which one, for {@link Op#ORGAN}
 */
record Command(Op op, int sign, Organ organ) {
    static Command of(String symbol) {
        Optional<Organ> organ = Stream.of(Organ.values())
                .filter(known -> known.symbol().equals(symbol))
                .findFirst();
        Op op = switch (symbol) {
            case "F" -> Op.STEM_EDGE;
            case "G" -> Op.STEM;
            case "f" -> Op.MOVE_EDGE;
            case "g" -> Op.MOVE;
            case "+", "-", "|" -> Op.TURN;
            case "^", "&" -> Op.PITCH;
            case "\\", "/" -> Op.ROLL;
            case "$", "@v" -> Op.LEVEL;
            case "[" -> Op.PUSH;
            case "]" -> Op.POP;
            case "!", "#" -> Op.WIDTH;
            case ";", "'", "," -> Op.COLOR;
            case "{" -> Op.BEGIN;
            case "." -> Op.CORNER;
            case "}" -> Op.END;
            case "@O" -> Op.BALL;
            default -> organ.isPresent() ? Op.ORGAN : Op.NONE;
        };
        int sign = symbol.equals("|") ? 0 : List.of("-", "&", "/", "#", ",").contains(symbol) ? -1 : 1;
        return new Command(op, sign, organ.orElse(Organ.LEAF));
    }

    /** What it does with an argument or without. */
    Op op(boolean given) {
        return given ? op : op == Op.WIDTH ? Op.SCALE_WIDTH : op == Op.COLOR ? Op.SHIFT_COLOR : op;
    }

    /** The amount of its operation, given its first argument or NaN. A ball with none has NaN, for the turtle's width. */
    double amount(double argument, double angle, double taper) {
        boolean given = !Double.isNaN(argument);
        return switch (op) {
            case TURN, PITCH, ROLL -> sign == 0 ? 180 : sign * (given ? argument : angle);
            case WIDTH -> given ? argument : Math.pow(taper, sign);
            case COLOR -> given ? argument : sign;
            case BALL -> argument;
            default -> given ? argument : 1;
        };
    }
}
