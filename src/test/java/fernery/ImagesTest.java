package fernery;

import static org.assertj.core.api.Assertions.assertThat;

import fernery.color.Colors;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

class ImagesTest {
    private static final int GREY = 0xff808080;

    @Test
    void aDifferenceIsAShareOfTheInkHoweverLittleThereIs() {
        int[] blank = new int[10_000];
        Arrays.fill(blank, GREY);
        int[] oneDot = blank.clone();
        oneDot[7] = Colors.WHITE;
        int[] twoDots = oneDot.clone();
        twoDots[99] = Colors.WHITE;

        assertThat(Images.difference(twoDots, twoDots)).isZero();
        assertThat(Images.difference(oneDot, twoDots)).isEqualTo(0.5);
        assertThat(Images.difference(blank, twoDots)).isOne();
        assertThat(Images.difference(oneDot, blank)).isInfinite();
    }
}
