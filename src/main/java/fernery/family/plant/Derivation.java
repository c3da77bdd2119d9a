package fernery.family.plant;

import fernery.concurrent.CancellableLock;
import fernery.concurrent.Cancellation;
import fernery.drawing.LimitReached;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/**
 * The sequence of strings that a grammar derives from one seed. The early, short strings are cached, so that they are
 * derived only once. Thread-safe.
 */
final class Derivation {
    private static final long MAX_WORK = 50_000_000;

    /** Strings are cached until the cumulative work, roughly their total number of modules, exceeds this. */
    private static final long MAX_KEPT = 1_500_000;

    final Grammar grammar;
    private final long seed;
    private final List<Generation> kept = new CopyOnWriteArrayList<>();
    private final CancellableLock lock = new CancellableLock();

    /** The greatest depth within the size limits, or {@code Integer.MAX_VALUE} until a depth has exceeded them. */
    private volatile int deepest = Integer.MAX_VALUE;

    /** The string at one depth, and the cumulative work of deriving it from the axiom. */
    record Generation(int depth, ModuleString string, long work) {}

    Derivation(Grammar grammar, long seed) {
        this.grammar = grammar;
        this.seed = seed;
    }

    /**
     * Returns the turtle program for {@code depth} or, if {@code morph} is set, one that interpolates between that
     * depth and the next. If the plant is too large, throws an input error that names the greatest depth that fits.
     */
    Program program(int depth, boolean morph, double angle, double taper) {
        int last = morph ? depth + 1 : depth;
        return lock.holding(() -> {
            try {
                if (last <= deepest) {
                    Generation step = at(depth);
                    Program from = new Program(grammar, interpreted(step), angle, taper);
                    return morph ? towardNext(step, from, angle, taper) : from;
                }
            } catch (LimitReached tooMany) {
                deepest = fitting(Math.min(deepest, last - 1));
            }
            throw PlantKeys.DEPTH.fault(
                    "the plant is past the limit of 5,000,000 modules and 10,000,000 arguments, or of 50,000,000 modules over all its steps; "
                            + (deepest < 0 ? "no depth" : "depth " + deepest) + " would fit"
                            + (grammar.decomposition.all().isEmpty()
                                    ? ""
                                    : ", or limit the decomposition with a line such as maximum depth: 3"));
        });
    }

    private Program towardNext(Generation step, Program from, double angle, double taper) {
        Generation next = next(step);
        return Morph.between(from, next.string().firstChild, new Program(grammar, interpreted(next), angle, taper));
    }

    /** Returns the greatest depth up to {@code most} whose interpreted string is also within the limits, or -1. */
    private int fitting(int most) {
        for (int depth = most; depth >= 0 && !grammar.interpretation.all().isEmpty(); depth--) {
            try {
                interpreted(at(depth));
                return depth;
            } catch (LimitReached tooMany) {
                Cancellation.check();
            }
        }
        return grammar.interpretation.all().isEmpty() ? most : -1;
    }

    private Program.Interpreted interpreted(Generation step) {
        ModuleString string = step.string();
        if (grammar.interpretation.all().isEmpty()) {
            return new Program.Interpreted(string, module -> module);
        }
        ModuleString drawn =
                new Rewriter(grammar, grammar.interpretation, MAX_WORK).rewrite(string, Rewriter.INTERPRETING);
        int[] first = drawn.firstChild;
        return new Program.Interpreted(drawn, module -> first[module]);
    }

    private Generation at(int depth) {
        if (kept.isEmpty()) {
            ModuleString axiom = PlantKeys.AXIOM.attributingErrors(
                    () -> new Rewriter(grammar, grammar.rules, MAX_WORK).axiom(grammar.axiom, seed));
            kept.add(decomposed(new Generation(0, axiom, 0)));
        }
        Generation step = kept.get(Math.min(depth, kept.size() - 1));
        while (step.depth() < depth) {
            step = next(step);
        }
        return step;
    }

    private Generation next(Generation step) {
        if (step.depth() + 1 < kept.size()) {
            return kept.get(step.depth() + 1);
        }
        Rewriter rewriter = new Rewriter(grammar, grammar.rules, MAX_WORK - step.work());
        try {
            ModuleString string = rewriter.rewrite(step.string(), step.depth());
            Generation next = decomposed(new Generation(step.depth() + 1, string, step.work() + rewriter.work()));
            if (next.depth() == kept.size() && next.work() <= MAX_KEPT) {
                kept.add(next);
            }
            return next;
        } catch (LimitReached tooMany) {
            deepest = step.depth();
            throw tooMany;
        }
    }

    /** Applies the decomposition rules, as part of the step that made the string. */
    private Generation decomposed(Generation step) {
        if (grammar.decomposition.all().isEmpty()) {
            return step;
        }
        Rewriter rewriter = new Rewriter(grammar, grammar.decomposition, MAX_WORK - step.work());
        ModuleString string = rewriter.rewrite(step.string(), Rewriter.decomposing(step.depth()));
        string.skipParent(step.string());
        return new Generation(step.depth(), string, step.work() + rewriter.work());
    }

    long bytes() {
        return kept.stream()
                .mapToLong(generation -> generation.string().bytes())
                .sum();
    }
}
