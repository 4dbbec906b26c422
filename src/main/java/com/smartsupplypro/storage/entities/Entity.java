package com.smartsupplypro.storage.entities;

import com.smartsupplypro.storage.Ids;
import lombok.Getter;
import org.jspecify.annotations.Nullable;

/** An object that stands for a row. Each of its fields is a column, unless it is transient. */
public abstract class Entity {
    @Getter
    long id = Ids.NONE;

    /** The columns as the store has them. Null until it has the row. */
    @Nullable
    Object @Nullable [] stored;

    boolean touched;

    /** For a change that is in none of its columns. */
    protected void touch() {
        touched = true;
    }
}
