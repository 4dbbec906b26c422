package com.smartsupplypro.web;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import org.jspecify.annotations.Nullable;

/** Bytes on their way to or from a client: a few in memory, more in a temporary file that cannot outlive the process. */
public final class Spool implements Closeable {
    private static final int IN_MEMORY = 256 << 10;
    private static final int PIECE = 8 << 10;

    private final ByteArrayOutputStream buffer = new ByteArrayOutputStream();
    private @Nullable FileChannel file;
    private long size;

    /** Closing this stream does nothing. */
    public OutputStream out() {
        return new OutputStream() {
            @Override
            public void write(int value) throws IOException {
                write(new byte[] {(byte) value}, 0, 1);
            }

            @Override
            public void write(byte[] bytes, int offset, int length) throws IOException {
                buffer.write(bytes, offset, length);
                size += length;
                if (buffer.size() > IN_MEMORY) {
                    spill();
                }
            }
        };
    }

    public long size() {
        return size;
    }

    /** All that was written, from the start. Only once. */
    public InputStream in() throws IOException {
        InputStream rest = new ByteArrayInputStream(buffer.toByteArray());
        return file == null ? rest : new SequenceInputStream(Channels.newInputStream(file.position(0)), rest);
    }

    /** Instead of {@link #in}. In pieces, since for each read a channel takes as much native memory and keeps it. */
    public byte[] bytes() throws IOException {
        byte[] all = new byte[Math.toIntExact(size)];
        InputStream in = in();
        for (int start = 0; start < all.length; start += PIECE) {
            in.readNBytes(all, start, Math.min(PIECE, all.length - start));
        }
        return all;
    }

    @Override
    public void close() throws IOException {
        if (file != null) {
            file.close();
        }
    }

    private void spill() throws IOException {
        if (file == null) {
            file = FileChannel.open(
                    Files.createTempFile("smart-supply-pro-", ".spool"),
                    StandardOpenOption.READ,
                    StandardOpenOption.WRITE,
                    StandardOpenOption.DELETE_ON_CLOSE);
        }
        buffer.writeTo(Channels.newOutputStream(file));
        buffer.reset();
    }
}
