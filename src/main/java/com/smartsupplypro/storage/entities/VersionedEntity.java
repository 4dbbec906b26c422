package com.smartsupplypro.storage.entities;

import lombok.Getter;

/** Its version rises each time that it is written with a change. */
public abstract class VersionedEntity extends Entity {
    @Getter
    long version;
}
