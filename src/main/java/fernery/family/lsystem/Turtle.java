package fernery.family.lsystem;

import fernery.drawing.Sway;
import fernery.geometry.Affine;
import java.util.ArrayDeque;
import java.util.Deque;

/** A turtle that obeys symbols one at a time. It has Fractint's two headings, and bends its branches in the wind. */
final class Turtle {
    /** The wind animation's strength in degrees, if the preset sets none. It is high because only forks bend much. */
    static final double DEFAULT_WIND = 9;

    /** The bracket nesting depth at which a branch is half as flexible as the most deeply nested twigs. */
    private static final double STIFFNESS = 2;

    private final double degreesPerTurn;
    private final Affine left;
    private final Sway sway;
    private final double size;
    private final Deque<State> saved = new ArrayDeque<>();
    private State state = new State();

    /** The state that {@code [} saves and {@code ]} restores. */
    private static final class State {
        double x;
        double y;
        /** The vector of one step along the first heading; {@code dx2} and {@code dy2} are for the second. */
        double dx;

        double dy;
        double dx2;
        double dy2;

        /** The direction of turns: 1, or -1 while left and right are swapped. */
        double hand = 1;

        int index = SegmentStyle.FIRST_INDEX;
        /** The wind's bending of this branch, in radians per figure unit of length. */
        double curvature;

        State copy() {
            State copy = new State();
            copy.x = x;
            copy.y = y;
            copy.dx = dx;
            copy.dy = dy;
            copy.dx2 = dx2;
            copy.dy2 = dy2;
            copy.hand = hand;
            copy.index = index;
            return copy;
        }
    }

    /** The handedness of the placement: -1 if it mirrors. */
    private final double side;

    /**
     * Creates a turtle at the start of a figure.
     *
     * @param placement the map from turtle coordinates to figure coordinates
     * @param size the figure's approximate diameter in figure units, which scales the wind
     */
    Turtle(Grammar grammar, Affine placement, Sway sway, double size) {
        degreesPerTurn = grammar.angle;
        left = Affine.rotation(grammar.angle);
        this.sway = sway;
        this.size = size;
        side = placement.determinant() < 0 ? -1 : 1;
        state.x = placement.e();
        state.y = placement.f();
        state.dx = placement.a();
        state.dy = placement.c();
        state.dx2 = state.dx;
        state.dy2 = state.dy;
        state.curvature = Math.toRadians(sway.bend(0, 0.5, 0)) / size;
    }

    /**
     * Obeys a symbol, stores the resulting movement in {@code step}, and returns {@code step}.
     *
     * @param key the {@code HashRandom} key of this occurrence of the symbol, which gives each branch its own flutter
     */
    SegmentMorpher.Segment obey(Symbol symbol, long key, int level, SegmentMorpher.Segment step) {
        step.from(state.x, state.y, level, state.index);
        double amount = symbol.amount();
        switch (symbol.action()) {
            case DRAW, MOVE -> advance(state.dx, state.dy);
            case DRAW2, MOVE2 -> advance(state.dx2, state.dy2);
            case TURN -> turn(left.a(), left.c() * amount * state.hand * side);
            case ABOUT -> turn(Affine.rotation(amount * degreesPerTurn * side));
            case TURN2 -> turnSecond(Affine.rotation(amount * state.hand * side));
            case MIRROR -> state.hand = -state.hand;
            case SCALE -> {
                turn(amount, 0);
                turnSecond(Affine.scale(amount, amount));
            }
            case SET_COLOR -> state.index = (int) amount & 255;
            case SHIFT_COLOR -> state.index = (state.index + (int) amount) & 255;
            case PUSH -> branch(key);
            case POP -> state = saved.pop();
            case NONE -> {}
        }
        return step.to(state.x, state.y);
    }

    /** Sets {@code step} to a zero-length step at the turtle's position, and returns it. */
    SegmentMorpher.Segment stand(int level, SegmentMorpher.Segment step) {
        return step.from(state.x, state.y, level, state.index).to(state.x, state.y);
    }

    private void advance(double dx, double dy) {
        state.x += dx;
        state.y += dy;
        if (state.curvature != 0) {
            bend(state.curvature * Math.sqrt(dx * dx + dy * dy));
        }
    }

    private void branch(long key) {
        saved.push(state);
        state = state.copy();
        if (!sway.isCalm()) {
            double pliancy = saved.size() / (saved.size() + STIFFNESS);
            double radians = Math.toRadians(sway.bend(state.x / size, pliancy, key));
            state.curvature = 2 * radians / size;
            bend(0.6 * radians);
        }
    }

    /** Turns both headings by a small angle, with the Cayley form of a rotation, which needs no sine. */
    private void bend(double radians) {
        double half = radians / 2;
        double cos = (1 - half * half) / (1 + half * half);
        double sin = radians / (1 + half * half);
        turn(cos, sin);
        turnSecond(new Affine(cos, -sin, sin, cos, 0, 0));
    }

    private void turn(Affine rotation) {
        turn(rotation.a(), rotation.c());
    }

    private void turn(double cos, double sin) {
        double dx = state.dx;
        state.dx = dx * cos - state.dy * sin;
        state.dy = dx * sin + state.dy * cos;
    }

    private void turnSecond(Affine linear) {
        double dx = state.dx2;
        state.dx2 = linear.x(dx, state.dy2);
        state.dy2 = linear.y(dx, state.dy2);
    }
}
