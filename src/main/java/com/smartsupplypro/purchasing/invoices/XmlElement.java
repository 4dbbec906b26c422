package com.smartsupplypro.purchasing.invoices;

import com.smartsupplypro.validation.Texts;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An element of an invoice. Paths are of local names, with slashes between them. */
record XmlElement(String name, @Nullable String unitCode, StringBuilder content, List<XmlElement> children) {
    List<XmlElement> all(String path) {
        List<XmlElement> found = List.of(this);
        for (String step : path.split("/", -1)) {
            found = found.stream()
                    .flatMap(element -> element.children.stream())
                    .filter(child -> child.name.equals(step))
                    .toList();
        }
        return found;
    }

    Optional<XmlElement> first(String path) {
        return all(path).stream().findFirst();
    }

    /** On one line. Null if there is none. */
    @Nullable
    String text() {
        return Texts.clean(content.toString().replaceAll("[\\s\\p{Cc}]+", " "));
    }

    @Nullable
    String text(String path) {
        return text(List.of(path));
    }

    /** Of the first of these paths that has one. */
    @Nullable
    String text(List<String> paths) {
        return texts(paths).stream().findFirst().orElse(null);
    }

    List<String> texts(List<String> paths) {
        return paths.stream()
                .flatMap(path -> all(path).stream())
                .map(XmlElement::text)
                .filter(Objects::nonNull)
                .toList();
    }
}
