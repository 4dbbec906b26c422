package com.smartsupplypro.fields;

import com.smartsupplypro.storage.VersionedEntity;
import com.smartsupplypro.validation.Amounts;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import lombok.AccessLevel;
import lombok.Getter;
import lombok.NoArgsConstructor;
import org.jspecify.annotations.Nullable;

@Entity
@Getter
@NoArgsConstructor(access = AccessLevel.PROTECTED)
class OwnField extends VersionedEntity {
    @Enumerated(EnumType.STRING)
    private FieldOwner owner;

    @Column(name = "field_key")
    private String key;

    private String label;

    @Enumerated(EnumType.STRING)
    private FieldType type;

    private boolean required;

    @Column(name = "is_unique")
    private boolean unique;

    @Column(name = "min_value")
    private @Nullable BigDecimal min;

    @Column(name = "max_value")
    private @Nullable BigDecimal max;

    /** One on each line. */
    private @Nullable String choices;

    private String createdBy;
    private Instant createdAt;

    @SuppressWarnings("NullAway.Init") // It does not look into describe.
    OwnField(FieldRequest details, String createdBy, Instant now) {
        owner = details.on();
        key = details.key();
        this.createdBy = createdBy;
        createdAt = now;
        describe(details);
    }

    void describe(FieldRequest details) {
        label = details.label();
        type = details.type();
        required = Boolean.TRUE.equals(details.required());
        unique = Boolean.TRUE.equals(details.unique());
        min = details.min();
        max = details.max();
        choices = details.choices() == null ? null : String.join("\n", details.choices());
    }

    void makeOptional() {
        required = false;
    }

    public @Nullable BigDecimal getMin() {
        return Amounts.shortest(min);
    }

    public @Nullable BigDecimal getMax() {
        return Amounts.shortest(max);
    }

    public List<String> getChoices() {
        return choicesIn(choices);
    }

    static List<String> choicesIn(@Nullable String column) {
        return column == null ? List.of() : column.lines().toList();
    }
}
