package com.smartsupplypro.ledger.costing;

import com.smartsupplypro.error.InvalidRequestException;
import com.smartsupplypro.ledger.model.BuildPart;
import com.smartsupplypro.ledger.model.Fact;
import com.smartsupplypro.quantity.Balance;
import com.smartsupplypro.quantity.Cents;
import com.smartsupplypro.quantity.Quantity;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.LongFunction;
import lombok.RequiredArgsConstructor;
import lombok.With;
import org.jspecify.annotations.Nullable;

/** Carries value from the inputs of builds to their outputs, as entries pass in order. A stored build's cost is what its outputs have, so only the differences need be known. */
@RequiredArgsConstructor
public final class BuildCosts {
    /** Below what the store's columns hold, with room for the stock that it joins. */
    private static final BigDecimal MOST = new BigDecimal("999999999999999.99");

    private final LongFunction<List<Output>> storedOutputs;
    private final Map<Long, BigDecimal> differences = new HashMap<>();
    private final Map<Long, List<Output>> restated = new HashMap<>();
    private final Map<Long, BigDecimal> worthOfOutputs = new HashMap<>();

    /** {@code value} is what it has had so far. Without a {@code share}, it goes by quantity. */
    public record Output(
            long entryId, @Nullable BigDecimal share, @With Quantity quantity, BigDecimal value) {
        BigDecimal weight() {
            return share == null ? quantity.toDecimal() : share;
        }
    }

    /** In the order of the outputs. */
    public static List<BigDecimal> split(BigDecimal cost, List<Output> outputs) {
        return Cents.spread(cost, outputs.stream().map(Output::weight).toList());
    }

    public void raise(long buildId, BigDecimal amount) {
        if (amount.signum() != 0) {
            differences.merge(buildId, amount, BigDecimal::add);
        }
    }

    /** For a new build with several outputs. */
    public void state(long buildId, List<Output> outputs) {
        restated.put(buildId, outputs);
    }

    /** One of several outputs gets another quantity, which may move the shares of all. */
    public void resize(long buildId, long entryId, Quantity quantity) {
        restated.put(
                buildId,
                restated.computeIfAbsent(buildId, storedOutputs::apply).stream()
                        .map(output -> output.entryId() == entryId ? output.withQuantity(quantity) : output)
                        .toList());
    }

    /** An output's fact with its present worth, once all inputs of its build have passed. Any other fact stays. */
    public Fact valued(long entryId, Fact fact) {
        BuildPart part = fact.build();
        if (part == null || !part.output()) {
            return fact;
        }
        BigDecimal difference = Objects.requireNonNullElse(differences.remove(part.buildId()), Balance.NO_VALUE);
        List<Output> outputs = restated.remove(part.buildId());
        if (fact.voided()) {
            return fact;
        } else if (!part.shared()) {
            return fact.withBuild(part.withWorth(checked(part.worth().add(difference))));
        } else if (outputs != null || difference.signum() != 0) {
            share(outputs == null ? storedOutputs.apply(part.buildId()) : outputs, difference);
        }
        return fact.withBuild(part.withWorth(Objects.requireNonNullElse(worthOfOutputs.remove(entryId), part.worth())));
    }

    private void share(List<Output> outputs, BigDecimal difference) {
        List<BigDecimal> shares =
                split(checked(outputs.stream().map(Output::value).reduce(difference, BigDecimal::add)), outputs);
        for (int i = 0; i < shares.size(); i++) {
            worthOfOutputs.put(outputs.get(i).entryId(), shares.get(i));
        }
    }

    private static BigDecimal checked(BigDecimal cost) {
        if (cost.compareTo(MOST) > 0) {
            throw InvalidRequestException.businessRuleViolation("error.limit.build.cost", MOST);
        }
        return cost;
    }
}
