package com.smartsupplypro.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Files in the repository that follow from the code. */
public final class Generated {
    private Generated() {}

    public static void check(String file, String content) throws IOException {
        if (Boolean.getBoolean("regenerate")) {
            Files.writeString(Path.of(file), content);
        }
        assertThat(Files.readString(Path.of(file)))
                .withFailMessage("%s is out of date. Run this test with -Dregenerate.", file)
                .isEqualToNormalizingNewlines(content);
    }
}
