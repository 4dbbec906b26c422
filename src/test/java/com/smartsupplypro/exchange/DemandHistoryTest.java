package com.smartsupplypro.exchange;

import static org.assertj.core.api.Assertions.assertThat;

import com.smartsupplypro.support.Reply;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DemandHistoryTest extends ListsTest {
    private static final String HEAD = "date,sku,quantity";

    private String ago(int days) {
        return calendar.today().minusDays(days).toString();
    }

    private List<String> soldOfLate() {
        return admin.get("/api/inventory/" + clamp + "/demand")
                .json()
                .get("days")
                .valueStream()
                .skip(178)
                .map(day -> Reply.values(day, "quantity"))
                .toList();
    }

    @Test
    void salesFromBeforeTheStockAreOfferedAsHistory() {
        String file = HEAD + " | 2025-11-24,C-2,2 | 2025-12-14,C-2,1";
        refused("movements", file, "as=sales", "as=purchases", "as=demand");
        refused("movements?as=sales", file, "revalue=true", "as=demand");
        refused("movements?as=sales&revalue=true", file, "as=demand");
        refused("movements?as=sales", HEAD + " | 2026-02-01,C-2,11", "as=demand");
        refused("movements", "sku,change,reason | C-2,-11,LOST");

        assertThat(counts(send("movements?as=demand", file).has("/quantityChange", 0)))
                .isEqualTo("2 2 0 0 0");
        assertThat(entries("id")).isEmpty();
        admin.get("/api/inventory/" + clamp).has("/quantity", 10);
        assertThat(admin.get("/api/demand-history").values("items", "days", "firstDay", "lastDay"))
                .isEqualTo("1 2 2025-11-24 2025-12-14");
    }

    @Test
    void aDayIsReplacedAndTheBooksHaveTheLastWord() {
        admin.book("{'sku':'C-2','change':-1,'reason':'SOLD','occurredAt':'%s'}".formatted(ago(1)))
                .is(201);
        Reply first = send(
                "movements?as=demand",
                HEAD
                        + " | %s,C-2,2 | %s,C-2,3 | %s,C-2,-1 | %s,C-2,4 | %s,C-2,9 | %s,C-2,9"
                                .formatted(ago(3), ago(3), ago(3), ago(2), ago(1), ago(0)));
        assertThat(notices(first)).containsExactly("no.sale [4]", "booked.sales [6,7]");
        assertThat(soldOfLate()).containsExactly("5", "4", "1", "0");

        send("movements?as=demand", HEAD + " | %s,C-2,6".formatted(ago(3))).has("/changes/0/examples/0/from", 5);
        admin.post(
                        "/api/stock-movements?revalue=true",
                        "{'movements':[{'sku':'C-2','change':-3,'reason':'SOLD','occurredAt':'%s'}]}".formatted(ago(2)))
                .is(201);
        assertThat(soldOfLate()).containsExactly("6", "3", "1", "0");

        admin.delete("/api/demand-history?itemId=itm_0").is(404);
        admin.delete("/api/demand-history?itemId=" + admin.item("B", acme, "1", 0))
                .is(204);
        assertThat(soldOfLate()).startsWith("6");
        admin.delete("/api/demand-history?itemId=" + clamp).is(204);
        assertThat(soldOfLate()).containsExactly("0", "3", "1", "0");
    }

    @Test
    void aRowNeedsItsItemItsDayAndAFittingQuantity() {
        refused("movements?as=demand", "sku,quantity | C-2,1").has("/code", "import.column.missing");
        String file = HEAD
                + " | ,C-2,1 | 2999-01-01,C-2,1 | 2025-01-01,X,1 | 2025-01-01,C-2,0.5 | 2025-01-02,C-2,1000000 | 2025-01-03,C-2,1";
        refused("movements?as=demand", file, "skipFaulty=true")
                .blames("rows[2].occurredAt", "rows[3].occurredAt", "rows[4].sku", "rows[5].change", "rows[6].change");
        assertThat(counts(send("movements?as=demand&skipFaulty=true", file))).isEqualTo("6 1 0 0 5");
    }

    @Test
    void aTillsSalesFindAnItemByItsVariation() {
        send("items?default=supplier:Acme", "Item Name,Variation Name,Cost | Tea,Regular,1 | Tea,Large,2")
                .is(200);
        send(
                        "movements?as=demand",
                        "Date,Item,Price Point Name,SKU,Qty | 2026-01-02,Tea,Large,,1 | 2026-01-02,Tea,Regular,,1")
                .has("/created", 2);
    }

    @Test
    void aForecastFromHistoryEqualsOneFromTheSameSalesBooked() {
        admin.put("/api/suppliers/" + acme, "{'name':'Acme','leadTimeDays':10}").is(200);
        Random random = new Random(25);
        String file = HEAD
                + IntStream.range(0, 400)
                        .mapToObj(i -> " | %s,N,%d".formatted(ago(random.nextInt(300)), random.nextInt(12) - 1))
                        .collect(Collectors.joining());
        String item = admin.item("N", acme, "1", 0);
        Supplier<List<Object>> figures = () -> List.of(
                admin.get("/api/forecasts").body(),
                admin.get("/api/forecasts?asOf=" + ago(100)).body(),
                admin.get("/api/inventory/" + item + "/demand").body(),
                admin.get("/api/analytics/reorder-backtest").body(),
                admin.get("/api/reorder-suggestions").body(),
                admin.get("/api/reorder-suggestions?serviceLevel=0.9").body());

        send("movements?as=demand", file).is(200);
        List<Object> imported = figures.get();
        admin.get("/api/reorder-suggestions").has("/totalElements", 1);

        admin.book("{'sku':'N','change':9000,'reason':'PURCHASE','occurredAt':'%s'}".formatted(ago(301)))
                .is(201);
        send("movements?as=sales", file).is(200);
        send("counts", "sku,counted | N,0").is(200);
        assertThat(figures.get()).isEqualTo(imported);
        admin.delete("/api/demand-history").is(204);
        assertThat(figures.get()).isEqualTo(imported);
    }

    @Test
    void cancelledOrdersAreNoSales() {
        String file =
                "Name,Financial Status,Created at,Lineitem quantity,Lineitem name,Lineitem sku,Cancelled at | #1,paid,DAY,2,Clamp,C-2, | #2,refunded,DAY,100,Clamp,C-2,DAY | #2,,DAY,50,Clamp,C-2, | #3,voided,DAY,9,Clamp,C-2, | #4,paid,DAY,1,Clamp,C-2,"
                        .replace("DAY", ago(1));
        assertThat(notices(send("movements?as=demand", file))).containsExactly("cancelled [3,4,5]");
        assertThat(soldOfLate()).containsExactly("0", "0", "3", "0");
        send("movements?as=sales", file).has("/quantityChange", -3);
    }

    @Test
    void whatWouldMisleadTheForecastIsSaid() {
        String months = HEAD + " | 2025-01-31,C-2,90 | 2025-02-28,C-2,80 | 2025-03-31,C-2,70";
        assertThat(notices(send("movements?as=demand", months))).containsExactly("sales.ended []", "sales.monthly []");
        assertThat(notices(send("movements?as=demand", HEAD + " | 2025-01-31,C-2,1 | " + ago(14) + ",C-2,1")))
                .containsExactly("sales.replaced [2]");
    }
}
