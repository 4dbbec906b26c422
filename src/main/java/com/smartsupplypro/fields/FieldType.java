package com.smartsupplypro.fields;

import java.math.BigDecimal;
import java.time.LocalDate;
import lombok.Getter;
import lombok.RequiredArgsConstructor;

@Getter
@RequiredArgsConstructor
public enum FieldType {
    TEXT(String.class),
    NUMBER(BigDecimal.class),
    DATE(LocalDate.class),
    BOOLEAN(Boolean.class),
    CHOICE(String.class);

    /** A built-in field of this type is read the same way. */
    private final Class<?> javaType;
}
