package fernery.family.plant;

/** What the turtle can do. */
enum Op {
    NONE,
    /** A step that draws a stem, and one that is also a polygon's edge. */
    STEM,
    STEM_EDGE,
    MOVE,
    MOVE_EDGE,
    TURN,
    PITCH,
    ROLL,
    LEVEL,
    PUSH,
    POP,
    WIDTH,
    SCALE_WIDTH,
    COLOR,
    SHIFT_COLOR,
    BEGIN,
    CORNER,
    END,
    BALL,
    /** Around turns that exist at only one of two depths: they note the turtle's axes, and then undo a share of the net turn. */
    MARK,
    EASE,
    ORGAN;

    boolean turns() {
        return this == TURN || this == PITCH || this == ROLL || this == LEVEL;
    }

    boolean isBrace() {
        return this == BEGIN || this == END;
    }
}
