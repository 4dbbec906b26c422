package com.smartsupplypro.validation;

import com.smartsupplypro.error.DomainException;
import java.util.List;
import java.util.function.Consumer;

public final class Elements {
    private Elements() {}

    /** A refusal then blames the element by its path, such as {@code lines[2].quantity}. */
    public static <T> void forEach(String listName, List<T> elements, Consumer<T> action) {
        for (int i = 0; i < elements.size(); i++) {
            try {
                action.accept(elements.get(i));
            } catch (DomainException e) {
                throw e.under(listName + "[" + i + "]");
            }
        }
    }
}
