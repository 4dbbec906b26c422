package com.smartsupplypro.support;

import io.zonky.test.db.postgres.embedded.PgBinaryResolver;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.archivers.tar.TarConstants;
import org.apache.commons.compress.compressors.xz.XZCompressorOutputStream;

/** This machine's PostgreSQL, for the library that starts the tests' servers. */
record InstalledPostgres(Path programs) implements PgBinaryResolver {
    /** The one on the PATH, or else the newest where Debian keeps them. */
    static Optional<InstalledPostgres> find() {
        File[] debian = Objects.requireNonNullElse(new File("/usr/lib/postgresql").listFiles(), new File[0]);
        return Stream.concat(
                        Pattern.compile(File.pathSeparator)
                                .splitAsStream(System.getenv("PATH"))
                                .map(Path::of),
                        Stream.of(debian)
                                .sorted(Comparator.reverseOrder())
                                .map(version -> version.toPath().resolve("bin")))
                .filter(folder -> Stream.of("initdb", "pg_ctl", "postgres")
                        .map(folder::resolve)
                        .allMatch(Files::isExecutable))
                .map(folder -> new InstalledPostgres(folder.toAbsolutePath()))
                .findFirst();
    }

    // The library takes nothing but an archive, so it gets one that holds a link.
    @Override
    public InputStream getPgBinary(String system, String hardware) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (TarArchiveOutputStream archive = new TarArchiveOutputStream(new XZCompressorOutputStream(bytes, 0))) {
            TarArchiveEntry link = new TarArchiveEntry("bin", TarConstants.LF_SYMLINK);
            link.setLinkName(programs.toString());
            link.setModTime(0);
            archive.setLongFileMode(TarArchiveOutputStream.LONGFILE_GNU);
            archive.putArchiveEntry(link);
            archive.closeArchiveEntry();
        }
        return new ByteArrayInputStream(bytes.toByteArray());
    }
}
