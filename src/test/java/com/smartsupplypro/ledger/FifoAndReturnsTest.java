package com.smartsupplypro.ledger;

import static org.assertj.core.api.Assertions.assertThat;

import com.smartsupplypro.support.Reply;
import java.math.BigDecimal;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FifoAndReturnsTest extends BooksTest {
    @Test
    void theOldestLayersLeaveFirst() {
        change("", "costing", "FIFO").is(200);
        buy(8, 10);
        String second = buy(4, 16);
        sell(10);

        assertThat(cogsAndEnding()).isEqualTo("112.00 32.00");
        assertThat(admin.get("/api/inventory/" + item + "/layers").rows("entryId", "quantity", "value"))
                .containsExactly(second + " 2 32.00");
        summary().has("/method", "FIFO");
        create("Other", "'price':1").is(201);
        summary().has("/method", "MIXED");
        change("", "costing", "AVERAGE")
                .fails(409, "inventory.item.costing.moved")
                .blames("costing");
    }

    @Test
    void aReversalPutsBackTheVeryLayers() {
        change("", "costing", "FIFO").is(200);
        buy(3, "3.3333");
        buy(2, 5);
        String first = sell(1);
        String second = sell(3);

        reverse(first).is(201);
        assertThat(layers()).containsExactly("1 3.33", "1 5.00");
        reverse(second).is(201).has("/value", "11.67");
        assertThat(layers()).containsExactly("3 10.00", "2 10.00");
    }

    @Test
    void aSaleMayTakeManyLayersOfOneInstant() {
        change("", "costing", "FIFO").is(200);
        admin.book(IntStream.rangeClosed(1, 100)
                        .mapToObj(cost -> movement(1, "PURCHASE", "'unitCost':" + cost))
                        .toArray(String[]::new))
                .is(201);

        String sale = sell(99);
        entry(sale).has("/value", "-4950.00");
        reverse(sale).is(201);

        assertThat(layers()).hasSize(100).startsWith("1 1.00", "1 2.00");
    }

    @Test
    void aCustomersReturnIsWorthItsShareOfTheSale() {
        buy(10, 10);
        String sale = sell(4);
        buy(4, 25);
        assertThat(cogsAndEnding()).isEqualTo("40.00 160.00");

        entry(book(2, "RETURNED_BY_CUSTOMER", of(sale))).has("/value", "20.00").has("/returnOf", sale);

        assertThat(cogsAndEnding()).isEqualTo("40.00 180.00");
    }

    @Test
    void returnsEndWithTheLastCentAndAReversedOneCountsAsNone() {
        buy(3, "3.3333");
        String sale = sell(3);
        String one = movement(1, "RETURNED_BY_CUSTOMER", of(sale));

        Reply returns = admin.book(one, one, one);
        assertThat(returns.rows("value")).containsExactly("3.33", "3.34", "3.33");
        admin.book(one).fails(409, "stock.return.too.many").blames("movements[0].change");
        reverse(sale).fails(409, "stock.return.exists");
        reverse(returns.text("/1/id")).is(201);
        admin.book(one).is(201).has("/0/value", "3.34");
    }

    @ParameterizedTest
    @CsvSource({"AVERAGE, -45.00", "FIFO, -50.00"})
    void aReturnToTheSupplierLeavesAtAverageOrFromItsOwnLayerFirst(String costing, String value) {
        change("", "costing", costing).is(200);
        buy(2, 10);
        String second = buy(2, 20);
        String third = buy(2, 15);

        Reply returns =
                admin.book(movement(-2, "RETURNED_TO_SUPPLIER", of(second)), movement(-1, "RETURNED_TO_SUPPLIER"));

        assertThat(returns.rows("value").stream().map(BigDecimal::new).reduce(BigDecimal::add))
                .contains(new BigDecimal(value));
        admin.book(movement(-3, "RETURNED_TO_SUPPLIER", of(third))).fails(409, "stock.return.too.many");
    }

    @Test
    void aReturnNamesOnlyWhatItCanUndo() {
        String purchase = buy(5, 1);
        String sale = sell(2);
        String reversed = sell(1);
        String reversal = reverse(reversed).id();

        Stream.of(
                        movement(1, "RETURNED_BY_CUSTOMER", of(purchase)),
                        movement(1, "RETURNED_BY_CUSTOMER", of(reversal)),
                        movement(-1, "RETURNED_TO_SUPPLIER", of(sale)),
                        movement(-1, "LOST", of(purchase)))
                .forEach(movement -> admin.book(movement).is(400).blames("movements[0].returnOf"));
        admin.book(movement(1, "RETURNED_BY_CUSTOMER", of(sale), "'unitCost':1"))
                .is(400)
                .blames("movements[0].unitCost");
        admin.book(movement(1, "RETURNED_BY_CUSTOMER", of(reversed))).fails(409, "stock.return.of.undone");
        admin.book(movement(1, "RETURNED_BY_CUSTOMER", of("ent_0"))).fails(404, "error.not.found.entry");
        item = create("Other", "'price':1").id();
        admin.book(movement(1, "RETURNED_BY_CUSTOMER", of(sale))).is(400).blames("movements[0].returnOf");
    }

    @ParameterizedTest
    @ValueSource(strings = {"STOCK_COUNT", "RETURNED_BY_CUSTOMER"})
    void aReceiptCannotBeReversedWhileAGainCarriesItsCost(String reason) {
        buy(10, 1);
        String mistake = buy(10, 1000);
        book(1, "RETURNED_BY_CUSTOMER", "'unitCost':1");
        String gain = book(2, reason);

        assertThat(reverse(mistake).fails(409, "stock.reversal.averaged").text("/message"))
                .contains("correction");

        reverse(gain).is(201);
        reverse(mistake).is(201);
        summary().has("/endingValue", "11.00");
    }

    @Test
    void theCheckFindsADamagedLayer() {
        change("", "costing", "FIFO").is(200);
        buy(2, 1);
        jdbc.sql("update stock_layer set layer_value = 3").update();

        admin.get("/api/admin/ledger-check")
                .has("/problems/0", "Item " + item + " has other layers than its entries give");

        jdbc.sql("update stock_layer set layer_value = 2").update();
    }
}
