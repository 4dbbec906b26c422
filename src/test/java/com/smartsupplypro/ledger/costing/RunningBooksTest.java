package com.smartsupplypro.ledger.costing;

import static org.assertj.core.api.Assertions.assertThat;

import com.smartsupplypro.catalog.CostingMethod;
import com.smartsupplypro.ledger.model.Fact;
import com.smartsupplypro.ledger.model.Figures;
import com.smartsupplypro.ledger.model.Layer;
import com.smartsupplypro.ledger.model.Reason;
import com.smartsupplypro.quantity.Balance;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.time.Position;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;

class RunningBooksTest {
    private static final Instant TIME = Instant.parse("2026-01-01T00:00:00Z");

    private final Origins origins = new Origins();

    @Test
    void aValueCanFollowFromAnEntryOfAnotherItem() {
        RunningBooks beans = books(CostingMethod.AVERAGE, new Layers());
        RunningBooks roast = books(CostingMethod.AVERAGE, new Layers());
        origins.want(List.of(2L));
        book(beans, 1, Fact.of(Quantity.of(100), Reason.PURCHASE, new BigDecimal("8")));
        book(beans, 2, Fact.of(Quantity.of(-50), Reason.SOLD, BigDecimal.ONE));

        book(
                roast,
                3,
                Fact.of(Quantity.of(10), Reason.RETURNED_BY_CUSTOMER, BigDecimal.ONE)
                        .withReturnOf(2L));

        assertThat(roast.balance()).isEqualTo(balance(10, "80.00"));
    }

    @Test
    void figuresThatChangeOnlyValueReachTheLayersAndLaterSales() {
        Layers layers = new Layers();
        RunningBooks books = books(CostingMethod.FIFO, layers);
        book(books, 1, Fact.of(Quantity.of(70), Reason.PURCHASE, BigDecimal.TEN));
        Balance lower = balance(0, "-420.00");

        books.advance(
                new Position(TIME, 2),
                Fact.of(Quantity.ZERO, Reason.DAMAGED, BigDecimal.TEN),
                new Figures(lower, books.balance().plus(lower), List.of(new Layer(new Position(TIME, 1), lower))));

        assertThat(book(books, 3, Fact.of(Quantity.of(-10), Reason.SOLD, BigDecimal.TEN))
                        .moved())
                .isEqualTo(balance(-10, "-40.00"));
        assertThat(layers.at(new Position(TIME, 1))).isEqualTo(books.balance()).isEqualTo(balance(60, "240.00"));
    }

    private RunningBooks books(CostingMethod method, Layers layers) {
        return new RunningBooks(method, Balance.NOTHING, layers, origins);
    }

    private static Figures book(RunningBooks books, long id, Fact fact) {
        Figures figures = books.figuresOf(fact);
        books.advance(new Position(TIME, id), fact, figures);
        return figures;
    }

    private static Balance balance(int quantity, String value) {
        return new Balance(Quantity.of(quantity), new BigDecimal(value));
    }
}
