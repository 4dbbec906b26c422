package com.smartsupplypro.scanning;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Gs1Test {
    private static final LocalDate TODAY = LocalDate.of(2026, 6, 1);

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
(01)04006381333931(17)270131(10)A-1(21)S9; A-1 2027-01-31 S9 null null
(01) 04006381333931 (10) A(1) (30) 12;      A(1) null null 12 null
01040063813339311727020010A-1|21S9;         A-1 2027-02-28 S9 null null
|0104006381333931|3103001250|;              null null null null 1.25
10A17|0104006381333931;                     A17 null null null null
01040063813339311126010131130099993102000150240X|3012; null null null 12 1.5
0204006381333931157601013724|10B;           B 2076-01-01 null 24 null
010400638133393117770101;                   null 1977-01-01 null null null
            https://id.example/p/01/4006381333931/10/A%2F1+2/21/S9?17=270131&3103=001250&utm=x; A/1+2 2027-01-31 S9 null 1.25
            HTTP://EXAMPLE.COM/gtin/04006381333931/lot/B?exp=270200#top; B 2027-02-28 null null null
""")
    void elementsAreReadInAnyOrderAndOthersArePassedOver(String text, String expected) {
        Gs1 code = read(text);
        Gs1.Elements said = code.elements();

        assertThat(code.problem()).isEmpty();
        assertThat(code.barcode()).isEqualTo("4006381333931");
        assertThat("%s %s %s %s %s"
                        .formatted(
                                said.lot(),
                                said.expiresOn(),
                                said.serial(),
                                said.quantity(),
                                said.measures().get("kg")))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            0104006381333932; invalid
            01040063813339; incomplete
            010400638133393117271301; invalid
            0104006381333931172702; incomplete
            010400638133393130x; invalid
            (01)04006381333931(17)270230; invalid
            (01)04006381333931(3103)12; invalid
            (; incomplete
            (10)123456789012345678901; too.long
            (21)S 9; character
            (10)Ä7; character
            https://example.com/01/04006381333931/10/A%; ''
            https://example.com/01/04006381333931/10/A%00; character
            """)
    void aFaultIsNamed(String text, String kind) {
        assertThat(read(text)
                        .problem()
                        .map(problem -> problem.key().replace("stock.scan.", ""))
                        .orElse(""))
                .isEqualTo(kind);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            10ABC12302917270131; ABC123 2027-01-31
            10ABC12317270131; ABC123 2027-01-31
            10A3103001250; A null
            10ABC17991231; ''
            1017270131; ''
            1727013110A17270131; ''
            10B0297; ''
            """)
    void aLotThatSeemsToHaveSwallowedWhatFollowsItIsSplit(String rest, String expected) {
        assertThat(read("0104006381333931" + rest)
                        .withLostSeparator()
                        .map(Gs1::elements)
                        .map(said -> said.lot() + " " + said.expiresOn())
                        .orElse(""))
                .isEqualTo(expected);
    }

    private static Gs1 read(String text) {
        return new Gs1(Gs1Syntax.split(text.replace("|", Gs1Syntax.SEPARATOR)), TODAY);
    }
}
