package com.smartsupplypro.storage;

import jakarta.persistence.GeneratedValue;
import jakarta.persistence.Id;
import jakarta.persistence.MappedSuperclass;
import jakarta.persistence.Version;
import lombok.AccessLevel;
import lombok.AllArgsConstructor;
import lombok.Getter;
import lombok.NoArgsConstructor;

/** Its ids are from the sequence {@code TABLE_seq}, and its version rises with each flush that changes it. */
@Getter
@MappedSuperclass
@NoArgsConstructor(access = AccessLevel.PROTECTED)
@AllArgsConstructor(access = AccessLevel.PROTECTED)
public abstract class VersionedEntity {
    @Id
    @GeneratedValue
    private long id;

    @Version
    private long version;
}
