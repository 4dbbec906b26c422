package com.smartsupplypro.storage.h2;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** An H2 file that no database has open. It is locked as H2 locks it, so no other process can open it meanwhile. */
final class H2ClosedFile implements AutoCloseable {
    private final FileChannel channel;

    H2ClosedFile(Path file) throws IOException {
        channel = FileChannel.open(file, StandardOpenOption.READ, StandardOpenOption.WRITE);
        if (channel.tryLock() == null) {
            channel.close();
            throw new IOException("another process is using " + file);
        }
    }

    // Through the one channel: closing a second one would release the lock.
    void copyTo(Path copy) throws IOException {
        try (OutputStream out = Files.newOutputStream(copy)) {
            Channels.newInputStream(channel.position(0)).transferTo(out);
        }
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }
}
