package com.smartsupplypro.storage;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import org.h2.store.fs.FileBaseDefault;
import org.h2.store.fs.FilePathWrapper;

/** An H2 file system, {@code watched:}, that stops at every moment at which a crash could leave the file. */
public final class WatchedFiles extends FilePathWrapper {
    private static final int BLOCK = 4096;
    static volatile Runnable atEachMoment = () -> {};

    @Override
    public String getScheme() {
        return "watched";
    }

    @Override
    public FileChannel open(String mode) throws IOException {
        FileChannel file = getBase().open(mode);
        return new FileBaseDefault() {
            @Override
            public synchronized int write(ByteBuffer bytes, long position) throws IOException {
                if (bytes.remaining() > BLOCK) {
                    file.write(bytes.slice().limit(BLOCK), position);
                    atEachMoment.run();
                }
                int written = file.write(bytes, position);
                atEachMoment.run();
                return written;
            }

            @Override
            protected void implTruncate(long size) throws IOException {
                file.truncate(size);
                atEachMoment.run();
            }

            @Override
            public synchronized int read(ByteBuffer bytes, long position) throws IOException {
                return file.read(bytes, position);
            }

            @Override
            public long size() throws IOException {
                return file.size();
            }

            @Override
            public FileLock tryLock(long position, long size, boolean shared) throws IOException {
                return file.tryLock(position, size, shared);
            }

            @Override
            protected void implCloseChannel() throws IOException {
                file.close();
            }
        };
    }
}
