package com.smartsupplypro.purchasing;

import static org.assertj.core.api.Assertions.assertThat;

import com.smartsupplypro.support.Reply;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ForecastTest extends BuyingTest {
    @Test
    void aSaleAfterAsOfChangesNothing() {
        sellFor(40);
        String past = "/api/forecasts?leadTimeDays=14&asOf=" + calendar.today().minusDays(1);
        String before = admin.get(past).is(200).body();
        String today = forecast();

        admin.move(item, -50, "SOLD").is(201);

        assertThat(admin.get(past).body()).isEqualTo(before);
        assertThat(forecast()).isNotEqualTo(today);
    }

    @Test
    void returnsLossesAndReversedSalesAreNoDemand() {
        sellFor(40);
        String before = forecast();

        admin.move(item, -50, "SOLD").is(201);
        reverseLatest();
        admin.book("{'itemId':'%s','change':30,'reason':'RETURNED_BY_CUSTOMER','returnOf':'%s'}"
                        .formatted(item, admin.move(item, -30, "SOLD").text("/0/id")))
                .is(201);
        Stream.of("RETURNED_TO_SUPPLIER", "LOST")
                .forEach(reason -> admin.move(item, -9, reason).is(201));
        admin.move(item, 9, "RETURNED_BY_CUSTOMER").is(201);

        assertThat(forecast()).isEqualTo(before);
    }

    @Test
    void aLevelOnTheItemOrInTheQueryRaisesTheReorderPoint() {
        sellFor(100);
        admin.post("/api/stock-counts", "{'counts':[{'itemId':'%s','counted':0}]}".formatted(item))
                .is(201);
        int plain = reorderPoint("");
        changeItem("'serviceLevel':0.95").has("/serviceLevel", "0.95");

        assertThat(List.of(plain, reorderPoint(""), reorderPoint("?serviceLevel=0.99")))
                .isSorted()
                .doesNotHaveDuplicates();
        admin.get("/api/forecasts").has("/content/0/reorderPoint", reorderPoint(""));
        admin.get("/api/inventory/" + item + "/demand")
                .has("/reorderPoint", reorderPoint(""))
                .has("/days/180/inLeadTime", 60);
        String suggested =
                admin.get("/api/reorder-suggestions?serviceLevel=0.99").text("/content/0/suggestedQuantity");
        admin.post("/api/reorder-suggestions/orders?serviceLevel=0.99").has("/0/lines/0/quantity", suggested);
    }

    @Test
    void suggestionsFollowEveryChangeOfEarlierDays() {
        sellFor(15);
        changeItem("'minimumQuantity':9000");
        String sale = admin.get("/api/stock-history/search?size=1").text("/content/0/id");
        assertThat(dailyDemand()).isEqualTo("1.0444");

        admin.book("{'itemId':'%s','change':-5,'reason':'SOLD','occurredAt':'%s'}"
                        .formatted(item, calendar.today().minusDays(1)))
                .is(201);
        assertThat(dailyDemand()).isEqualTo("1.1000");
        admin.post("/api/revaluations", "{'note':'n','corrections':[{'entryId':'%s','change':-1}]}".formatted(sale))
                .is(201);
        assertThat(dailyDemand()).isEqualTo("1.0000");
        admin.move(item, -9, "SOLD").is(201);
        assertThat(dailyDemand()).isEqualTo("1.1000");
        admin.post("/api/stock-history/" + sale + "/reversal").is(201);
        assertThat(dailyDemand()).isEqualTo("1.0889");
    }

    @Test
    void theBacktestHasACaseEveryFortnightFromDay120() {
        assertThat(admin.get("/api/analytics/reorder-backtest").values("cases", "covered", "safetyStockValue"))
                .isEqualTo("0 null 0.00");
        sellFor(200);
        Reply forecast = admin.get("/api/forecasts?serviceLevel=0.99");
        BigDecimal safety = new BigDecimal(forecast.text("/content/0/reorderPoint"))
                .subtract(new BigDecimal(forecast.text("/content/0/leadTimeDemand")));

        assertThat(admin.get("/api/analytics/reorder-backtest?serviceLevel=0.99")
                        .values("cases", "covered", "safetyStockValue"))
                .isEqualTo("5 1.0000 " + safety.multiply(BigDecimal.valueOf(2)).setScale(2, RoundingMode.HALF_UP));
        admin.get("/api/analytics/reorder-backtest?supplierId=x").has("/cases", 0);
    }

    @Test
    void aPageOfFewItemsAgreesWithTheReadingOfAll() {
        sellFor(200);
        admin.upload(
                        "items",
                        IntStream.range(0, 1001)
                                .mapToObj(i -> "Filler " + i + ",Acme,1\n")
                                .collect(Collectors.joining("", "name,supplier,price\n", "")))
                .is(200);
        admin.post("/api/stock-counts", "{'counts':[{'itemId':'%s','counted':0}]}".formatted(item))
                .is(201);

        admin.get("/api/forecasts?serviceLevel=0.9")
                .has("/totalElements", 1002)
                .has("/content/0/reorderPoint", reorderPoint("?serviceLevel=0.9"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"0.49", "1", "95", "0.95001"})
    void aLevelOutOfRangeIsRefused(String level) {
        refused(400, () -> changeItem("'serviceLevel':" + level), "serviceLevel");
        Stream.of("forecasts", "reorder-suggestions", "analytics/reorder-backtest")
                .forEach(route -> admin.get("/api/" + route + "?serviceLevel=" + level)
                        .is(400)
                        .blames("serviceLevel"));
    }

    /** 2 and 10 by turns, until yesterday. */
    private void sellFor(int days) {
        admin.book(IntStream.rangeClosed(0, days)
                        .mapToObj(day -> "{'itemId':'%s','change':%d,'reason':'%s','occurredAt':'%s'}"
                                .formatted(
                                        item,
                                        day == 0 ? 5000 : -2 - day % 2 * 8,
                                        day == 0 ? "PURCHASE" : "SOLD",
                                        calendar.today().minusDays(days + 1L - day)))
                        .toArray(String[]::new))
                .is(201);
    }

    private String dailyDemand() {
        return admin.get("/api/reorder-suggestions").text("/content/0/dailyDemand");
    }

    private String forecast() {
        return admin.get("/api/forecasts?itemId=" + item).is(200).body();
    }

    private int reorderPoint(String query) {
        return Integer.parseInt(admin.get("/api/reorder-suggestions" + query).text("/content/0/reorderPoint"));
    }
}
