package com.smartsupplypro.validation;

import com.smartsupplypro.error.DomainException;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

public final class Elements {
    private Elements() {}

    /** A refusal then blames the element by its path, such as {@code lines[2].quantity}. */
    public static <T> void forEach(String listName, List<T> elements, Consumer<T> action) {
        forEachWithPath(listName, elements, (element, path) -> action.accept(element));
    }

    public static <T> void forEachWithPath(String listName, List<T> elements, BiConsumer<T, String> action) {
        for (int i = 0; i < elements.size(); i++) {
            String path = listName + "[" + i + "]";
            T element = elements.get(i);
            at(path, () -> action.accept(element, path));
        }
    }

    /** A refusal then blames what lies at this path. */
    public static void at(String path, Runnable action) {
        try {
            action.run();
        } catch (DomainException e) {
            throw e.under(path);
        }
    }
}
