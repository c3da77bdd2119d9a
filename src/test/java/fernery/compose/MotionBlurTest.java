package fernery.compose;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fernery.Fixtures;
import fernery.Images;
import fernery.color.Colors;
import fernery.geometry.Bounds;
import fernery.geometry.Point;
import fernery.model.Preset;
import fernery.model.Size;
import fernery.model.Timing;
import fernery.model.ViewKeys;
import fernery.morph.Transition;
import fernery.pacing.Pacing;
import fernery.reel.Clip;
import fernery.reel.Reel;
import fernery.reel.ReelSource;
import fernery.render.Renderer;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MotionBlurTest {
    private static final Size SIZE = new Size(400, 40);

    /** A white square on black, which is 4 pixels wide and crosses the picture at 40 pixels a frame. */
    private static FrameSequence dot(double shutter, String background) {
        Preset square = Fixtures.preset(
                "sierpinski-carpet", "depth=0", "style.palette=['white']", "style.background=" + background);
        Bounds bounds = square.figure().bounds();
        return new FrameSequence(panned(square, bounds.center(), 100 * bounds.width()), SIZE, 10, shutter);
    }

    /** Returns a loop in which the view moves left by its own width. */
    private static FrameSource panned(Preset preset, Point middle, double width) {
        return new FrameSource() {
            @Override
            public Timing timing() {
                return Timing.DEFAULT;
            }

            @Override
            public Preset presetAt(double time) {
                return preset.with(ViewKeys.fitted(preset.settings()))
                        .with("view.center", List.of(middle.x() + width * (0.5 - time), middle.y()))
                        .with("view.width", width);
            }
        };
    }

    private static int[] pixels(FrameSequence frames, int frame) {
        return frames.composition(frame).render(new Renderer()).pixels();
    }

    private static int[] middleRow(FrameSequence frames, int frame) {
        return Arrays.copyOfRange(pixels(frames, frame), 20 * 400, 21 * 400);
    }

    private static FrameSequence of(Preset preset, String animation, int frames, double shutter) {
        return new FrameSequence(
                new AnimatedPreset(preset, preset.animation(animation)), new Size(96, 64), frames, shutter);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.25, 0.5, 1})
    void aDotsStreakIsAsLongAsItsSpeedTimesTheShutter(double shutter) {
        int[] row = middleRow(dot(shutter, "black"), 5);
        // The square covers the columns 198 to 201 when the shutter opens.
        assertThat(IntStream.range(0, 400).filter(x -> (row[x] & 255) > 0).toArray())
                .isEqualTo(IntStream.range(198, 202 + (int) (40 * shutter)).toArray());
    }

    @Test
    void theStreakIsEvenAndHoldsItsShareOfTheLight() {
        // Of the 20 pixels travelled, a pixel is white for 3, and on an anti-aliased ramp for 2 with a mean light of
        // 0.31. That is 18% of the light, or 118 in sRGB. A mean of sRGB values would be 51.
        assertThat(Arrays.stream(middleRow(dot(0.5, "black"), 5), 203, 217).map(pixel -> pixel & 255))
                .allMatch(value -> Math.abs(value - 118) <= 5);
    }

    @Test
    void onATransparentBackgroundTheStreakKeepsItsColourAndLosesAlpha() {
        assertThat(Arrays.stream(middleRow(dot(0.5, "transparent"), 5), 203, 217)
                        .map(Colors::unpremultiplied))
                .allMatch(pixel -> (pixel & 0xffffff) == 0xffffff && Math.abs(Colors.alpha(pixel) - 51) <= 3);
    }

    @Test
    void aLoopsLastFrameIsBlurredLikeAnyOther() {
        // The animation is one turn of the palette, so half a turn's offset only renumbers the frames.
        int[] last = pixels(of(Fixtures.preset("koch-island"), "colors", 4, 1), 3);
        assertThat(Images.difference(
                        last, pixels(of(Fixtures.preset("koch-island", "style.color-offset=0.5"), "colors", 4, 1), 1)))
                .isLessThan(1e-3);
        assertThat(last).isNotEqualTo(pixels(of(Fixtures.preset("koch-island"), "colors", 4, 0), 3));
    }

    @Test
    void aHoldIsSharpAndIsRenderedOnce() {
        Preset held = Fixtures.preset("koch-island", "animation.grow.seconds=10", "animation.grow.hold=2");
        FrameSequence frames = of(held, "grow", 10, 0.5);
        assertThat(frames.blur(3)).isPresent();
        assertThat(frames.blur(4)).isEmpty();
        assertThat(frames.originals(IntStream.range(0, 10).toArray())).containsExactly(0, 1, 2, 3, 4, 4, 4, 3, 2, 1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"cut", "fade"})
    void aClipIsNotBlurredIntoWhatFollowsIt(String transition) {
        Function<String, Clip> still = id -> Clip.of(Fixtures.preset(id))
                .playing(Clip.STILL, Optional.empty())
                .endingIn(Transition.read(transition), 0.1);
        ReelSource reel =
                new ReelSource(Reel.of("Two", List.of(still.apply("koch-island"), still.apply("dragon-curve"))));
        FrameSequence frames = new FrameSequence(reel, SIZE, 6, 1);
        assertThat(IntStream.range(0, 6).mapToObj(frames::blur)).allMatch(Optional::isEmpty);
    }

    @Test
    void aGrowthThatRestsInTheMiddleOfTheExposureStillGetsManyMoments() {
        Preset dragon = Fixtures.preset("dragon-curve");
        FrameSequence frames = new FrameSequence(
                new AnimatedPreset(dragon, Pacing.paced(dragon, dragon.animation("grow"))), new Size(400, 300), 30, 1);
        assertThat(IntStream.range(0, 8).map(frame -> frames.composition(frame).moments(new Renderer())))
                .allMatch(moments -> moments > 12);
    }

    @ParameterizedTest
    @CsvSource({"acacia, wind", "barnsley-fern, grow", "spruce, turn", "seahorse-valley, zoom", "glass-nautilus, spin"})
    void aFrameIsTheSameOnAnyThreadsAndInAnyBands(String id, String animation) {
        FrameSequence frames = of(Fixtures.preset(id), animation, 40, 0.5);
        int[] whole = frames.composition(9).render(new Renderer(5)).pixels();
        int[] band = new int[96 * 20];
        frames.composition(9).painter(new Renderer(1)).paint(30, 20, band);
        assertThat(band).isEqualTo(Arrays.copyOfRange(whole, 96 * 30, 96 * 50));
        assertThat(whole).isNotEqualTo(pixels(of(Fixtures.preset(id), animation, 40, 0), 9));
    }

    @Test
    void aFlameSharesItsPointsAmongTheMomentsAndMovesWithTheView() {
        Preset flame = Fixtures.preset("glass-nautilus", "style.background=transparent");
        Bounds bounds = flame.figure().bounds();
        FrameSource source = panned(flame, bounds.center(), 20 * bounds.width());
        FrameSequence blurred = new FrameSequence(source, SIZE, 10, 1);
        assertThat(blurred.composition(5).moments(new Renderer())).isOne();
        // The middle of the exposure is half of a frame's 40 pixels further on.
        assertThat(centroid(pixels(blurred, 5)) - centroid(pixels(new FrameSequence(source, SIZE, 10), 5)))
                .isCloseTo(20, within(1.5));
    }

    private static double centroid(int[] pixels) {
        return IntStream.range(0, pixels.length)
                        .mapToDouble(i -> i % 400 * Colors.alpha(pixels[i]))
                        .sum()
                / Arrays.stream(pixels).map(Colors::alpha).sum();
    }
}
