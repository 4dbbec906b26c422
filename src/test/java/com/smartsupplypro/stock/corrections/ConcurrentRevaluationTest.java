package com.smartsupplypro.stock.corrections;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.smartsupplypro.support.Clients;
import com.smartsupplypro.support.Reply;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.transaction.support.TransactionTemplate;

class ConcurrentRevaluationTest extends RevaluingTest {
    @Test
    void revaluationsBookingsAndReportsOnTheSameItemsAllSucceedAndReportsSeeOnlyWholeOnes() {
        List<String> items =
                List.of(item, create("Nut", "'price':3,'costing':'FIFO'").id());
        List<String> receipts = items.stream()
                .map(each -> admin.book(purchase(each, 1000, 1)).text("/0/id"))
                .toList();

        Clients.atOnce(6, client -> {
            int first = client % 2;
            for (int round = 0; round < 15; round++) {
                switch (client / 2) {
                    case 0 ->
                        revalue(
                                        "'corrections':[{'entryId':'%1$s','change':%3$s},{'entryId':'%2$s','change':%3$s}]"
                                                .formatted(
                                                        receipts.get(first),
                                                        receipts.get(1 - first),
                                                        1000 + 10 * round),
                                        "'movements':[" + purchase(items.get(first), 3, 2) + ","
                                                + purchase(items.get(1 - first), 7, 3) + "]")
                                .is(201);
                    case 1 ->
                        admin.book(sale(items.get(first), 4), sale(items.get(1 - first), 6))
                                .is(201);
                    default -> checkSummary();
                }
            }
            return client;
        });

        checkSummary();
        summary().has("/cogsQty", 300);
    }

    @Test
    void aReceiptIsEitherCorrectedOrReversedFirstAndItsOrderFollowsBoth() {
        for (int round = 0; round < 5; round++) {
            String order = order(10, 1);
            String receipt = receive(order, 4);

            List<Reply> replies =
                    Clients.atOnce(2, client -> client == 0 ? correct(receipt, "'change':9") : reverse(receipt));

            replies.get(1).is(201).has("/change", replies.get(0).status() == 201 ? -9 : -4);
            admin.get(order).has("/lines/0/received", 0);
        }
    }

    @Test
    void aBookingThatCommitsAfterItsDayWasClosedIsRefused(@Autowired TransactionTemplate transactions) {
        assertThatThrownBy(() -> transactions.executeWithoutResult(transaction -> {
                    buy(1, 1, on(1));
                    Clients.atOnce(
                            1,
                            client -> admin.put("/api/books", "{'closedThrough':'" + day(1) + "'}")
                                    .is(200));
                }))
                .hasMessage("error.books.closed");

        assertThat(history()).isEmpty();
    }

    // Every unit costs 3, and every request moves a multiple of ten.
    private void checkSummary() {
        Function<String, BigDecimal> figure = ((Function<String, String>) summary()::text).andThen(BigDecimal::new);
        for (String line : List.of("purchases", "cogs")) {
            assertThat(figure.apply("/" + line + "Qty").intValueExact() % 10).isZero();
            assertThat(figure.apply("/" + line + "Cost"))
                    .isEqualByComparingTo(figure.apply("/" + line + "Qty").multiply(BigDecimal.valueOf(3)));
        }
        assertThat(figure.apply("/purchasesCost").subtract(figure.apply("/cogsCost")))
                .isEqualTo(figure.apply("/endingValue"));
    }

    private static String purchase(String item, int units, int day) {
        return "{'itemId':'%s','change':%s,'reason':'PURCHASE',%s}".formatted(item, units, on(day));
    }

    private static String sale(String item, int units) {
        return "{'itemId':'%s','change':%s,'reason':'SOLD'}".formatted(item, -units);
    }
}
