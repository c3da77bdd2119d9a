package fernery.importer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import fernery.Fixtures;
import fernery.compose.Composition;
import fernery.importer.format.ImportResult;
import fernery.importer.location.KallesLocation;
import fernery.library.Library;
import fernery.model.Preset;
import fernery.model.Size;
import fernery.model.View;
import fernery.model.Viewport;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class KallesLocationTest {
    private static final String RE = "-1.7400623825793399052208441670658256382966417204361718668798";
    private static final String PLACE =
            "Re: " + RE + "\r\nIm: 0.02817533977921104899241152114431950968753907674299\r\nZoom: 2.50e040\r\n";

    @TempDir
    Path folder;

    private ImportResult paste(String text) {
        return Importer.paste(text, new Library(folder));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                PLACE
                        + "Iterations: 4036\r\nPower: 2\r\nFractalType: 0\r\nRatio: 360.000000\r\nMultiColors: \r\nimag: 1\r\nreal: 1\r\n",
                "Real: " + RE
                        + "\nImaginary: 0.02817533977921104899241152114431950968753907674299 i\nMagnification: 2.5 × 10^40\nIterations: 4036",
                "Try this: re = " + RE
                        + ", im = 0.028175339779211048992411521144319509687539076742990, zoom = 2.5E+40, iterations = 4,036",
                "Re: −1.74006238257933990522084416706\n58256382966417204361718668798\nIm: 0.02817533977921104899241152114431950968753907674299\nZoom: 25e39\nIterations: 4036\n\nEnjoy!"
            })
    void aPlaceKeepsEveryDigitAndItsHeightIsFourOverTheZoom(String text) {
        ImportResult result = paste(text);

        assertThat(result.failures()).isEmpty();
        assertThat(result.notices()).isEmpty();
        Preset preset = result.presets().get(0);
        Viewport view = Composition.of(preset, new Size(200, 100)).viewport();
        assertThat(view.view().exactCenter().x()).hasToString(RE);
        assertThat(view.width() / 2).isCloseTo(1.6e-40, withinPercentage(1e-10));
        assertThat(preset.get(preset.parameter("view.width"))).hasToString("1.6e-40");
        assertThat(preset.get(preset.growth())).isEqualTo(4036);
    }

    @Test
    void whatIsCopiedIsPastedAsTheSameView() {
        Viewport view = Composition.of(Fixtures.preset("ammonite-bed"), new Size(300, 200))
                .viewport();

        View pasted = Composition.of(
                        paste(KallesLocation.text(view, 500)).presets().get(0), view.size())
                .viewport()
                .view();

        assertThat(pasted.exactCenter()).isEqualTo(view.view().exactCenter());
        assertThat(pasted.exactWidth().dividedBy(view.view().exactWidth()).doubleValue())
                .isCloseTo(1, within(1e-14));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        FractalType: 1       | :4: FractalType 1 is the Burning Ship
        FractalType: 77      | :4: FractalType 77 is another formula
        Power: 3             | :4: Power 3 is the Multibrot z^3 + c
        UseHybridFormula: 1  | hybrid formula
        SeedI: 0.5           | SeedI sets a starting z other than 0
        Iterations: many     | Iterations must be a count, not "many"
        Re: 0                | :4: Re is given twice
        """)
    void whatCannotBeShownIsRefusedByName(String line, String message) {
        assertThat(paste(PLACE + line).failures()).singleElement().asString().contains(message);
    }

    @Test
    void aMissingOrImpossibleZoomIsRefused() {
        assertThat(paste("Re: 0\nIm: 1").failures()).singleElement().asString().contains("has no Zoom");
        assertThat(paste("Re: 0\nIm: 1\nZoom: 1e20000").failures())
                .singleElement()
                .asString()
                .contains(":3: Zoom must be from 0.001 to 1e10000");
    }

    @Test
    void whatIsLeftOutIsTold() {
        assertThat(String.join(
                        "\n",
                        paste(PLACE + "Iterations: 20000000\nRotateAngle: 30\nRatio: 200\nColors: 0,0,0,")
                                .notices()))
                .contains("10,000,000", "rotation", "stretch", "colours");
    }
}
