package com.smartsupplypro.exchange;

import static org.assertj.core.api.Assertions.assertThat;

import com.smartsupplypro.support.Reply;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;

/** What tills and accounting programs export, with the headers that they write. */
@Tag("once")
class FirstListsTest extends ListsTest {
    private static final String SQUARE =
            "Token,Item Name,Variation Name,SKU,Description,Categories,GTIN,Price,Option Name 1,Option Value 1,Default Unit Cost,Default Vendor Name,Default Vendor Code,Enabled Pier,Current Quantity Pier,New Quantity Pier,Stock Alert Enabled Pier,Stock Alert Count Pier,Price Pier"
                    + " | A1,Cocoa,Small,,Hot,Drinks,,2.50,Size,Small,0.60,Bean Co,C-1,Y,10,,Y,4, | A2,Cocoa,Large,,Hot,Drinks,,3.50,Size,Large,0.90,Bean Co,C-2,Y,-3,,N,, | A3,Tin,Regular,T-1,,Gifts,,variable,,,0.00,,,Y,6,,N,,";
    private static final String LOYVERSE =
            "Handle,SKU,Name,Category,Sold by weight,Option 1 name,Option 1 value,Default price,Cost,Barcode,SKU of included item,Quantity of included item,Track stock,Available for sale [North],Price [North],In stock [North],Low stock [North],Available for sale [Old Town],Price [Old Town],In stock [Old Town],Low stock [Old Town]"
                    + " | cola,10001,Cola,Drinks,N,,,2.00,0.75,,,,Y,Y,2.00,24.000,6.000,Y,2.20,8.000,2.000 | ,,,,,,,,,,10001,2.000,,,,,,,,,";
    private static final String LIGHTSPEED =
            "id,handle,sku,composite_sku,composite_quantity,name,product_category,variant_option_one_name,variant_option_one_value,supply_price,retail_price,supplier_name,supplier_code,active,track_inventory,inventory_Main_Outlet,reorder_point_Main_Outlet,reorder_quantity_Main_Outlet"
                    + " | 0a1,Cap,20001,,,Cap,Hats,,,6.5,15,Weave Ltd,W-77,1,1,12,3,24";
    private static final String ZOHO =
            "Item ID,Item Name,Product Name,SKU,UPC,EAN,Part Number,Rate,Status,Usage unit,Purchase Rate,Reorder Point,Vendor,Opening Stock,Opening Stock Value,Stock On Hand"
                    + " | 46001,Lamp,Lamp,L-1,036000291452,4006381333931,P-9,EUR 30.00,Active,pcs,EUR 12.00,2,,10,120,7 | 46002,Bulb,Bulb,B-1,,,,EUR 4.00,Active,pcs,EUR 0.00,,,,,-1";

    /** Takes the first of each refusal's choices, and must be in after that one round. */
    private Reply sendWithRemedies(String lines) {
        Reply first = send("items", lines);
        Map<String, String> answers =
                Map.of("default=supplier:", "default=supplier:Acme", "default=price:", "default=price:1");
        String options = first.json()
                .path("remedies")
                .valueStream()
                .map(JsonNode::asString)
                .filter(remedy -> !List.of("skipFaulty=true", "map=SKU:ignore", "map=UPC:ignore")
                        .contains(remedy))
                .map(remedy -> answers.getOrDefault(remedy, remedy).replace(" ", "%20"))
                .collect(Collectors.joining("&"));
        Reply result =
                first.status() == 200 ? first : send("items?" + options, lines).is(200);
        send("items?" + options, lines).has("/created", 0).has("/updated", 0);
        send("kind", lines).has("/kind", "items").has("/alternatives", "[]");
        return result;
    }

    static Stream<Arguments> exports() {
        return Stream.of(
                Arguments.of(
                        SQUARE,
                        "Cocoa (Large) null 0 0.90 3.50 0 Bean Co, Cocoa (Small) null 10 0.60 2.50 4 Bean Co, Tin T-1 6 1.00 null 0 Acme"),
                Arguments.of(LOYVERSE, "Cola 10001 32 0.75 2.00 8 Acme"),
                Arguments.of(LIGHTSPEED, "Cap 20001 12 6.50 15.00 3 Weave Ltd"),
                Arguments.of(
                        "System ID,UPC,Custom SKU,Manufact. SKU,Item,Qty.,Price,MSRP,Default Cost,Vendor,Vendor ID | 2100001,,BELL,M-4,Bell,5,9.00,10.00,3.20,Spoke,S-1",
                        "Bell BELL 5 3.20 9.00 0 Spoke"),
                Arguments.of(ZOHO, "Bulb B-1 0 1.00 4.00 0 Acme, Lamp L-1 7 12.00 30.00 2 Acme"),
                Arguments.of(
                        "Product/Service Name,Sales Description,SKU,Type,Sales Price / Rate,Income Account,Purchase Cost,Quantity On Hand,Reorder Point,Inventory Asset Account,Quantity as-of Date | Pump,Small pump,P-1,Inventory,25,Sales,10,4,1,Inventory Asset,01/02/2026",
                        "Pump P-1 4 10.00 25.00 1 Acme"),
                Arguments.of(
                        "HB.import_ref,HB.location,HB.labels,HB.asset_id,HB.archived,HB.name,HB.quantity,HB.description,HB.purchase_price,HB.purchase_from,HB.sold_price | ,Garage / Shelf,Tools,000-001,false,Saw,2,,18.5,Tool Barn,0 | ,Attic,,000-002,false,Tent,1,,0,,0",
                        "Saw 000-001 2 18.50 null 0 Tool Barn, Tent 000-002 1 1.00 null 0 Acme"),
                Arguments.of(
                        "ID,Type,SKU,Name,In stock?,Stock,Regular price,Meta: _wc_cog_cost | 1,simple,W-1,Scarf,1,10,30,11",
                        "Scarf W-1 10 11.00 30.00 0 Acme"),
                Arguments.of(
                        "ID,Type,SKU,Name,Stock,Regular price | 1,simple,W-1,Scarf,10,30 | 2,grouped,W-2,Set,,",
                        "Scarf W-1 10 30.00 30.00 0 Acme, Set W-2 0 1.00 null 0 Acme"),
                Arguments.of(
                        "ordernumber;name;supplier;price_EK;instock;suppliernumber | A1;Spoon;Woodco;4.90;8;WS-1 | A2;Fork;Woodco;4.90;5;WF-2",
                        "Fork A2 5 4.90 4.90 0 Woodco, Spoon A1 8 4.90 4.90 0 Woodco"),
                Arguments.of(
                        "Item Name,SKU,Part Number,UPC,EAN,Purchase Price,Preferred Vendor,Stock On Hand | Desk,,D-1,,,9.00,Acme,3",
                        "Desk D-1 3 9.00 null 0 Acme"));
    }

    @ParameterizedTest
    @MethodSource("exports")
    void anExportIsInAfterOneRoundOfChoices(String lines, String expected) {
        sendWithRemedies(lines);
        assertThat(String.join(
                        ", ",
                        items("name", "sku", "quantity", "price", "sellingPrice", "minimumQuantity", "supplierName")))
                .isEqualTo(expected);
    }

    @Test
    void whatWasDecidedIsSaid() {
        assertThat(notices(sendWithRemedies(SQUARE)))
                .contains("variation [2,3]", "negative [3]", "zero.cost [4]", "lookalike []");
        assertThat(notices(sendWithRemedies(LOYVERSE))).contains("shops.added [2]", "nothing [3]");
        assertThat(send("items", ZOHO)
                        .fails(400, "import.column.twice")
                        .json()
                        .get("remedies")
                        .valueStream()
                        .map(JsonNode::asString))
                .containsExactlyInAnyOrder(
                        "map=Part Number:ignore",
                        "map=SKU:ignore",
                        "map=EAN:ignore",
                        "map=UPC:ignore",
                        "default=supplier:",
                        "default=price:",
                        "negativeStock=zero");
    }

    @Test
    void eachShopsColumnIsALocation() {
        String options = "items?default=supplier:Acme&createLocations=true";
        assertThat(counts(send(options, LOYVERSE).has("/locationsCreated", 2))).isEqualTo("1 1 0 0 0");
        assertThat(stock()).containsExactly("C-2 Main stock null 10", "Cola North null 24", "Cola Old Town null 8");
        refused("items?counts=true", LOYVERSE.replace("8.000", "-1"), "negativeStock=zero")
                .blames("rows[2].quantity")
                .says("Old Town: ");
        refused("counts", "sku,In stock [North],In stock [Old Town] | 10001,1,x3 | C-2,1,1", "skipFaulty=true")
                .says("Old Town: ");
        assertThat(notices(send("items", LOYVERSE.replace("8.000", "x3")))).contains("maybe.stock []");

        assertThat(
                        counts(
                                send(
                                        "counts",
                                        "Handle,Title,Option1 Value,SKU,HS Code,COO,North,Old Town,Main stock | cola,Cola,Default Title,10001,,,20,9,not stocked")))
                .startsWith("1 ");
        send("counts", "sku,In stock [North] | 10001,19").has("/changes/0/examples/0/to", 28);
        send("counts?map=North:counted&map=Main%20stock:counted", "sku,North,Main stock | 10001,18,1")
                .is(200);
        assertThat(stock()).contains("Cola North null 18", "Cola Old Town null 9", "Cola Main stock null 1");
        refused(
                "items?default=supplier:Acme",
                "name,cost,Stock East,Stock West | Gum,0,1,2",
                "createLocations=true",
                "default=price:");
        admin.checkLedger();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', textBlock = """
   Bestand Filiale Nord   ¦ 3 2.00 ¦ lookalike
   Berlin stock           ¦ 3 2.00 ¦ lookalike
   Warehouse 2 Qty        ¦ 3 2.00 ¦ lookalike
   Bestand am 31.12.2025  ¦ 3 2.00 ¦ lookalike
   Avg. Landed Cost       ¦ 0 3.00 ¦ lookalike
   Cost [Kiosk]           ¦ 0 3.00 ¦ lookalike
   Stock (cases)          ¦ 0 2.00 ¦ maybe.stock
   Carton qty             ¦ 0 2.00 ¦ maybe.stock
   Stock March            ¦ 0 2.00 ¦ maybe.stock
   Total cost             ¦ 0 2.00 ¦ maybe.cost
   Cost (ct)              ¦ 0 2.00 ¦ maybe.cost
   Cost per 100           ¦ 0 2.00 ¦ maybe.cost
   Stock value            ¦ 0 2.00 ¦
   Shipping cost          ¦ 0 2.00 ¦
   """)
    void aColumnThatResemblesStockOrCostIsReadOrNamed(String title, String item, String notice) {
        Reply result = send("items", "name,supplier,Price," + title + " | Awl,Acme,2,3");
        assertThat(notices(result))
                .containsExactlyElementsOf(
                        Stream.ofNullable(notice).map(code -> code + " []").toList());
        assertThat(items("quantity", "price")).containsExactly(item);
    }

    @Test
    void aDefaultNeverTakesThePlaceOfWhatARowHas() {
        send("items?default=unit:kg", "sku,name,supplier,cost,qty | R,Rope,Acme,1,5 m")
                .is(200);
        send("movements?default=change:9&default=sku:C-2", "item name,in,reason | Rope,2,purchase")
                .is(200);
        send("offers?default=unitCost:9&default=currency:USD", "sku,supplier,pack price,pack size | R,Acme,£10,5")
                .is(200);
        assertThat(items("unit", "quantity")).containsExactly("m 7");
        assertThat(admin.get("/api/offers").rows("unitCost", "currency")).containsExactly("2.00 GBP");
    }

    @Test
    void anUnreadableCellIsOneFault() {
        refused("movements?as=sales", "sku,qty | C-2,few").blames("rows[2].change");
        refused("movements", "sku,in,out,reason | C-2,few,,purchase").blames("rows[2].quantityIn");
        refused("items", "name,supplier name,cost | Awl,#N/A,2").blames("rows[2].supplierName");
    }

    @Test
    void theAnswerSaysWhatChangesInStoredRecords() {
        Reply result = send("items?dryRun=true&counts=true", "sku,category,price,qty | C-2,Tools,19.90,7");
        assertThat(result.json()
                        .get("changes")
                        .valueStream()
                        .map(change -> Reply.values(
                                change,
                                "field",
                                "rowCount",
                                "examples/0/row",
                                "examples/0/name",
                                "examples/0/from",
                                "examples/0/to")))
                .containsExactly("price 1 2 C-2 8.00 19.90", "category 1 2 C-2 null Tools", "quantity 1 2 C-2 10 7");
        send("suppliers", "name,phone | Acme,1 | Birch,2")
                .has("/changes/0/field", "phone")
                .has("/changes/0/rowCount", 1);
        send("offers", "sku,supplier,cost | C-2,Acme,7").has("/changes", "[]");
        send("offers", "sku,supplier,cost | C-2,Acme,6").has("/changes/0/field", "unitCost");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', textBlock = """
   orderID,productID,unitPrice,quantity | 1,C-2,3,2     ¦ movements ["items","counts"]
   SKU,Product,Quantity,Price | C-2,Clamp,3,19.90       ¦ movements ["items","counts"]
   SKU,Product,Quantity,Price | N-1,New,3,19.90         ¦ items []
            SKU,Product,Quantity,Price | C-2,Clamp,3,8.00        ¦ items []
   SKU,Product,In stock,Price | C-2,Clamp,3,19.90       ¦ items []
   SKU,Quantity | C-2,3                                 ¦ counts ["movements"]
            Item Name,SKU,Category,Items Sold | Awl,A,Tools,3    ¦ items ["movements"]
   Date,SKU,Quantity | 2026-02-01,C-2,3                 ¦ movements []
   """)
    void aKindThatTheColumnsLeaveOpenHasAlternatives(String lines, String guess) {
        assertThat(send("kind", lines).values("kind", "alternatives")).isEqualTo(guess);
    }
}
