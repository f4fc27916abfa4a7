package poche.model.sheet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UnitsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            3600       | 3600
            3.6m       | 3600
            3,6 m      | 3600
            3,600 m    | 3600
            3,600      | 3600
            3 600 mm   | 3600
            360 CM     | 3600
            -.5m       | -500
            11'10"     | 3606.8
            11' 10     | 3606.8
            11'-10 1/2"| 3619.5
            11′10″     | 3606.8
            12'        | 3657.6
            12 ft 6 in | 3810
            1/2"       | 12.7
            13/16"     | 20.6375
            """)
    void lengthsAreReadAsPeopleTypeThem(String typed, double millimetres) {
        assertThat(Units.METRIC.parse(typed)).hasValueCloseTo(millimetres, within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "m", "'", "3..6", "1/0\"", "3 km", "1e999", "4x3"})
    void whatIsNoLengthIsNotGuessedAt(String typed) {
        assertThat(Units.METRIC.parse(typed)).isEmpty();
    }

    @Test
    void feetAndInchesAreShownToASixteenthAndReadBack() {
        assertThat(Units.IMPERIAL.length(3619.5)).isEqualTo("11'-10 1/2\"");
        assertThat(Units.IMPERIAL.length(3657.5)).isEqualTo("12'-0\"");
        assertThat(Units.IMPERIAL.parse("10")).hasValue(254);
        for (double length = -500; length < 9000; length += 37.3) {
            assertThat(Units.IMPERIAL.parse(Units.IMPERIAL.length(length))).hasValueCloseTo(length, within(0.8));
        }
    }
}
