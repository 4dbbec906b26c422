package com.smartsupplypro.storage.h2;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.h2.store.fs.FileBaseDefault;
import org.h2.store.fs.FilePathWrapper;

/** An H2 file system, {@code watched:}, that shows at each write what a kill or a power cut could leave. */
public final class WatchedFiles extends FilePathWrapper {
    private static final int BLOCK = 4096;
    static volatile Consumer<byte[]> onRemains = remains -> {};

    @Override
    public String getScheme() {
        return "watched";
    }

    @Override
    public FileChannel open(String mode) throws IOException {
        return new Watched(getBase().open(mode));
    }

    private static final class Watched extends FileBaseDefault {
        private final FileChannel file;
        private byte[] written;
        private byte[] synced;

        Watched(FileChannel file) throws IOException {
            this.file = file;
            written = new byte[(int) file.size()];
            file.read(ByteBuffer.wrap(written), 0);
            synced = written;
        }

        @Override
        public synchronized int write(ByteBuffer source, long position) throws IOException {
            byte[] bytes = new byte[source.remaining()];
            source.duplicate().get(bytes);
            if (bytes.length > BLOCK) {
                onRemains.accept(overwritten(written, (int) position, Arrays.copyOf(bytes, BLOCK)));
            }
            change(content -> overwritten(content, (int) position, bytes));
            return file.write(source, position);
        }

        @Override
        protected synchronized void implTruncate(long size) throws IOException {
            change(content -> Arrays.copyOf(content, Math.min(content.length, (int) size)));
            file.truncate(size);
        }

        // A disk may keep this change and lose the earlier ones since the last sync.
        private void change(UnaryOperator<byte[]> change) {
            if (!Arrays.equals(synced, written)) {
                onRemains.accept(change.apply(synced));
            }
            written = change.apply(written);
            onRemains.accept(written);
        }

        private static byte[] overwritten(byte[] content, int position, byte[] bytes) {
            byte[] result = Arrays.copyOf(content, Math.max(content.length, position + bytes.length));
            System.arraycopy(bytes, 0, result, position, bytes.length);
            return result;
        }

        @Override
        public synchronized void force(boolean metaData) {
            synced = written;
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
    }
}
