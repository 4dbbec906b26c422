package com.smartsupplypro.validation;

import com.smartsupplypro.error.Warning;
import com.smartsupplypro.error.WarningException;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Collects what validators find doubtful in the write that this thread runs. Unless it was asked, it wants nothing. */
@Component
public class Warnings {
    private static final ThreadLocal<@Nullable Inquiry> running = new ThreadLocal<>();

    private record Inquiry(Set<Warning.Kind> wanted, Set<Warning> raised, Map<Object, Object> known) {}

    /** Runs the work to its end, so that errors come first, and then throws whatever of these kinds was raised. */
    public <T> T asking(Set<Warning.Kind> kinds, Supplier<T> work) {
        if (kinds.isEmpty()) {
            return work.get();
        }
        running.set(new Inquiry(EnumSet.copyOf(kinds), new LinkedHashSet<>(), new HashMap<>()));
        try {
            T result = work.get();
            List<Warning> raised = drain();
            if (!raised.isEmpty()) {
                throw new WarningException(raised);
            }
            return result;
        } finally {
            running.remove();
        }
    }

    /** Ask before reading anything for a warning. */
    public boolean wants(Warning.Kind kind) {
        Inquiry inquiry = running.get();
        return inquiry != null && inquiry.wanted().contains(kind);
    }

    public void raise(Warning warning) {
        if (wants(warning.kind())) {
            Objects.requireNonNull(running.get()).raised().add(warning);
        }
    }

    /** For the rest of this write. */
    public void mute(Warning.Kind kind) {
        Optional.ofNullable(running.get()).ifPresent(inquiry -> inquiry.wanted().remove(kind));
    }

    /** Takes back what has been raised so far. */
    public List<Warning> drain() {
        Inquiry inquiry = running.get();
        if (inquiry == null || inquiry.raised().isEmpty()) {
            return List.of();
        }
        List<Warning> raised = List.copyOf(inquiry.raised());
        inquiry.raised().clear();
        return raised;
    }

    /** Reads once in a write, however many of its lines ask. Only while a warning is wanted. */
    @SuppressWarnings("unchecked")
    public <T> T once(Record key, Supplier<T> read) {
        return (T) Objects.requireNonNull(running.get()).known().computeIfAbsent(key, first -> read.get());
    }
}
