package com.smartsupplypro.running;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.smartsupplypro.support.Api;
import com.smartsupplypro.support.Clients;
import com.smartsupplypro.support.Databases;
import com.smartsupplypro.support.LocalService;
import com.smartsupplypro.support.Node;
import com.smartsupplypro.support.Reply;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** A limit on the size of the process's files stands for a full disk. */
@EnabledOnOs(OS.LINUX)
class FullDiskIT {
    @Test
    void itSaysSoShowsNothingThatIsLostAndExitsOnceThereIsRoom() throws Exception {
        Map<String, String> store = Databases.h2();
        AtomicInteger answered = new AtomicInteger();
        AtomicInteger shown = new AtomicInteger();
        String item;
        try (Node node = Node.on(store)) {
            Api admin = node.admin();
            item = admin.item("Bolt", admin.supplier("Acme"), "1", 0);
            // The limit holds for the log too, and must leave room for a dozen stack traces.
            limitFiles(
                    node,
                    Long.toString(
                            Files.size(Path.of(store.get("ssp.data-dir"), "smart-supply-pro.mv.db")) + 2_000_000));

            List<Reply> lastReplies = Clients.atOnce(6, client -> {
                Reply reply = null;
                for (int round = 0; round < 20_000 && (reply == null || reply.status() < 300); round++) {
                    reply = client < 3 ? admin.move(item, 1, "PURCHASE") : admin.get("/api/inventory/" + item);
                    if (reply.status() == 201) {
                        answered.incrementAndGet();
                    } else if (reply.status() == 200) {
                        shown.accumulateAndGet(Integer.parseInt(reply.text("/quantity")), Math::max);
                    }
                }
                return reply;
            });

            lastReplies.forEach(reply -> reply.fails(500, "error.internal.server.error"));
            await().until(() -> node.output().contains("The store takes no writes"));
            admin.move(item, 1, "PURCHASE").fails(500, "error.internal.server.error");
            node.anonymous().get("/api/health").is(503).has("/database", "down");
            node.anonymous().get("/actuator/health/readiness").is(503);
            node.anonymous().get("/actuator/health/liveness").is(200);
            assertThat(node.output())
                    .as("each failure is logged once, with its id")
                    .doesNotContain("threw exception");

            limitFiles(node, "unlimited");
            assertThat(node.exitCode()).isEqualTo(1);
        }

        try (LocalService service = LocalService.on(store)) {
            assertThat(Integer.parseInt(
                            service.admin().get("/api/inventory/" + item).text("/quantity")))
                    .isPositive()
                    .isGreaterThanOrEqualTo(answered.get())
                    .isGreaterThanOrEqualTo(shown.get());
            service.admin().move(item, 1, "PURCHASE").is(201);
            service.admin().checkLedger();
        }
    }

    private static void limitFiles(Node node, String bytes) throws Exception {
        assertThat(new ProcessBuilder("prlimit", "--pid=" + node.pid(), "--fsize=" + bytes + ":")
                        .start()
                        .waitFor())
                .isZero();
    }
}
