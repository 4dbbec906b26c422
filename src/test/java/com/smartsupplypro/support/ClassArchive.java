package com.smartsupplypro.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.springframework.util.FileSystemUtils;

/** The jar, unpacked and with its class-data archive, made by the script that the container runs. */
public record ClassArchive(Path folder) {
    /** Made once for each jar, by the first test JVM that asks. The browser tests use it too. */
    public static synchronized ClassArchive ofThisBuild() {
        Path folder = Path.of("target/archive").toAbsolutePath();
        Path made = folder.resolve("made");
        try (FileChannel turn =
                FileChannel.open(Path.of("target/archive.lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            turn.lock();
            if (made.toFile().lastModified() < Node.JAR.toFile().lastModified()) {
                unpack(folder);
                Files.createFile(made);
            }
        } catch (IOException | InterruptedException e) {
            throw new AssertionError(e);
        }
        return new ClassArchive(folder);
    }

    private static void unpack(Path folder) throws IOException, InterruptedException {
        FileSystemUtils.deleteRecursively(folder);
        ProcessBuilder script = new ProcessBuilder("sh", "target/unpack.sh", Node.JAR.toString(), folder.toString())
                .redirectErrorStream(true);
        script.environment().put("PATH", Path.of(System.getProperty("java.home"), "bin") + ":" + System.getenv("PATH"));
        Process process = script.start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
    }

    public Path jar() {
        return folder.resolve("smart-supply-pro.jar");
    }

    public String option() {
        return "-XX:SharedArchiveFile=" + folder.resolve("classes.jsa");
    }
}
