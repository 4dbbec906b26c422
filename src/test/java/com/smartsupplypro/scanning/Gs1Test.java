package com.smartsupplypro.scanning;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class Gs1Test {
    private static final LocalDate TODAY = LocalDate.of(2026, 6, 1);

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
(01)04006381333931(17)270131(10)A-1(21)S 9; A-1 2027-01-31 S 9 null null
(01) 04006381333931 (10) A(1) (30) 12;      A(1) null null 12 null
01040063813339311727020010A-1|21S9;         A-1 2027-02-28 S9 null null
|0104006381333931|3103001250|;              null null null null 1.250
10A17|0104006381333931;                     A17 null null null null
01040063813339311126010131130099993102000150240X|3012; null null null 12 1.50
0204006381333931157601013724|10B;           B 2076-01-01 null 24 null
010400638133393117770101;                   null 1977-01-01 null null null
""")
    void elementsAreReadInAnyOrderAndOthersArePassedOver(String code, String expected) {
        Gs1 read = Gs1.in(code.replace("|", Gs1.SEPARATOR), TODAY).orElseThrow();

        assertThat(read.barcode()).isEqualTo("4006381333931");
        assertThat("%s %s %s %s %s"
                        .formatted(read.lot(), read.expiresOn(), read.serial(), read.count(), read.kilograms()))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0104006381333932",
                "01040063813339",
                "010400638133393117271301",
                "0104006381333931172702",
                "010400638133393130x",
                "(10)A",
                "(01)04006381333931(17)270230",
                "4006381333931",
                "("
            })
    void aCodeWithAFaultSaysNothing(String code) {
        assertThat(Gs1.in(code, TODAY)).isEmpty();
    }
}
