package com.smartsupplypro.locations.lots;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import lombok.With;
import org.jspecify.annotations.Nullable;

/** A serial number is a lot of one. */
public record LotDetails(
        long id,
        String name,
        boolean serial,
        @With @Nullable LocalDate expiresOn,
        @With boolean blocked) {
    /** Of stock that has no lot. */
    public static final LotDetails NONE = new LotDetails(0, "", false, null, false);

    /** Of the table {@code lot}, as {@code l}. */
    public static final String COLUMNS = "l.id, l.name, l.is_serial, l.expires_on, l.blocked";

    /** The row must start with {@link #COLUMNS}, which an outer join may have left empty. */
    public static LotDetails read(ResultSet row, int number) throws SQLException {
        return row.getObject(1) == null
                ? NONE
                : new LotDetails(
                        row.getLong(1),
                        row.getString(2),
                        row.getBoolean(3),
                        row.getObject(4, LocalDate.class),
                        row.getBoolean(5));
    }

    public boolean isExpiredOn(LocalDate day) {
        return expiresOn != null && expiresOn.isBefore(day);
    }
}
