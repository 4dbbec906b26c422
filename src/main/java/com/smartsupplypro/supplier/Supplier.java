package com.smartsupplypro.supplier;

import com.smartsupplypro.fields.FieldValues;
import com.smartsupplypro.storage.VersionedEntity;
import com.smartsupplypro.validation.Texts;
import jakarta.persistence.Entity;
import java.time.Instant;
import java.util.Map;
import java.util.Objects;
import lombok.AccessLevel;
import lombok.Getter;
import lombok.NoArgsConstructor;
import org.jspecify.annotations.Nullable;

@Getter
@Entity
@NoArgsConstructor(access = AccessLevel.PROTECTED)
class Supplier extends VersionedEntity {

    private String name;
    private @Nullable String code;
    private @Nullable String contactName;
    private @Nullable String email;
    private @Nullable String phone;
    private @Nullable String address;
    private @Nullable String country;
    private @Nullable Integer leadTimeDays;
    private @Nullable String notes;
    private @Nullable String taxId;
    private @Nullable String fields;
    private boolean active;
    private String searchName;
    private @Nullable String nameKey;
    private int nameTwin;
    private @Nullable String codeKey;
    private int codeTwin;
    private boolean deleted;
    private String createdBy;
    private Instant createdAt;
    private Instant updatedAt;

    @SuppressWarnings("NullAway.Init") // It does not look into describe.
    Supplier(SupplierRequest details, String createdBy, Instant now) {
        this.createdBy = createdBy;
        createdAt = now;
        describe(details, now);
    }

    void describe(SupplierRequest details, Instant now) {
        name = details.name();
        code = details.code();
        contactName = details.contactName();
        email = details.email();
        phone = details.phone();
        address = details.address();
        country = details.country();
        leadTimeDays = details.leadTimeDays();
        notes = details.notes();
        taxId = details.taxId();
        fields = FieldValues.column(details.fields());
        active = Objects.requireNonNull(details.active());
        searchName = Texts.searchable(name);
        nameTwin = Texts.key(name).equals(nameKey) ? nameTwin : 0;
        nameKey = Texts.key(name);
        codeTwin = Objects.equals(Texts.keyOrNull(code), codeKey) ? codeTwin : 0;
        codeKey = Texts.keyOrNull(code);
        updatedAt = now;
    }

    public Map<String, Object> getFields() {
        return FieldValues.parse(fields);
    }

    /** The row stays for the history; its name and code become free. */
    void delete(Instant now) {
        deleted = true;
        nameKey = null;
        codeKey = null;
        updatedAt = now;
    }
}
