package com.smartsupplypro.error;

import com.smartsupplypro.i18n.Message;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A refusal that the caller can act on. It holds a message key and arguments, and knows no language. */
public abstract class DomainException extends RuntimeException {
    private final transient Message reason;
    private transient List<FieldFault> faults = List.of();
    private transient List<Remedy> remedies = List.of();

    // No stack trace: none is ever shown, and an import may raise one of these for each of its rows.
    protected DomainException(Message reason) {
        super(reason.key(), null, false, false);
        this.reason = reason;
    }

    /** Throws the first of them, if there is one, and lets it blame the fields of all. */
    public static void throwAsOne(List<? extends DomainException> refusals) {
        if (!refusals.isEmpty()) {
            throw refusals.get(0)
                    .blaming(refusals.stream()
                            .flatMap(refusal -> refusal.faults().stream())
                            .toList());
        }
    }

    public Message reason() {
        return reason;
    }

    public List<FieldFault> faults() {
        return faults;
    }

    public List<Remedy> remedies() {
        return remedies;
    }

    public DomainException curedBy(Remedy remedy) {
        return curedBy(List.of(remedy));
    }

    public DomainException curedBy(Collection<Remedy> more) {
        remedies = Stream.concat(remedies.stream(), more.stream()).distinct().toList();
        return this;
    }

    public DomainException blaming(String field, @Nullable Object value) {
        return blaming(List.of(new FieldFault(field, reason, value)));
    }

    /** Blames the field, unless another is blamed already. */
    public DomainException blamingIfNone(String field, @Nullable Object value) {
        return faults.isEmpty() ? blaming(field, value) : this;
    }

    public DomainException blaming(List<FieldFault> faults) {
        this.faults = List.copyOf(faults);
        return this;
    }

    /** Moves the blame into one element of a larger request, such as {@code lines[2]}. */
    public DomainException under(String parent) {
        return faults.isEmpty()
                ? blaming(parent, null)
                : blaming(faults.stream().map(fault -> fault.under(parent)).toList());
    }
}
