package com.smartsupplypro.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.springframework.util.FileSystemUtils;

/** The jar, unpacked and with its class-data archive, made by the script that the container runs. */
public record ClassArchive(Path folder) {
    public static ClassArchive in(Path folder) throws IOException, InterruptedException {
        FileSystemUtils.deleteRecursively(folder);
        ProcessBuilder script = new ProcessBuilder("sh", "target/unpack.sh", Node.JAR.toString(), folder.toString())
                .redirectErrorStream(true);
        script.environment().put("PATH", Path.of(System.getProperty("java.home"), "bin") + ":" + System.getenv("PATH"));
        Process process = script.start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        return new ClassArchive(folder.toAbsolutePath());
    }

    public Path jar() {
        return folder.resolve("smart-supply-pro.jar");
    }

    public String option() {
        return "-XX:SharedArchiveFile=" + folder.resolve("classes.jsa");
    }
}
