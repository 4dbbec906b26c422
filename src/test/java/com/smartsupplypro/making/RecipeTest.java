package com.smartsupplypro.making;

import static org.assertj.core.api.Assertions.assertThat;

import com.smartsupplypro.support.Clients;
import com.smartsupplypro.support.Reply;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class RecipeTest extends MakingTest {
    @BeforeEach
    void addItems() {
        bought("Beans", 8, "'decimals':1");
        bought("Pouch", "0.50");
        made("Roast", "'decimals':1");
        made("Bag");
    }

    @Test
    void itsCostIsRolledUpAtAverageCostsOrElsePrices() {
        recipe("Roast", "50 Beans", "'yield':40,'extraCost':20")
                .is(200)
                .has("/unitCost", "10.50")
                .has("/buildable", 0);
        recipe("Bag", "0.5 Roast; 1 Pouch").is(200).has("/unitCost", "5.75");
        buy("Beans", 10, 4);
        buy("Roast", "1.7", 99);
        buy("Pouch", 9, 1);
        Reply bag = recipeOf("Bag").has("/unitCost", "3.75").has("/buildable", 3);
        assertThat(each(bag, "lines", "itemName", "hasRecipe", "available", "unitCost", "cost"))
                .containsExactly("Roast true 1.7 5.50 2.75", "Pouch false 9 1.00 1.00");
        recipeOf("Roast").has("/buildable", 8);
        assertThat(admin.get("/api/inventory/" + id("Roast") + "/used-in").rows("itemName", "quantity", "yield"))
                .containsExactly("Bag 0.5 1");
    }

    @Test
    void itIsReplacedWholeAndByItsVersion() {
        String path = "/api/inventory/" + id("Bag") + "/recipe";
        admin.get(path).fails(404, "error.not.found.recipe");
        Reply first = recipe("Bag", "1 Pouch", "'yield':2,'extraCost':1").has("/version", 0);
        admin.put(path, first.json()).is(200).has("/version", 0);
        assertThat(recipe("Bag", "2 Pouch").values("version", "yield", "extraCost"))
                .isEqualTo("1 1 0.00");
        admin.put(path, first.json()).is(409);
        admin.with("If-Match", "\"0\"").delete(path).is(412);
        admin.delete(path).is(204);
        admin.delete(path).fails(404, "error.not.found.recipe");
        admin.get("/api/inventory/itm_999999/recipe").fails(404, "error.not.found.item");
    }

    @Test
    void badLinesAreBlamed() {
        kit("Set", "1 Bag");
        refused(404, "error.not.found.item", () -> recipe("Bag", "1 Pouch; 1 Lid"))
                .blames("lines[1].sku");
        refused(400, "validation.item.repeated", () -> recipe("Bag", "1 Pouch; 2 pouch"))
                .blames("lines[1].sku");
        refused(409, "making.recipe.part.kit", () -> recipe("Roast", "1 Set")).blames("lines[0].sku");
        refused(400, "making.recipe.kit.plain", () -> recipe("Set", "1 Bag", "'extraCost':1"))
                .blames("extraCost");
        recipe("Bag", "0.5 Pouch; 0 Roast", "'extraCost':-1")
                .is(400)
                .blames("extraCost", "lines[0].quantity", "lines[1].quantity");
        recipe("Bag", "1 Pouch", "'yield':1.5").is(400).blames("yield");
    }

    @Test
    void aLoopIsRefusedWithItsPath() {
        recipe("Roast", "1 Beans").is(200);
        recipe("Bag", "1 Pouch; 1 Roast").is(200);
        refused(409, "making.recipe.loop", () -> recipe("Beans", "1 Pouch; 1 Bag"))
                .says("Beans → Bag → Roast → Beans")
                .blames("lines[1].itemId");
        refused(409, "making.recipe.loop", () -> recipe("Bag", "1 Bag")).says("Bag → Bag");
    }

    @Test
    void twoWritersCannotCloseALoopBetweenThem() {
        for (int round = 0; round < 5; round++) {
            List<Reply> replies =
                    Clients.atOnce(2, client -> client == 0 ? recipe("Roast", "1 Bag") : recipe("Bag", "1 Roast"));
            assertThat(Clients.statuses(replies)).isEqualTo(Map.of(200, 1L, 409, 1L));
            Stream.of("Roast", "Bag").forEach(sku -> admin.delete("/api/inventory/" + id(sku) + "/recipe"));
        }
    }

    @Test
    void twentyLevelsAreAllowedAndTheirMillionsOfLinesAreWorkedOutOnce() {
        IntStream.rangeClosed(0, 20).forEach(level -> Stream.of("A", "B").forEach(side -> made(side + level)));
        // Each level has both items of the next, which makes a million ways down.
        for (int level = 19; level >= 0; level--) {
            for (String side : List.of("A", "B")) {
                recipe(side + level, "1 A%1$s; 1 B%1$s".formatted(level + 1), "'extraCost':1")
                        .is(200);
            }
        }
        recipeOf("A0").has("/unitCost", "1048575.00");
        refused(400, "error.limit.recipe.levels", () -> recipe("Bag", "1 A0"));
        refused(400, "error.limit.recipe.levels", () -> recipe("A20", "1 Pouch"));
        refused(409, "making.recipe.loop", () -> recipe("A20", "1 A0"));
        admin.post("/api/build-needs", "{'lines':" + lines("1 A0") + "}").has("/make/0/quantity", 524_288);
        admin.post("/api/build-needs", "{'lines':" + lines("2 A0") + "}")
                .fails(400, "error.limit.needed")
                .says("20'");
    }

    @Test
    void aPartCannotBeDeletedAndAProductTakesItsRecipeAlong() {
        recipe("Bag", "0.5 Roast").is(200);
        refused(409, "making.part.delete", () -> admin.delete("/api/inventory/" + id("Roast")))
                .says("Bag");
        refused(
                409,
                "inventory.item.decimals.in.use",
                () -> admin.put("/api/inventory/" + id("Roast"), "{'name':'Roast','decimals':0}"));
        admin.delete("/api/inventory/" + id("Bag")).is(204);
        admin.delete("/api/inventory/" + id("Roast")).is(204);
    }
}
