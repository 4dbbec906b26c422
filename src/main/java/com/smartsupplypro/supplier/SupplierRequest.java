package com.smartsupplypro.supplier;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.smartsupplypro.fields.FieldOwner;
import com.smartsupplypro.fields.HasOwnFields;
import com.smartsupplypro.fields.OwnFields;
import com.smartsupplypro.validation.EmailAddress;
import com.smartsupplypro.validation.OnCreate;
import com.smartsupplypro.validation.Text;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Null;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

@JsonIgnoreProperties({"createdBy", "createdAt", "updatedAt"})
public record SupplierRequest(
        @Null(groups = OnCreate.class, message = "{validation.id.on.create}") @Nullable
        String id,

        @Nullable Long version,

        @NotBlank(message = "{inventory.supplier.name.required}") @Text(message = "{inventory.supplier.name.too.long}")
        String name,

        @Text @Nullable String code,
        @ContactName @Text @Nullable String contactName,
        @Text @EmailAddress @Nullable String email,
        @Text @Nullable String phone,
        @Text(max = Text.LONG, multiline = true) @Nullable String address,
        @CountryCode @Nullable String country,
        @LeadTime(min = 0, max = 365) @Nullable Integer leadTimeDays,
        @Text(max = Text.LONG, multiline = true) @Nullable String notes,
        @Nullable Boolean active,

        @Schema(description = "Its VAT id or tax number, by which an electronic invoice finds it") @Text @Nullable
        String taxId,

        @Schema(description = "By the keys of GET /api/fields. A key that is absent stays, and null clears one.")
        @OwnFields(on = FieldOwner.SUPPLIER)
        @OwnFields(on = FieldOwner.SUPPLIER, required = true, groups = OnCreate.class)
        @Nullable
        Map<String, @Nullable Object> fields)
        implements HasOwnFields {

    public SupplierRequest {
        country = country != null && country.matches("[a-zA-Z]{2}") ? country.toUpperCase(Locale.ROOT) : country;
        active = Objects.requireNonNullElse(active, true);
        fields = fields == null || fields.isEmpty() ? null : fields;
    }
}
