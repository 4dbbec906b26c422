package com.smartsupplypro.exchange.reading;

import com.smartsupplypro.i18n.Message;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiConsumer;

/** What has been decided for the user, and about which lines. */
public final class Notices {
    private final Map<Message, BitSet> lines = new LinkedHashMap<>();

    /** About the whole file. */
    public void add(Message notice) {
        lines.computeIfAbsent(notice, first -> new BitSet());
    }

    public void add(Message notice, int line) {
        lines.computeIfAbsent(notice, first -> new BitSet()).set(line);
    }

    public void forEach(BiConsumer<Message, BitSet> reader) {
        lines.forEach(reader);
    }
}
