package com.smartsupplypro.ledger.costing;

import com.smartsupplypro.ledger.model.Fact;
import com.smartsupplypro.ledger.model.Figures;
import com.smartsupplypro.quantity.Balance;
import com.smartsupplypro.time.Position;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Remembers, of entries in their order, those that later ones will name. */
public final class Origins {
    private final Set<Long> wanted = new HashSet<>();
    private final Map<Long, Origin> known = new HashMap<>();
    private final Map<Long, Balance> returned = new HashMap<>();
    /** Returns that came before their origin, and are not reversed. */
    private final Map<Long, Long> originsOfEarlyReturns = new HashMap<>();

    public void want(Collection<Long> ids) {
        wanted.addAll(ids);
    }

    public @Nullable Origin get(@Nullable Long id) {
        Origin origin = known.get(id);
        return origin == null
                ? null
                : new Origin(
                        origin.position(), origin.fact(), origin.figures(), returned.getOrDefault(id, Balance.NOTHING));
    }

    public void note(Position position, Fact fact, Figures figures) {
        if (fact.returnOf() != null || wanted.contains(position.id())) {
            known.put(position.id(), new Origin(position, fact, figures, Balance.NOTHING));
        }
        if (fact.voided()) {
            return;
        }
        Origin reversed = known.get(fact.reversalOf());
        Long returnOf = reversed == null ? fact.returnOf() : reversed.fact().returnOf();
        if (returnOf != null) {
            returned.merge(returnOf, figures.moved(), Balance::plus);
            if (reversed != null) {
                originsOfEarlyReturns.remove(reversed.position().id());
            } else if (!known.containsKey(returnOf)) {
                originsOfEarlyReturns.put(position.id(), returnOf);
            }
        }
    }

    /** The entries that have returns which are not reversed. */
    public List<Origin> withReturns() {
        return returned.keySet().stream()
                .sorted()
                .map(this::get)
                .filter(Objects::nonNull)
                .filter(origin -> !origin.returned().quantity().isZero())
                .toList();
    }

    public boolean isPrecededByReturn(Origin origin) {
        return originsOfEarlyReturns.containsValue(origin.position().id());
    }
}
