package com.smartsupplypro.making;

import static org.assertj.core.api.Assertions.assertThat;

import com.smartsupplypro.support.Reply;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The beans G1 and G2 make the roast R1, which is in the bags B1. G2 alone makes R2. */
class RecallTest extends MakingTest {
    private static final String LOTS = "'tracking':'LOT'";

    @BeforeEach
    void roastAndPack() {
        bought("Beans", 8, LOTS);
        bought("Pouch", 1, "'quantity':50");
        made("Roast", LOTS);
        made("Bag", LOTS);
        buy("Beans", 10, 8, "'lot':'G1'");
        buy("Beans", 30, 8, "'lot':'G2'");
        build("10 Roast 'lot':'R1'", "5 Beans 'lot':'G1'; 7 Beans 'lot':'G2'").is(201);
        build("5 Roast 'lot':'R2'", "6 Beans 'lot':'G2'").is(201);
        build("8 Bag 'lot':'B1'", "4 Roast 'lot':'R1'; 8 Pouch").is(201);
    }

    @Test
    void aLotKnowsWhatItWentIntoAndWhatItCameFrom() {
        assertThat(family("Beans", "G1", "descendants").has("/untraced", "[]").rows("lot"))
                .containsExactly("B1", "R1");
        assertThat(family("Beans", "G2", "descendants").rows("lot")).containsExactly("B1", "R1", "R2");
        assertThat(family("Bag", "B1", "ancestors").has("/untraced", "[]").rows("lot"))
                .containsExactly("G1", "G2", "R1");
        assertThat(family("Bag", "B1", "descendants").rows()).isEmpty();
    }

    @Test
    void aVoidedBuildLinksNothing() {
        correct("'buildId':'" + build("1 Bag 'lot':'B2'", "1 Roast 'lot':'R2'").id() + "','void':true")
                .is(201);
        assertThat(family("Roast", "R2", "descendants").has("/untraced", "[]").rows())
                .isEmpty();
    }

    @Test
    void anItemWithoutLotsIsNamedWhereTheChainRunsThroughIt() {
        made("Ground");
        made("Capsule", LOTS);
        build("2 Ground", "2 Roast 'lot':'R2'").is(201);
        build("9 Capsule 'lot':'C1'", "1 Ground").is(201);
        assertThat(each(family("Beans", "G2", "descendants"), "untraced", "itemName"))
                .containsExactly("Ground");
        assertThat(each(family("Capsule", "C1", "ancestors"), "untraced", "itemName"))
                .containsExactly("Ground");
        assertThat(admin.get("/api/exports/recall?lotId=" + lot("Beans", "G2")).body())
                .contains("Ground,Ground,,,,,,\"Made from this lot");
    }

    @Test
    void aLotIsBlockedWithAllThatWasMadeFromIt() {
        String path = "/api/lots/" + lot("Beans", "G1") + "?descendants=true";
        refused(400, "stock.lot.family.blocked", () -> admin.put(path, "{'expiresOn':'2099-01-01'}"));
        admin.put(path, "{'blocked':true,'expiresOn':'2099-01-01'}").is(200).has("/blocked", true);
        assertThat(admin.get("/api/lots?blocked=true&sort=lot").rows("lot", "expiresOn"))
                .containsExactly("B1 null", "G1 2099-01-01", "R1 null");
        refused(409, "stock.held.back", () -> sell("Bag", 1));
        admin.put(path, "{'blocked':false}").is(200);
        sell("Bag", 1).is(201);
    }

    @Test
    void theRecallListsEverybodyWhoGotTheLotOrAnythingMadeFromIt() {
        kit("Gift", "2 Bag");
        sell("Beans", 1, "'lot':'G1','reference':'Raw'").is(201);
        sell("Gift", 1, "'reference':'Present'").is(201);
        sell("Roast", 1, "'lot':'R2','reference':'Spared'").is(201);
        assertThat(admin.get("/api/exports/recall?lotId=" + lot("Beans", "G1"))
                        .body()
                        .lines()
                        .skip(1)
                        .map(line -> line.split(",", 2)[1]))
                .satisfiesExactly(
                        line -> assertThat(line).startsWith("Raw,,Beans,Beans,G1,1,"),
                        line -> assertThat(line).startsWith("Present,,Bag,Bag,B1,2,"));
        assertThat(admin.get("/api/lots/" + lot("Beans", "G1") + "/recipients?descendants=true")
                        .rows("reference", "lot"))
                .containsExactly("Raw G1", "Present B1");
    }

    @Test
    void aLotStaysOneThroughAMerge() {
        String survivor = bought("Green", 8, LOTS);
        admin.post("/api/inventory/" + survivor + "/merge", "{'fromId':'" + id("Beans") + "'}")
                .is(200);
        build("1 Roast 'lot':'R3'", "1 Green 'lot':'G1'").is(201);
        assertThat(family("Green", "G1", "descendants").rows("lot")).containsExactly("B1", "R1", "R3");
        admin.put(
                        "/api/lots/" + family("Roast", "R2", "ancestors").text("/content/0/id") + "?descendants=true",
                        "{'blocked':true}")
                .is(200);
        admin.get("/api/lots/" + lot("Green", "G2")).has("/blocked", true);
    }

    private Reply family(String sku, String name, String direction) {
        return admin.get("/api/lots/" + lot(sku, name) + "/" + direction).is(200);
    }
}
