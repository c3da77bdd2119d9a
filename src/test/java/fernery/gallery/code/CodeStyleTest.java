package fernery.gallery.code;

import static org.assertj.core.api.Assertions.assertThat;

import fernery.Fixtures;
import fernery.gallery.Contrast;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javafx.scene.paint.Color;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CodeStyleTest {
    @ParameterizedTest
    @ValueSource(strings = {".root", ".root.light"})
    void everyColourOfTextIsReadableOnEveryBackground(String theme) {
        Map<String, Color> colors = new HashMap<>();
        for (String sheet : List.of("code", "fernery")) {
            String css = Fixtures.text(Path.of("assets/styles", sheet + ".css"));
            int start = css.indexOf(theme + " {");
            Pattern.compile("-color-(code-[a-z-]+|field): #(\\w{6})")
                    .matcher(css.substring(start, css.indexOf('}', start)))
                    .results()
                    .forEach(color -> colors.put(color.group(1), Color.web(color.group(2))));
        }
        List<String> inks = colors.keySet().stream()
                .filter(name -> name.matches("code-[a-z]+"))
                .toList();
        List<String> papers = colors.keySet().stream()
                .filter(name -> name.matches("field|.*-bg"))
                .toList();

        assertThat(inks).hasSize(7);
        assertThat(papers).hasSize(4);
        for (String ink : inks) {
            for (String paper : papers) {
                assertThat(Contrast.ratio(colors.get(ink), colors.get(paper)))
                        .as(ink + " on " + paper)
                        .isGreaterThanOrEqualTo(4.5);
            }
        }
    }

    @Test
    void theTypefaceHasNoTableThatCouldJoinTwoSymbols() throws IOException {
        byte[] font = Files.readAllBytes(Path.of("assets/fonts/FerneryMono-Regular.ttf"));

        // OpenType's directory gives the number of tables at byte 4, and a 16-byte record for each from byte 12.
        assertThat(IntStream.range(0, ByteBuffer.wrap(font).getShort(4))
                        .mapToObj(table -> new String(font, 12 + 16 * table, 4, StandardCharsets.US_ASCII)))
                .contains("glyf")
                .doesNotContain("GSUB", "morx");
    }
}
