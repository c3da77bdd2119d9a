package fernery.family.lsystem;

import fernery.drawing.Depth;
import fernery.drawing.RuleDiagram;
import fernery.figure.Figure;
import fernery.geometry.Affine;
import fernery.memory.Cache;
import fernery.model.Animation;
import fernery.model.Animations;
import fernery.model.Family;
import fernery.model.Ink;
import fernery.model.LevelOfDetail;
import fernery.model.Mutator;
import fernery.model.Notice;
import fernery.model.Parameter;
import fernery.model.Settings;
import fernery.model.Style;
import fernery.model.Types;
import fernery.model.UnusedKeys;
import fernery.model.ViewKeys;
import fernery.model.Wind;
import fernery.text.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The L-system family: all symbols of a string are rewritten in parallel, and a turtle draws the result. */
public final class LSystem implements Family {

    public static final Parameter<String> AXIOM = Parameter.of(
                    "axiom", new Types.Text(true), "F--F--F", "The string at depth 0")
            .required();
    public static final Parameter<List<String>> RULES = Parameter.of(
                    "rules",
                    new Types.Lines(false),
                    List.of("F -> F+F--F+F"),
                    "One to a line, as F -> F+F; F (0.3) -> F+F is a random choice")
            .required();
    public static final Parameter<Double> ANGLE = Parameter.angle("angle", 90, 0, 180, "The turn that + and - make");
    public static final Parameter<Double> DEPTH = Parameter.depth(4, 16, DepthLimits.MAX_DEPTH);
    public static final Parameter<Double> HEADING =
            Parameter.angle("heading", 0, -180, 180, "Where the turtle first heads; 0 is to the right");
    public static final Parameter<String> DIALECT =
            Parameter.choice("dialect", "The notation of the axiom and rules", "standard", "fractint", "literal");
    public static final Parameter<Boolean> STEADY =
            Parameter.flag("steady", false, "Lay each depth on the one before, so that a curve unfolds in place");
    public static final Parameter<String> COLOR_BY = Style.colorBy("order", "level", "part", "direction", "index");

    public static final Parameter<String> DRAW = Parameter.of(
                    "draw", new Types.Text(true), "FG", "Symbols that step and draw")
            .when(settings -> !isFractint(settings), "Fractint's symbols have fixed meanings");
    public static final Parameter<String> MOVE = Parameter.of(
                    "move", new Types.Text(true), "f", "Symbols that only step")
            .when(settings -> !isFractint(settings), "Fractint's symbols have fixed meanings");
    static final Parameter<Double> SEED = Parameter.seed();

    private static final List<Parameter<?>> ESSENTIALS = List.of(DEPTH, ANGLE, Style.LINE_WIDTH, Wind.STRENGTH);

    private final Cache<Grammar.Source, Grammar> grammars = new Cache<>(4, (source, grammar) -> grammar.bytes());
    private final Cache<CompiledLSystem.Key, CompiledLSystem> compilations =
            new Cache<>(4, (key, compiled) -> compiled.alignment.table.bytes());

    @Override
    public String id() {
        return "l-system";
    }

    @Override
    public String title() {
        return "L-systems";
    }

    @Override
    public String about() {
        return "Every symbol of a string is rewritten at once, again and again, and a turtle draws the result.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(
                DEPTH,
                ANGLE,
                AXIOM,
                RULES,
                HEADING,
                DRAW,
                MOVE,
                SEED,
                DIALECT,
                STEADY,
                COLOR_BY,
                Style.LINE_WIDTH,
                Style.TAPER,
                Style.ROUND,
                CurveStyle.FILL,
                Style.GHOST,
                Style.TRACE,
                Wind.MODE,
                Wind.STRENGTH,
                Wind.PHASE,
                ViewKeys.DETAIL);
    }

    @Override
    public List<Parameter<?>> essentials(Settings settings) {
        return grammar(settings).turns()
                ? ESSENTIALS
                : ESSENTIALS.stream().filter(key -> !key.hasKeyOf(ANGLE)).toList();
    }

    @Override
    public List<Parameter<?>> definition(Settings settings) {
        return List.of(AXIOM, RULES);
    }

    @Override
    public Parameter<Double> growth(Settings settings) {
        return DEPTH;
    }

    @Override
    public void check(Settings settings) {
        Grammar grammar = grammar(settings);
        DepthLimits.require(grammar, Depth.of(settings.get(DEPTH)).ceiling(), needsTurtleWalk(settings));
        if (!grammar.draws()) {
            throw DRAW.fault("the figure draws nothing: it never holds "
                    + (isFractint(settings)
                            ? "F or D"
                            : "one of " + Spelling.quote(settings.get(DRAW))
                                    + "; list the symbols that should draw in \"draw\""));
        }
    }

    @Override
    public List<Notice> notices(Settings settings) {
        Grammar grammar = grammar(settings);
        return Stream.of(GrammarNotices.of(grammar, isFractint(settings)), CurveStyle.notices(settings, grammar))
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public List<Notice> interpretations(Settings settings) {
        return Legend.reading(grammar(settings), settings).stream()
                .map(RULES::notice)
                .toList();
    }

    @Override
    public void markUnused(Settings settings, UnusedKeys unused) {
        IdleKeys.mark(compiled(settings, 0), compiled(settings, Integer.MAX_VALUE), settings, unused);
        unused.markIf(
                !hasLimitCurve(settings),
                "more depth would not add detail to this figure, but change it",
                ViewKeys.DETAIL);
    }

    @Override
    public Figure figure(Settings settings, LevelOfDetail detail) {
        Depth written = Depth.of(settings.get(DEPTH));
        boolean follows = detail.followsZoom() && hasLimitCurve(settings);
        int steadyFrom = settings.get(STEADY) ? 0 : follows ? written.whole() : Integer.MAX_VALUE;
        CompiledLSystem compiled = compiled(settings, steadyFrom);
        ZoomDepth zoom = follows ? ZoomDepth.of(compiled, written, detail) : new ZoomDepth(0, written.ceiling());
        Depth depth = Depth.of(written.value() + zoom.extra());
        if (!Double.isFinite(compiled.alignment.radius(depth.ceiling()))) {
            throw DEPTH.fault("the steps grow or shrink past what numbers can hold; try a lower depth");
        }
        SegmentStyle style = new SegmentStyle(settings, compiled.parts(), zoom.extra());
        VisibleOrder order = VisibleOrder.everywhere(compiled.count(depth.whole()));
        return new LSystemDrawing(
                compiled,
                depth,
                written,
                zoom.anchorDepth(),
                Wind.sway(settings),
                style,
                CurveStyle.of(settings, grammar(settings)),
                order);
    }

    @Override
    public int firstDepth(Settings settings) {
        return grammar(settings).firstDrawnDepth();
    }

    @Override
    public List<Animation> animations(Settings settings) {
        List<Animation> animations = new ArrayList<>();
        // Start one depth before the first that draws anything, so that a plant sprouts from nothing.
        animations.add(Animations.grow(DEPTH, Math.max(0, firstDepth(settings) - 1), settings));
        if (growsOutward(settings) || isFractint(settings) || settings.get(Wind.STRENGTH) > 0) {
            animations.add(Animations.wind(settings, Turtle.DEFAULT_WIND));
        }
        animations.add(Animations.trace());
        if (!needsTurtleWalk(settings)) {
            animations.add(Animations.zoomWithDetail(settings));
        }
        animations.add(Animations.colors(settings));
        return animations;
    }

    @Override
    public boolean suits(String animation, Settings settings) {
        return !animation.equals("zoom") || hasLimitCurve(settings);
    }

    @Override
    public boolean growsOutward(Settings settings) {
        return !settings.get(STEADY) && grammar(settings).branches();
    }

    @Override
    public List<Settings> previews(Settings settings) {
        int depth = settings.whole(DEPTH);
        int quick = DepthLimits.deepest(
                grammar(settings),
                depth,
                needsTurtleWalk(settings) ? DepthLimits.PREVIEW_SYMBOLS : DepthLimits.MAX_SYMBOLS);
        return quick < depth ? List.of(settings.with(DEPTH, (double) quick)) : List.of();
    }

    @Override
    public List<RuleDiagram> diagrams(Settings settings) {
        return RuleDiagrams.of(grammar(settings), settings.get(HEADING));
    }

    @Override
    public Settings inked(Settings settings) {
        return settings.has(CurveStyle.FILL) ? settings.with(CurveStyle.FILL, Ink.TINT) : settings;
    }

    @Override
    public Settings template() {
        return Family.super
                .template()
                .with(ANGLE, 60.0)
                .with(DEPTH, 3.0)
                .with(STEADY, true)
                .with(Style.LINE_WIDTH, 3.0);
    }

    @Override
    public Settings mutated(Settings settings, Mutator mutator) {
        return Mutations.of(settings, !growsOutward(settings) && !isFractint(settings), mutator);
    }

    /**
     * Returns the map that aligns the settings' depth with depth 0, ignoring the heading. With {@code steady} it
     * scales, rotates, shifts and perhaps mirrors; otherwise it only scales.
     */
    public Affine placement(Settings settings) {
        return compiled(settings.without(HEADING), settings.get(STEADY) ? 0 : Integer.MAX_VALUE)
                .alignment
                .placement(settings.whole(DEPTH));
    }

    /** Returns how many symbols a turtle must visit to draw the figure, or 0 if it is drawn from a table. */
    public double walkedSymbols(Settings settings) {
        int depth = settings.whole(DEPTH);
        return needsTurtleWalk(settings) ? Rewriting.counts(grammar(settings), depth, symbol -> true)[depth] : 0;
    }

    private CompiledLSystem compiled(Settings settings, int steadyFrom) {
        long seed = settings.get(SEED).longValue();
        return compilations.get(
                new CompiledLSystem.Key(source(settings), settings.get(HEADING), steadyFrom, seed),
                CompiledLSystem::new);
    }

    /** Returns whether the depths converge and are drawn from a table, so that a zoom can add depth cheaply. */
    private boolean hasLimitCurve(Settings settings) {
        return !needsTurtleWalk(settings)
                && compiled(settings, settings.get(STEADY) ? 0 : Integer.MAX_VALUE)
                        .alignment
                        .converges();
    }

    private Grammar grammar(Settings settings) {
        return grammars.get(source(settings), Grammar::new);
    }

    private boolean needsTurtleWalk(Settings settings) {
        return settings.get(Wind.STRENGTH) > 0 || !grammar(settings).isSelfSimilar();
    }

    static boolean isFractint(Settings settings) {
        return settings.get(DIALECT).equals("fractint");
    }

    static Grammar.Source source(Settings settings) {
        return new Grammar.Source(
                settings.get(AXIOM),
                settings.get(RULES),
                settings.get(ANGLE),
                settings.get(DRAW),
                settings.get(MOVE),
                settings.get(DIALECT));
    }
}
