package com.smartsupplypro.web;

import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.function.Consumer;
import lombok.RequiredArgsConstructor;
import org.springframework.http.MediaType;
import org.springframework.stereotype.Component;
import tools.jackson.databind.SequenceWriter;
import tools.jackson.databind.SerializationFeature;
import tools.jackson.databind.json.JsonMapper;

/** Writes a JSON array while its rows are being read. */
@Component
@RequiredArgsConstructor
public class JsonArrays {
    private final JsonMapper json;

    public <T> void stream(HttpServletResponse response, Consumer<Consumer<T>> rows) throws IOException {
        response.setContentType(MediaType.APPLICATION_JSON_VALUE);
        SequenceWriter array = json.writer()
                .without(SerializationFeature.FLUSH_AFTER_WRITE_VALUE)
                .writeValuesAsArray(response.getOutputStream());
        rows.accept(array::write);
        // Not on failure: the closing bracket would make half a list look whole.
        array.close();
    }
}
