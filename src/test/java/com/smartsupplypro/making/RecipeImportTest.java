package com.smartsupplypro.making;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RecipeImportTest extends MakingTest {
    private static final String ITEMS = """
        sku,name,kind,supplier,price
        B,Bolt,BOUGHT,Acme,0.50
        R,Rim,,Acme,9
        W,Wheel,made,,
        K,Bike,MADE,,
        S,Set,KIT,,
        """;

    @BeforeEach
    void addItems() {
        admin.upload("items", ITEMS).is(200).has("/created", 5);
    }

    @Test
    void madeItemsComeAndGoWithoutSupplierOrPrice() {
        assertThat(admin.get("/api/inventory").rows("kind", "price"))
                .containsExactly("MADE null", "BOUGHT 0.50", "BOUGHT 9.00", "KIT null", "MADE null");
        admin.upload("items?counts=true", admin.get("/api/exports/items").bytes())
                .is(200)
                .has("/unchanged", 5);
        admin.upload("items", "sku,supplier,price\nW,,\nB,Acme,0.5\n").is(200).has("/unchanged", 2);
        admin.upload("items", "sku,name,kind\nC,Cart,MADE\n").is(200).has("/created", 1);
        admin.upload("items?default=supplier:Acme&default=price:1", "sku,name,kind\nT,Trike,MADE\nN,Nut,BOUGHT\n")
                .is(200);
        assertThat(Stream.of("T", "N").map(sku -> item(sku).values("supplierName", "price")))
                .containsExactly("null null", "Acme 1.00");
        admin.upload("items", "sku,name,kind,supplier,price\nP,Pin,Fastener,Acme,1\n")
                .is(200)
                .has("/ignoredColumns/0", "kind");
    }

    @Test
    void aFileReplacesWholeRecipesInAnyOrderAndComesBackUnchanged() {
        String file = "product,part,quantity,yield\nK,W,2,\nW,Bolt,3,2\nK,B,4,\nW,R,2,\n";
        admin.upload("kind", file).has("/kind", "recipes");
        assertThat(admin.upload("recipes", file).is(200).values("rows", "created"))
                .isEqualTo("4 2");
        recipeOf("K").has("/unitCost", "21.50");
        recipe("K", "2 W", "'extraCost':7").is(200);
        for (String format : List.of("format=csv", "format=xlsx", "lang=de")) {
            assertThat(admin.upload(
                                    "recipes",
                                    admin.get("/api/exports/recipes?" + format).bytes())
                            .is(200)
                            .values("unchanged", "ignoredColumns"))
                    .isEqualTo("2 []");
        }
        admin.upload("recipes", "Produkt;Teil;Menge\nK;R;1\n")
                .has("/updated", 1)
                .has("/changes/0/field", "lines");
        assertThat(recipeOf("K").values("extraCost", "unitCost")).isEqualTo("7.00 16.00");
        // It would be a loop only halfway through the file.
        recipe("K", "1 W").is(200);
        admin.upload("recipes", "product,part,quantity\nW,K,1\nK,B,1\n").is(200).has("/updated", 2);
    }

    @Test
    void faultsAreBlamedOnTheirRowsAndNoRecipeIsHalfStored() {
        String file = "product,part,quantity,yield\nW,B,3,1\nW,Spoke,1,\nK,B,0.5,\nS,B,1,1\nS,R,1,2\nX,B,1,\nR,B,,\n";
        refused(400, "error.validation", () -> admin.upload("recipes", file))
                .blames("rows[3].part", "rows[4].quantity", "rows[6].yield", "rows[7].product", "rows[8].quantity");
        String loop = "product,part,quantity\nW,B,1\nW,K,1\nK,W,1\nS,B,2\n";
        refused(400, "error.validation", () -> admin.upload("recipes", loop))
                .blames("rows[3].part", "rows[4].part")
                .says("Wheel → Bike → Wheel");
        assertThat(admin.upload("recipes?skipFaulty=true", loop).is(200).values("created", "skipped"))
                .isEqualTo("1 3");
        recipeOf("W").is(404);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\"Reference\",\"Value\",\"Datasheet\",\"Footprint\",\"Qty\",\"DNP\"\n\"R1,R2,R5\",\"10k\",\"~\",\"Resistor_SMD:R_0603\",\"3\",\"\"\n\"C1\",\"100nF\",\"~\",\"C_0603\",\"1\",\"\"\n\"J1\",\"Debug\",\"~\",\"PinHeader\",\"1\",\"DNP\"\n",
                "\"Id\";\"Designator\";\"Footprint\";\"Quantity\";\"Designation\";\"Supplier and ref\";\n1;\"R1,R2,R5\";\"R_0603\";3;\"10k\";;;\n2;\"C1\";\"C_0603\";1;\"100nF\";;;\n",
                "Comment,Designator,Footprint\n10k,R1-R2,R_0603\n100nF,C1,C_0603\n10k,R5,R_0603\n",
                "Reference,Value,MPN,Qty\nR1 R2 R5,10 kOhm,10k,3\nC1,100nF,,1\n"
            })
    void aCircuitBoardsPartsListIsOneProductsRecipe(String file) {
        bought("10k", 1);
        bought("100nF", 1);
        admin.upload("kind", file).has("/kind", "recipes");
        admin.upload("recipes", file).is(400).has("/remedies/0", "default=product:");
        admin.upload("recipes?default=product:K", file).is(200).has("/created", 1);
        assertThat(each(recipeOf("K"), "lines", "sku", "quantity")).containsExactly("10k 3", "100nF 1");
    }

    @Test
    void aSpreadsheetsPartsListIsOneToo() {
        admin.upload("recipes?default=product:R", "Artikelnummer;Bezeichnung;Menge\nB;Schraube;4\n")
                .is(200)
                .has("/notices/0/code", "import.notice.product.bought");
        recipeOf("R").has("/unitCost", "2.00");
    }
}
