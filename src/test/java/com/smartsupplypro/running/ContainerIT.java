package com.smartsupplypro.running;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.smartsupplypro.support.ClassArchive;
import com.smartsupplypro.support.Databases;
import com.smartsupplypro.support.IntegrationTest;
import com.smartsupplypro.support.Node;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.yaml.snakeyaml.Yaml;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Runs the jar with the command, the settings and the health check of the container, but without an engine. */
@EnabledOnOs(OS.LINUX)
class ContainerIT {
    private static final Path FOLDER = Path.of("src/main/container");
    private static final JsonMapper JSON = new JsonMapper();

    private static ClassArchive app;

    @TempDir
    Path volume;

    @BeforeAll
    static void unpack() throws Exception {
        assertThat(instructions("RUN")).contains("sh /build/unpack.sh /build/smart-supply-pro.jar /app");
        app = ClassArchive.ofThisBuild();
    }

    @Test
    void theImageKeepsItsStoreInTheVolume() throws Exception {
        assertThat(instructions("USER")).singleElement().asString().matches("[1-9]\\d*:[1-9]\\d*");

        int port;
        try (Node node = start(Map.of())) {
            node.admin().supplier("Acme");
            port = node.port();

            assertThat(healthCheck(port)).isZero();
            assertThat(volume.resolve("smart-supply-pro.mv.db")).isNotEmptyFile();
        }
        assertThat(healthCheck(port)).isOne();
    }

    @Test
    void composeUsesItsDatabaseAndIsUnhealthyWhileThatTakesNoWrites() throws Exception {
        JsonNode services = JSON.valueToTree(new Yaml().load(Files.readString(FOLDER.resolve("compose.yaml"))))
                .get("services");
        JsonNode database = services.at("/database/environment");
        String server = Databases.postgresql().get("spring.datasource.url");
        Map<String, String> settings = new HashMap<>();
        services.at("/service/environment")
                .forEachEntry((name, value) -> settings.put(name, interpolated(value.asString())));
        settings.computeIfPresent(
                "SPRING_DATASOURCE_URL",
                (name, url) -> url.replace("//database:5432/", server.replaceAll(".*(//.*/).*", "$1")));
        assertThat(settings)
                .containsEntry(
                        "SPRING_DATASOURCE_PASSWORD",
                        interpolated(database.get("POSTGRES_PASSWORD").asString()));

        try (Connection operator = DriverManager.getConnection(server, "postgres", "")) {
            String name = database.get("POSTGRES_DB").asString();
            String user = database.get("POSTGRES_USER").asString();
            execute(operator, "create role " + user + " login");
            execute(operator, "create database " + name + " owner " + user);
            try (Node node = start(settings)) {
                node.admin().supplier("Acme");
                assertThat(healthCheck(node.port())).isZero();
                assertThat(volume.resolve("smart-supply-pro.mv.db")).doesNotExist();

                execute(operator, "alter database " + name + " set default_transaction_read_only = on");
                execute(
                        operator,
                        "select pg_terminate_backend(pid) from pg_stat_activity where datname = '" + name + "'");
                await().until(() -> healthCheck(node.port()) == 1);
            }
        }
    }

    /** Differs from the container in the address, the port and the place of the jar and the volume. */
    private Node start(Map<String, String> compose) throws IOException {
        Map<String, String> settings = new HashMap<>();
        instructions("ENV").forEach(line -> {
            String[] setting = line.split("=", 2);
            settings.put(setting[0], JSON.readValue(setting[1], String.class));
        });
        settings.putAll(compose);
        assertThat(settings.put("SERVER_ADDRESS", "127.0.0.1")).isEqualTo("0.0.0.0");
        assertThat(instructions("EXPOSE")).containsExactly(settings.put("SERVER_PORT", "0"));
        assertThat(instructions("VOLUME")).containsExactly(settings.put("SSP_DATA_DIR", volume.toString()));

        List<String> command = command("ENTRYPOINT");
        assertThat(command)
                .containsExactly(
                        "/__cacert_entrypoint.sh",
                        "java",
                        app.option().replace(app.folder().toString(), "/app"),
                        "-jar",
                        "/app/" + app.jar().getFileName());
        // With -Xshare:on, an archive that does not fit ends the start.
        return new Node(
                app.jar(), List.of("-Xshare:on", app.option(), Node.QUICK_OPTIONS, Node.QUICK_COMPILER), settings);
    }

    private static int healthCheck(int port) throws Exception {
        ProcessBuilder check = new ProcessBuilder(command("HEALTHCHECK"));
        check.environment().put("SERVER_PORT", Integer.toString(port));
        return check.start().waitFor();
    }

    private static List<String> command(String instruction) throws IOException {
        String line = instructions(instruction).get(0);
        return List.of(JSON.readValue(line.substring(line.indexOf('[')), String[].class));
    }

    private static List<String> instructions(String name) throws IOException {
        return Files.readString(FOLDER.resolve("Containerfile"))
                .replace("\\\n", "")
                .lines()
                .filter(line -> line.startsWith(name + " "))
                .map(line -> line.substring(name.length() + 1))
                .toList();
    }

    private static String interpolated(String value) {
        Map<String, String> shell =
                Map.of("DATABASE_PASSWORD", "secret", "SSP_ADMIN_PASSWORD", IntegrationTest.PASSWORD);
        return Pattern.compile("\\$\\{(\\w+)[^}]*}")
                .matcher(value)
                .replaceAll(variable -> shell.getOrDefault(variable.group(1), ""));
    }

    private static void execute(Connection connection, String sql) throws Exception {
        try (var statement = connection.createStatement()) {
            statement.execute(sql);
        }
    }
}
