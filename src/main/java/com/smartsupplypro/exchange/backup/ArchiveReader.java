package com.smartsupplypro.exchange.backup;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.zip.GZIPInputStream;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.ObjectReader;
import tools.jackson.databind.json.JsonMapper;

/** Walks through an archive, and throws unless it is whole. */
@RequiredArgsConstructor
final class ArchiveReader {
    private static final int ROWS_AT_ONCE = 2000;
    private static final int CHARACTERS_AT_ONCE = 4 << 20;

    private final Path file;
    private final JsonMapper mapper;

    /** Reads no further than this. */
    Archive.Opening opening() throws IOException {
        try (InputStream raw = Files.newInputStream(file);
                JsonParser json = parserOf(raw)) {
            return openingOf(json);
        }
    }

    /** Values come as text or null. */
    Archive.Opening read(BiConsumer<Archive.Section, List<List<@Nullable String>>> loader) throws IOException {
        try (InputStream raw = Files.newInputStream(file);
                JsonParser json = parserOf(raw)) {
            Archive.Opening opening = openingOf(json);
            long rows = 0;
            for (json.nextToken(); json.currentToken() == JsonToken.START_OBJECT; ) {
                JsonNode heading = reader().forType(JsonNode.class).readValue(json);
                if (heading.has("table")) {
                    rows += readRows(json, mapper.treeToValue(heading, Archive.Section.class), loader);
                } else if (heading.path("rows").asLong(-1) == rows && json.nextToken() == null) {
                    // Reading to the very end has also made gzip verify its checksum.
                    return opening;
                } else {
                    break;
                }
            }
            throw new IOException("it is incomplete");
        }
    }

    private ObjectReader reader() {
        return mapper.reader().without(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);
    }

    private JsonParser parserOf(InputStream raw) throws IOException {
        return reader().createParser(new GZIPInputStream(raw, 1 << 16));
    }

    private Archive.Opening openingOf(JsonParser json) throws IOException {
        Archive.Opening opening = reader().forType(Archive.Opening.class).readValue(json);
        if (opening == null || !Archive.FORMAT.equals(opening.format())) {
            throw new IOException("it is no backup of Smart Supply Pro");
        }
        return opening;
    }

    private static long readRows(
            JsonParser json, Archive.Section section, BiConsumer<Archive.Section, List<List<@Nullable String>>> loader)
            throws IOException {
        long count = 0;
        long characters = 0;
        List<List<@Nullable String>> rows = new ArrayList<>();
        while (json.nextToken() == JsonToken.START_ARRAY) {
            List<@Nullable String> values = new ArrayList<>();
            while (json.nextToken() != JsonToken.END_ARRAY) {
                values.add(json.currentToken() == JsonToken.VALUE_NULL ? null : json.getString());
                characters += json.getStringLength();
            }
            if (values.size() != section.columns().size()) {
                throw new IOException("a row of " + section.table() + " does not fit its columns");
            }
            rows.add(values);
            if (++count % ROWS_AT_ONCE == 0 || characters > CHARACTERS_AT_ONCE) {
                characters = 0;
                loader.accept(section, rows);
                rows.clear();
            }
        }
        loader.accept(section, rows);
        return count;
    }
}
