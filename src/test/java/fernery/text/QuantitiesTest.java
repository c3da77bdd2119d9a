package fernery.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class QuantitiesTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "10MB; 10000000",
                "1.5 mb; 1500000",
                "500k; 500000",
                "2,500 kB; 2500000",
                "0,5GB; 500000000",
                "8000; 8000"
            })
    void sizesAreDecimal(String text, long bytes) {
        assertThat(Quantities.parseBytes(text)).isEqualTo(bytes);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "0", "-1MB", "MB", "10MiB", "1.2.3MB", "ten"})
    void otherTextIsNoSize(String text) {
        assertThatThrownBy(() -> Quantities.parseBytes(text)).hasMessageContaining("like 10MB");
    }

    @ParameterizedTest
    @CsvSource({"12, 12 bytes", "999600, 1 MB", "9649999, 9.65 MB", "123456, 123 kB", "5e15, '5,000 TB'"})
    void sizesArePrintedInTheirUnit(double bytes, String text) {
        assertThat(Quantities.bytes(bytes, 3)).isEqualTo(text);
    }
}
