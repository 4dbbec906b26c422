package com.smartsupplypro.web;

import com.smartsupplypro.storage.h2.H2File;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Semaphore;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.http.ContentDisposition;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.stereotype.Component;
import tools.jackson.databind.SequenceWriter;
import tools.jackson.databind.SerializationFeature;
import tools.jackson.databind.json.JsonMapper;

/**
 * Long answers are made whole before their first byte leaves. A slow reader then holds no database connection, a
 * failure can still be the envelope, and the length shows whether all has arrived.
 */
@Component
public class Downloads {
    private final RequestThreads threads;
    private final JsonMapper json;
    private final H2File store;
    private final Semaphore makers;

    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    Downloads(
            RequestThreads threads,
            JsonMapper json,
            H2File store,
            @Value("${spring.datasource.hikari.maximum-pool-size}") int connections) {
        this.threads = threads;
        this.json = json;
        this.store = store;
        makers = new Semaphore(Math.max(1, connections / 6), true);
    }

    public void sendFile(HttpServletResponse response, String type, String fileName, Content content)
            throws IOException {
        send(response, type, savedAs(fileName), content);
    }

    public void sendFile(HttpServletResponse response, String type, Path file) throws IOException {
        try (InputStream bytes = Files.newInputStream(file)) {
            transfer(response, type, savedAs(String.valueOf(file.getFileName())), Files.size(file), bytes);
        }
    }

    /** For a user's file, whose name may have any letters. */
    public void sendFile(HttpServletResponse response, String type, ContentDisposition disposition, Content content)
            throws IOException {
        send(response, type, disposition, content);
    }

    public <T> void sendJsonArray(HttpServletResponse response, Consumer<Consumer<T>> rows) throws IOException {
        send(response, MediaType.APPLICATION_JSON_VALUE, null, out -> {
            SequenceWriter array = json.writer()
                    .without(SerializationFeature.FLUSH_AFTER_WRITE_VALUE)
                    .writeValuesAsArray(out);
            rows.accept(array::write);
            array.close();
        });
    }

    private void send(
            HttpServletResponse response, String type, @Nullable ContentDisposition disposition, Content content)
            throws IOException {
        try (Spool spool = new Spool()) {
            threads.aside(makers::acquireUninterruptibly);
            try {
                content.writeTo(spool.out());
            } finally {
                makers.release();
            }
            store.syncWhatWasRead();
            transfer(response, type, disposition, spool.size(), spool.in());
        }
    }

    private void transfer(
            HttpServletResponse response,
            String type,
            @Nullable ContentDisposition disposition,
            long length,
            InputStream bytes)
            throws IOException {
        response.setContentType(type);
        response.setContentLengthLong(length);
        if (disposition != null) {
            response.setHeader(HttpHeaders.CONTENT_DISPOSITION, disposition.toString());
        }
        threads.aside(() -> bytes.transferTo(response.getOutputStream()));
    }

    private static ContentDisposition savedAs(String fileName) {
        return ContentDisposition.attachment().filename(fileName).build();
    }
}
