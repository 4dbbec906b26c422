package com.smartsupplypro.exchange.backup;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;
import tools.jackson.core.JsonGenerator;
import tools.jackson.databind.SerializationFeature;
import tools.jackson.databind.json.JsonMapper;

/** Formats and compresses rows on a second thread, while the caller reads the next. */
final class ArchiveWriter implements AutoCloseable {
    private static final int ROWS_AT_ONCE = 2000;
    private static final int BYTES_AT_ONCE = 4 << 20; // Enough to keep the thread busy while the next query runs.
    private static final int PORTIONS_AHEAD = 4;
    // The default takes two thirds longer, for a file that is 4% smaller.
    private static final int COMPRESSION = 5;

    private final ExecutorService thread = Executors.newSingleThreadExecutor(new CustomizableThreadFactory("backup-"));
    private final JsonGenerator json;
    private final Deque<CompletableFuture<Void>> underWay = new ArrayDeque<>();
    private List<@Nullable Object[]> waiting = new ArrayList<>();
    private long waitingBytes;
    private long rows;

    ArchiveWriter(OutputStream out, JsonMapper mapper) throws IOException {
        json = mapper.writer()
                .withRootValueSeparator("\n")
                .without(SerializationFeature.FLUSH_AFTER_WRITE_VALUE)
                .createGenerator(new GZIPOutputStream(out, 1 << 16) {
                    {
                        def.setLevel(COMPRESSION);
                    }
                });
    }

    void heading(Record heading) {
        handOver();
        awaitAllBut(0);
        json.writePOJO(heading);
    }

    void row(@Nullable Object[] values) {
        waiting.add(values);
        for (Object value : values) {
            waitingBytes +=
                    value instanceof String text ? text.length() : value instanceof byte[] bytes ? bytes.length : 0;
        }
        if (++rows % ROWS_AT_ONCE == 0 || waitingBytes > BYTES_AT_ONCE) {
            handOver();
        }
    }

    /** Tells the number of rows. */
    long end() {
        heading(new Archive.Closing(rows));
        json.writeRaw('\n');
        json.close();
        return rows;
    }

    /** Nothing is written afterwards, whatever has failed. */
    @Override
    public void close() {
        thread.shutdown();
        underWay.forEach(portion -> portion.exceptionally(alreadyThrown -> null).join());
    }

    private void handOver() {
        List<@Nullable Object[]> portion = waiting;
        waiting = new ArrayList<>();
        waitingBytes = 0;
        awaitAllBut(PORTIONS_AHEAD);
        underWay.add(CompletableFuture.runAsync(() -> portion.forEach(this::write), thread));
    }

    private void awaitAllBut(int portions) {
        try {
            while (underWay.size() > portions) {
                underWay.remove().join();
            }
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    private void write(@Nullable Object[] row) {
        json.writeStartArray();
        for (Object value : row) {
            if (value == null) {
                json.writeNull();
            } else if (value instanceof BigDecimal decimal) {
                json.writeNumber(decimal);
            } else if (value instanceof Number whole) {
                json.writeNumber(whole.longValue());
            } else if (value instanceof Boolean truth) {
                json.writeBoolean(truth);
            } else if (value instanceof byte[] bytes) {
                json.writeBinary(bytes);
            } else {
                json.writeString(value.toString());
            }
        }
        json.writeEndArray();
    }
}
