package com.smartsupplypro.making;

import static org.assertj.core.api.Assertions.assertThat;

import com.smartsupplypro.support.Clients;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ConcurrentBuildsTest extends MakingTest {
    @Test
    void revaluationsBuildsAndSalesOnLinkedItemsAllSucceed() {
        BusyWorkshop.check(List.of(admin));
    }

    @Test
    void theLastPartsAreBuiltIntoOneProductOnly() {
        bought("Frame", 5, "'quantity':3");
        IntStream.range(0, 6).forEach(i -> {
            made("Bike" + i);
            recipe("Bike" + i, "1 Frame").is(200);
        });
        assertThat(Clients.statuses(Clients.atOnce(6, client -> build("1 Bike" + client, null))))
                .isEqualTo(Map.of(201, 3L, 409, 3L));
    }
}
