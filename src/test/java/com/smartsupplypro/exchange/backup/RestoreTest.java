package com.smartsupplypro.exchange.backup;

import static org.assertj.core.api.Assertions.assertThat;

import com.smartsupplypro.storage.Vendor;
import com.smartsupplypro.support.Api;
import com.smartsupplypro.support.Databases;
import com.smartsupplypro.support.LocalService;
import com.smartsupplypro.support.Reply;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.OffsetDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.jdbc.core.JdbcTemplate;

@Tag("database")
class RestoreTest {
    private static final String AWKWARD = "\"Q\", \\N\n\\.\nKöln 😀";

    @TempDir
    private static Path folder;

    private static byte[] sound;
    private static List<String> indexes;

    @BeforeAll
    static void takeABackup() {
        try (LocalService service = LocalService.on(Databases.ofThisRun())) {
            Api admin = service.admin();
            admin.item(
                    "Bolt",
                    admin.post(
                                    "/api/suppliers",
                                    Reply.JSON
                                            .createObjectNode()
                                            .put("name", "Acme")
                                            .put("address", AWKWARD))
                            .is(201)
                            .id(),
                    "1",
                    5);
            admin.post("/api/tokens", "{'name':'t','expiresAt':'2099-01-01T00:00:00Z'}")
                    .is(201);
            sound = admin.get("/api/admin/backup").bytes();
            indexes = indexesOf(service);
        }
    }

    @Test
    void aDamagedFileLeavesTheStoreEmptyAndASoundOneIsLoadedOnce() throws IOException {
        Map<String, String> store = Databases.ofThisRun();
        String text =
                new String(new GZIPInputStream(new ByteArrayInputStream(sound)).readAllBytes(), StandardCharsets.UTF_8);
        byte[] wrongChecksum = sound.clone();
        wrongChecksum[sound.length - 6] ^= 1;

        for (byte[] damaged : List.of(
                new byte[0],
                Arrays.copyOf(sound, sound.length / 2),
                Arrays.copyOf(sound, sound.length - 1),
                wrongChecksum,
                text.getBytes(StandardCharsets.UTF_8),
                zipped("[]"),
                zipped(text.substring(0, text.lastIndexOf('{'))),
                zipped(text.replaceAll("\"schemaVersion\":\\d+", "\"schemaVersion\":999")),
                zipped(text.replace("\"item\",", "\"other\",")),
                zipped(text.replace(",5000,", ",\"many\",")))) {
            LocalService.refusesToStart("cannot be restored", store, restoring(damaged));
        }

        try (LocalService service = LocalService.on(store, restoring(sound))) {
            assertThat(service.admin().get("/api/suppliers").text("/0/address")).isEqualTo(AWKWARD);
            assertThat(indexesOf(service)).isEqualTo(indexes).hasSizeGreaterThan(20);
            service.admin().checkLedger();
        }
        LocalService.refusesToStart("already has data", store, restoring(sound));
    }

    @Test
    void anExpiryInTheYear10000IsKept() throws IOException {
        String text =
                new String(new GZIPInputStream(new ByteArrayInputStream(sound)).readAllBytes(), StandardCharsets.UTF_8);
        String late = "+10000-01-01T04:00:00Z";

        try (LocalService service =
                LocalService.on(Databases.ofThisRun(), restoring(zipped(text.replace("2099-01-01T00:00:00Z", late))))) {
            assertThat(service.bean(JdbcTemplate.class)
                            .queryForObject("select expires_at from api_token", OffsetDateTime.class))
                    .isEqualTo(OffsetDateTime.parse(late));
        }
    }

    private static String restoring(byte[] backup) throws IOException {
        return "ssp.restore=" + Files.write(folder.resolve("backup.gz"), backup);
    }

    private static List<String> indexesOf(LocalService service) {
        return service.bean(JdbcTemplate.class)
                .queryForList(
                        service.bean(Vendor.class) == Vendor.H2
                                ? "select index_name || ordinal_position || column_name || ordering_specification from information_schema.index_columns where index_name like 'IX%' order by 1"
                                : "select indexdef from pg_indexes where schemaname = 'public' order by 1",
                        String.class);
    }

    private static byte[] zipped(String text) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (GZIPOutputStream out = new GZIPOutputStream(bytes)) {
            out.write(text.getBytes(StandardCharsets.UTF_8));
        }
        return bytes.toByteArray();
    }
}
