package com.smartsupplypro.making;

import static org.assertj.core.api.Assertions.assertThat;

import com.smartsupplypro.support.Reply;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class BuildTest extends MakingTest {
    @BeforeEach
    void addItems() {
        bought("Beans", 8);
        made("Roast");
    }

    @Test
    void theRoastCostsWhatWentIntoIt() {
        buy("Beans", 100, 8);
        Reply build = build("40 Roast", "50 Beans", "'extraCost':20,'reference':'Monday'")
                .is(201)
                .has("/cost", "420.00");
        assertThat(each(build, "entries", "itemName", "reason", "change", "value", "buildId", "timestamp", "reference"))
                .containsExactly(
                        "Beans BUILD_INPUT -50 -400.00 " + build.values("id", "occurredAt") + " Monday",
                        "Roast BUILD_OUTPUT 40 420.00 " + build.values("id", "occurredAt") + " Monday");
        assertThat(admin.get(build.header("Location")).values("id", "cost", "extraCost", "entries/1/id"))
                .isEqualTo(build.values("id", "cost", "extraCost", "entries/1/id"));
        sell("Roast", 10).has("/0/value", "-105.00");
        assertThat(stock("Roast")).isEqualTo("30 315.00");
        assertThat(summary()
                        .values(
                                "purchasesCost",
                                "madeQty",
                                "madeCost",
                                "usedQty",
                                "usedCost",
                                "cogsCost",
                                "endingValue"))
                .isEqualTo("800.00 40 420.00 50 400.00 105.00 715.00");
        assertThat(admin.get("/api/exports/financial-summary?from=2026-01-01&to=2035-12-31&readable=true")
                        .body())
                .contains("Made,40,420.00", "Used in builds,-50,-400.00");
    }

    @Test
    void outputsShareTheCostToTheCent() {
        bought("Board", 10, "'quantity':3");
        Stream.of("A", "B", "C").forEach(this::made);
        assertThat(each(build("1 A; 1 B; 1 C", "1 Board"), "entries", "value"))
                .containsExactly("-10.00", "3.34", "3.33", "3.33");
        assertThat(each(build("1 A; 3 B", "1 Board"), "entries", "value")).containsExactly("-10.00", "2.50", "7.50");
        assertThat(each(build("1 A 'share':0.7; 9 B 'share':0.3; 5 C 'share':0", "1 Board"), "entries", "value"))
                .containsExactly("-10.00", "7.00", "3.00", "0.00");
    }

    @Test
    void aRecipeGivesTheInputsInProportionRoundedUp() {
        bought("Oil", 10, "'decimals':2,'quantity':5");
        buy("Beans", 100, 8);
        recipe("Roast", "4 Beans; 1 Oil", "'yield':3,'extraCost':10").is(200);
        Reply build = build("2 Roast", null).has("/extraCost", "6.67").has("/cost", "37.37");
        assertThat(each(build, "entries", "change")).containsExactly("-3", "-0.67", "2");
        build("3 Roast", null, "'extraCost':0").has("/cost", "42.00");
        recipe("Roast", "9 Beans").is(200);
        admin.get(build.header("Location")).has("/cost", "37.37");
    }

    @Test
    void whatCannotBeBuiltNamesItsCauseAndStoresNothing() {
        buy("Beans", 10, 8);
        made("Bag", "'tracking':'LOT'");
        bought("Pouch", 1, "'tracking':'LOT'");
        buy("Pouch", 5, 1, "'lot':'P1'");
        kit("Set", "1 Beans");
        refused(409, "making.build.no.recipe", () -> build("1 Roast", null));
        refused(400, "making.build.both.sides", () -> build("1 Roast", "1 Beans; 1 Roast"))
                .blames("inputs[1].sku");
        refused(404, "error.not.found.item", () -> build("1 Roast", "1 Sugar")).blames("inputs[0].sku");
        refused(409, "stock.insufficient", () -> build("1 Roast", "6 Beans; 6 Beans"))
                .blames("inputs[1].quantity");
        refused(409, "stock.place.insufficient", () -> build("1 Roast", "1 Beans; 1 Pouch 'lot':'P2'"))
                .says("P2");
        refused(400, "stock.lot.required", () -> build("1 Bag", "1 Beans")).blames("outputs[0].lot");
        refused(409, "stock.kit.not.stocked", () -> build("1 Set", null));
        refused(409, "stock.kit.not.stocked", () -> build("1 Roast", "1 Set"));
        recipe("Roast", "1 Pouch; 4 Beans").is(200);
        refused(409, "stock.insufficient", () -> build("3 Roast", null))
                .says("Beans")
                .blames("outputs[0].quantity");
        refused(400, "error.limit.needed", () -> build("900000 Roast", null));
        build("1 Roast; 1 Bag", null).is(400).blames("inputs");
        build("1 Roast 'share':1; 1 Bag", "1 Beans").is(400).blames("outputs[1].share");
        build("1 Roast 'share':0", "1 Beans").is(400).blames("outputs[0].share");
        admin.post("/api/builds", "{'outputs':" + lines("1 Roast") + ",'inputs':[]}")
                .is(400)
                .blames("inputs");
    }

    @Test
    void noPlainMovementHasTheReasonsOfABuild() {
        String entry = buy("Beans", 10, 8);
        move("Beans", -1, "BUILD_INPUT").is(400).blames("movements[0].reason");
        move("Beans", 1, "MERGED").is(400).blames("movements[0].reason");
        admin.patch("/api/inventory/" + id("Beans") + "/quantity?delta=1&reason=BUILD_OUTPUT")
                .is(400)
                .blames("reason");
        correct("'entryId':'" + entry + "','reason':'BUILD_OUTPUT'").is(400).blames("corrections[0].reason");
    }

    @Test
    void inputsArePickedAndHeldBackAsSalesAreAndCountAsDemand() {
        bought("Milk", 1, "'tracking':'LOT','minimumQuantity':50");
        made("Cheese", "'tracking':'SERIAL'");
        buy("Milk", 10, 1, "'lot':'Late','expiresOn':'2099-01-01'");
        buy("Milk", 5, 1, "'lot':'Soon','expiresOn':'2098-01-01'");
        buy("Milk", 5, 1, "'lot':'Bad'");
        admin.put("/api/lots/" + lot("Milk", "Bad"), "{'blocked':true}").is(200);
        admin.post("/api/reservations", "{'reference':'R','lines':" + lines("3 Milk") + "}")
                .is(201);
        refused(409, "stock.held.back", () -> build("1 Cheese 'serials':['C1']", "13 Milk"));
        Reply build = build("2 Cheese 'serials':['C1','C2']", "9 Milk").is(201);
        assertThat(build.values(
                        "entries/0/allocations/0/lot",
                        "entries/0/allocations/1/quantity",
                        "entries/1/allocations/1/lot"))
                .isEqualTo("Soon 4 C2");
        assertThat(admin.get("/api/reorder-suggestions").rows("itemName", "dailyDemand"))
                .containsExactly("Milk 0.1000");
    }

    @Test
    void buildsAreListedByItemAndDay() {
        made("Bag");
        buy("Beans", 10, 8, on(1));
        String first = build("4 Roast", "5 Beans", on(2)).id();
        String second = build("1 Bag", "1 Roast", on(5)).id();
        assertThat(admin.get("/api/builds").rows("id", "cost")).containsExactly(second + " 10.00", first + " 40.00");
        assertThat(admin.get("/api/builds?itemId=" + id("Beans")).rows("id")).containsExactly(first);
        assertThat(admin.get("/api/builds?startDate=2026-01-03&endDate=2026-01-05")
                        .rows("id"))
                .containsExactly(second);
        assertThat(admin.get("/api/exports/builds?lang=de&itemId=" + id("Bag"))
                        .body()
                        .lines())
                .hasSize(3)
                .last()
                .asString()
                .startsWith(second + ";2026-01-05;;Hergestellt;Bag;Bag;1;;10,00");
        admin.get("/api/builds/bld_1").fails(404, "error.not.found.build");
    }
}
