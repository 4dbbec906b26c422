package com.smartsupplypro.making.recipes;

import com.smartsupplypro.quantity.Balance;
import com.smartsupplypro.quantity.Quantity;
import jakarta.persistence.CollectionTable;
import jakarta.persistence.Column;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.OrderColumn;
import jakarta.persistence.Version;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import lombok.AccessLevel;
import lombok.Getter;
import lombok.NoArgsConstructor;
import org.hibernate.annotations.BatchSize;
import org.jspecify.annotations.Nullable;

/** What it takes to make {@code yield} units of the item whose id it has. That item's lock covers it. */
@Entity
@Getter
@NoArgsConstructor(access = AccessLevel.PROTECTED)
class Recipe {
    @Id
    private long id;

    @Version
    private @Nullable Long version;

    @Column(name = "yield_milli")
    private Quantity yield = Formula.ONE;

    private BigDecimal extraCost = Balance.NO_VALUE;

    @ElementCollection
    @CollectionTable(name = "recipe_line", joinColumns = @JoinColumn(name = "recipe_id"))
    @OrderColumn(name = "line_index")
    @BatchSize(size = 250)
    private List<RecipeLine> lines = new ArrayList<>();

    Recipe(long productId) {
        id = productId;
    }

    void describe(Formula formula) {
        this.yield = formula.yield();
        extraCost = formula.extraCost();
        List<RecipeLine> wanted = formula.parts().stream()
                .map(part -> new RecipeLine(part.itemId(), part.quantity()))
                .toList();
        if (!wanted.equals(List.copyOf(lines))) {
            lines.clear();
            lines.addAll(wanted);
        }
    }
}
