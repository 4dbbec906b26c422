package com.smartsupplypro.exchange.reading;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;

/** A shop's list of orders also has those that were cancelled. It may say so only in the first line of each. */
public final class CancelledRows {

    private static final Set<String> TIMES = Vocabulary.keysOf("cancelledAt");
    private static final Set<String> STATUSES = Vocabulary.keysOf("orderStatus");
    private static final Set<String> CANCELLED = Vocabulary.keysOf("cancelled");

    private CancelledRows() {}

    public static BitSet in(Table table) {
        List<Integer> times = columnsOf(table.header(), TIMES);
        List<Integer> statuses = columnsOf(table.header(), STATUSES);
        BitSet lines = new BitSet();
        if (times.isEmpty() && statuses.isEmpty()) {
            return lines;
        }
        Optional<Integer> reference = table.header().positionOf("reference");
        AtomicReference<String> cancelledOrder = new AtomicReference<>("");
        table.forEachLine(line -> {
            String order = reference.map(line::textAt).orElse("");
            boolean continues = !order.isEmpty()
                    && order.equals(cancelledOrder.get())
                    && statuses.stream().allMatch(i -> line.at(i) == null);
            boolean cancelled = continues
                    || times.stream().map(line::at).anyMatch(cell -> cell != null && Dates.looksLikeOne(cell))
                    || statuses.stream().anyMatch(i -> CANCELLED.contains(Vocabulary.key(line.textAt(i))));
            lines.set(line.number(), cancelled);
            cancelledOrder.set(cancelled ? order : "");
        });
        return lines;
    }

    private static List<Integer> columnsOf(Header header, Set<String> titles) {
        return IntStream.range(0, header.titles().size())
                .filter(i -> header.isUnknown(i)
                        && titles.contains(Vocabulary.key(header.titles().get(i))))
                .boxed()
                .toList();
    }
}
