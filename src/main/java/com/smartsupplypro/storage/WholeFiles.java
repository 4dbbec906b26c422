package com.smartsupplypro.storage;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Objects;

/** Files that appear under their name only when they are whole and on the disk. A new one is its owner's alone. */
public final class WholeFiles {
    private WholeFiles() {}

    public interface Filling {
        void fill(Path draft) throws IOException;
    }

    public static void write(Path file, Filling filling) throws IOException {
        write(file, file.resolveSibling(file.getFileName() + ".part"), filling);
    }

    /** Replaces a draft that a killed process has left. */
    public static void write(Path file, Path draft, Filling filling) throws IOException {
        Path folder = Objects.requireNonNull(file.toAbsolutePath().getParent());
        boolean posix = folder.getFileSystem().supportedFileAttributeViews().contains("posix");
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        Files.deleteIfExists(draft);
        try {
            if (posix) {
                Files.createFile(
                        draft,
                        PosixFilePermissions.asFileAttribute(
                                Files.exists(file)
                                        ? Files.getPosixFilePermissions(file)
                                        : PosixFilePermissions.fromString("rw-------")));
            } else {
                Files.createFile(draft);
            }
            filling.fill(draft);
            force(draft, StandardOpenOption.WRITE);
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
            if (posix) {
                force(folder, StandardOpenOption.READ);
            }
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    private static void force(Path path, StandardOpenOption mode) throws IOException {
        try (FileChannel channel = FileChannel.open(path, mode)) {
            channel.force(true);
        }
    }
}
