package com.smartsupplypro.storage;

import java.time.ZoneId;

/** A feature's say in a change of the store's time zone. It throws {@link SetupException} to refuse. */
public interface ZoneChangeCheck {
    void checkZoneChange(ZoneId from, ZoneId to);
}
