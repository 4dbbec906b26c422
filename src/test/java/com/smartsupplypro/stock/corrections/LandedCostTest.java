package com.smartsupplypro.stock.corrections;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LandedCostTest extends RevaluingTest {
    @Test
    void freightRaisesTheReceiptAndWhatWasSoldOfItButNotTheSpend() {
        String order = order(10, 10);
        String receipt = receive(order, 10);
        sell(4);
        assertThat(cogsAndEnding()).isEqualTo("40.00 60.00");

        revalue("'landedCosts':[{'amount':25,'by':'VALUE','orderId':'"
                        + admin.get(order).id() + "'}]")
                .is(201);

        assertThat(cogsAndEnding()).isEqualTo("50.00 75.00");
        assertThat(entry(receipt).values("value", "landedCost", "priceAtChange"))
                .isEqualTo("125.00 25.00 10.00");
        assertThat(admin.get("/api/analytics/supplier-performance").rows("spend"))
                .containsExactly("100.00");
    }

    @ParameterizedTest
    @CsvSource({"1.00, QUANTITY, 0.34 0.33 0.33", "-0.02, QUANTITY, -0.01 -0.01 0.00", "1.00, VALUE, 0.14 0.29 0.57"})
    void theLargestRemaindersGetTheCentsLeftAndTheEarlierEntryFirst(String amount, String by, String shares) {
        String first = buy(1, 1);
        String second = buy(1, 2);
        String third = buy(1, 4);

        revalue(landed(amount, by, third, second, first)).is(201).has("/effect/purchasesCost", amount);

        assertThat(String.join(" ", history("landedCost"))).isEqualTo(shares);
    }

    @Test
    void aShareIsFixedOnceBookedAndIsNoBasisForTheNext() {
        String first = buy(1, 10);
        String second = buy(1, 10);
        revalue(landed(100, "VALUE", first)).is(201);
        revalue(landed(10, "VALUE", first, second)).is(201);

        correct(first, "'change':3").is(201);

        assertThat(history("value", "landedCost")).containsExactly("135.00 105.00", "15.00 5.00");
    }

    @Test
    void aReceiptLosesItsShareBeforeItIsUndone() {
        String receipt = buy(1, 10);
        revalue(landed(5, "VALUE", receipt)).is(201);

        reverse(receipt).fails(409, "stock.landed.remains");
        correct(receipt, "'void':true").fails(409, "stock.landed.remains");
        correct(receipt, "'reason':'MANUAL_UPDATE'").fails(409, "stock.landed.remains");
        revalue(landed("-15.01", "VALUE", receipt)).fails(409, "stock.landed.negative");

        revalue(corrections(receipt, "'void':true"), landed(-5, "VALUE", receipt))
                .is(201)
                .has("/effect/endingValue", "-15.00");
        revalue(landed(1, "QUANTITY", receipt)).fails(409, "stock.landed.undone");
    }

    @Test
    void itNeedsReceiptsAndABasis() {
        String gift = buy(2, 0);

        revalue(landed(1, "VALUE", gift)).fails(400, "stock.landed.basis.zero");
        revalue(landed(1, "QUANTITY", gift, sell(1))).is(400).blames("landedCosts[0].entryIds[1]");
        revalue(landed(1, "QUANTITY", gift, gift)).is(400).blames("landedCosts[0].entryIds");
        revalue(landed(0, "QUANTITY", gift)).is(400).blames("landedCosts[0].amount");
        revalue("'landedCosts':[{'amount':1,'by':'VALUE'}]").is(400).blames("landedCosts[0].entryIds");
        revalue("'landedCosts':[{'amount':1,'by':'VALUE','orderId':'ord_0'}]").fails(404, "error.not.found.order");
    }
}
