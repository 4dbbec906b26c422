package com.smartsupplypro.purchasing.reordering;

import static org.assertj.core.api.Assertions.assertThat;

import com.smartsupplypro.catalog.ItemKind;
import com.smartsupplypro.purchasing.offers.Terms;
import com.smartsupplypro.quantity.Quantity;
import java.math.BigDecimal;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NeedTest {
    @ParameterizedTest
    @CsvSource({
        "5, 0, 0, 5, , 0",
        "4, 0, 0, 5, , 1",
        "4, 1, 0, 5, 50, 0",
        "4, 0, 0, 5, 50, 46",
        "0, 0, 1, 0, , 1",
        "9, 0, 90, 0, 3, 1",
        "10, 0, 90, 0, , 0",
        "0, 0, 9000000, 0, , 999999"
    })
    void theFormulaHoldsAtItsEdges(int onHand, int onOrder, long sold, int minimum, Integer maximum, int suggested) {

        Supply supply = new Supply(
                1,
                ItemKind.BOUGHT,
                "",
                null,
                null,
                0,
                BigDecimal.ONE,
                Quantity.of(onHand),
                Quantity.of(minimum),
                maximum == null ? null : Quantity.of(maximum),
                null,
                new Supply.Source(1, "", true, 10, Terms.ofPrice(BigDecimal.ONE)));

        assertThat(new Need(supply, Quantity.of(onOrder), Quantity.of(sold), null).suggestedQuantity())
                .isEqualTo(Quantity.of(suggested));
    }
}
