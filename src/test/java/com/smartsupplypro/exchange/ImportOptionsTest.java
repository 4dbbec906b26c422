package com.smartsupplypro.exchange;

import static org.assertj.core.api.Assertions.assertThat;

import com.smartsupplypro.support.Reply;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ImportOptionsTest extends ListsTest {
    private static final String VARIANTS =
            "sku,name,vendor,qty,cost | S,Shirt,Loom,3,20 | M,Shirt,loom,5,20 | H,Hat,Acme,1,4";

    @Test
    void variantsAndTheirSupplierGetInWithTheOptionsThatTheRefusalNames() {
        refused("items", VARIANTS, "createSuppliers=true", "sameNames=appendSku", "skipFaulty=true");
        String options = "items?createSuppliers=true&sameNames=appendSku";

        assertThat(send(options, VARIANTS).values("suppliersCreated", "quantityChange", "valueChange"))
                .isEqualTo("1 9 164.00");
        assertThat(counts(send(options, VARIANTS).has("/suppliersCreated", 0))).isEqualTo("3 0 0 3 0");
        assertThat(counts(send(options, "sku,name | S,Shirt"))).isEqualTo("1 0 0 1 0");
        refused("items", "sku,name,vendor,cost | H2,Hat,Acme,4", "sameNames=appendSku");
        send(options, "sku,name,vendor,cost | H2,Hat,Acme,4").is(200);
        assertThat(items("name", "supplierName"))
                .containsExactly("Hat Acme", "Hat (H2) Acme", "Shirt (M) Loom", "Shirt (S) Loom");
    }

    @Test
    void aDefaultFillsGapsAndReplacesNoKnownSupplierOrCost() {
        admin.supplier("Birch");
        String file = "sku;name;category | C-2;C-2; | A;Awl;Tools";
        refused("items", file, "default=supplier:", "default=price:", "skipFaulty=true");
        send("items?default=supplier:Birch&default=price:1.250&default=category:New:%20misc", file)
                .is(200);

        assertThat(admin.get("/api/inventory").rows("name", "supplierName", "price", "category"))
                .containsExactly("Awl Birch 1.25 Tools", "C-2 Acme 8.00 New: misc");
        Stream.of("colour:red", "price:cheap", "price", "price:")
                .forEach(wrong -> refused("items?default=" + wrong, file).blames("default"));
    }

    @Test
    void skippedRowsLeaveNoTrace() {
        String file =
                "sku,name,supplier,price,qty,barcode | A,Awl,Birch,1,2, | B,Bit,Cedar,0,1, | D,c-2,Dogwood,1,1, | E,Eye,Acme,1,x, | F,File,Acme,1,1,";
        Reply result = admin.with("Idempotency-Key", "k")
                .upload("items?skipFaulty=true&createSuppliers=true", file.replace(" | ", "\n"));

        assertThat(counts(result.has("/suppliersCreated", 1))).isEqualTo("5 2 0 0 3");
        assertThat(result.json().get("faults").propertyNames())
                .containsExactly("rows[3].price", "rows[4].name", "rows[5].quantity");
        assertThat(items("name")).containsExactly("Awl", "File");
        assertThat(admin.get("/api/suppliers").rows("name")).containsExactly("Acme", "Birch");
        admin.checkLedger();
    }

    @Test
    void faultyRowsComeBackWithTheirMessagesAndStayFaulty() {
        String before = storedRows();
        Reply rows = send(
                        "items/faults?lang=de",
                        "sku;name;supplier;price | A;Awl;Acme;1 | B;#NV;Acme;1,50 | D;=1+1;Acme;-2")
                .is(200);

        assertThat(storedRows()).isEqualTo(before);
        assertThat(rows.body().lines()).hasSize(3).satisfies(lines -> {
            assertThat(lines.get(1))
                    .startsWith("3;")
                    .contains("statt eines Werts")
                    .endsWith(";B;\"#NV\";Acme;1,50");
            assertThat(lines.get(2)).isEqualTo("4;price: Preis muss größer als 0 sein;D;'=1+1;Acme;-2");
        });
        admin.upload("items", rows.bytes()).blames("rows[2].name", "rows[3].price");
        admin.upload("items", rows.body().replace("#NV", "Bit").replace("-2", "2"))
                .has("/created", 2);
    }

    @Test
    void aSalesReportBooksSalesAndReturnsAtCost() {
        String file =
                "Order date,SKU,Qty,Unit price | 2026-02-03,C-2,6,$25.00 | 2026-02-04,POST,one,4 | 2026-02-05,C-2,-2,$25.00 | 2026-02-06,C-2,0,";
        refused("movements", file, "as=sales", "as=purchases", "as=demand", "skipFaulty=true");
        refused("movements?as=sales", file, "skipFaulty=true");
        refused("movements?as=sales&skipFaulty=true", file.replace(",6,", ",60,"), "as=demand")
                .blames("rows[2].change");

        Reply result = send("movements?as=sales&skipFaulty=true", file).has("/valueChange", "-32.00");
        assertThat(counts(result)).isEqualTo("3 2 0 0 1");
        assertThat(result.json().get("faults").propertyNames()).containsExactly("rows[3].sku");
        send("movements?as=purchases", "SKU,Qty,Price,Price unit | C-2,4,1100,100 | C-2,-1,1100,100")
                .is(200);
        assertThat(entries("reason", "change", "value"))
                .containsExactly(
                        "SOLD -6 -48.00",
                        "RETURNED_BY_CUSTOMER 2 16.00",
                        "PURCHASE 4 44.00",
                        "RETURNED_TO_SUPPLIER -1 -9.20");
    }

    @Test
    void aDatedMovementIsKnownInAnyOrderAndCompanyAndEqualOnesAreCounted() {
        String head = "date,sku,change,reason,note";
        String sale = " | 2026-02-03,C-2,-1,SOLD,";
        String timed = " | 2026-02-02 10:00,C-2,-2,SOLD,";
        send("movements", head + timed + sale + sale).is(200);

        String longer =
                head + sale + sale + "again" + sale + timed.replace(" 10:00", "T11:00+01:00") + " | ,C-2,-1,LOST,";
        assertThat(refused("movements", longer, "onlyNew=true", "force=true")
                        .fails(409, "import.file.repeated")
                        .text("/message"))
                .startsWith("3 of these 5");
        assertThat(counts(send("movements?onlyNew=true", longer))).isEqualTo("5 2 0 3 0");
        assertThat(counts(send("movements?onlyNew=true", longer))).isEqualTo("5 0 0 5 0");
        send("movements?onlyNew=true&force=true", longer).blames("onlyNew");
        admin.get("/api/inventory/" + clamp).has("/quantity", 4);
    }

    @Test
    void aFileWithoutDatesIsStillKnownOnceItsSkippedItemsExist() {
        String file = "sku,change,reason | C-2,-1,SOLD | N,5,PURCHASE";
        send("movements?skipFaulty=true", file).has("/skipped", 1);
        admin.item("N", acme, "1", 0);

        send("movements", file).is(409);
    }

    @Test
    void offersComeWithCurrenciesAndBreaks() {
        String file =
                "SKU,Vendor,Vendor SKU,Price,Min order qty,Lead time | C-2,Acme,A7,8.00,10,5 days | C-2,Birch,B/1,USD 6.90,500,21 | C-2,Birch,B/1,USD 7.40,100,21";
        refused("offers", file, "createSuppliers=true", "skipFaulty=true");
        assertThat(counts(send("offers?createSuppliers=true", file))).isEqualTo("3 2 0 0 0");
        assertThat(counts(send("offers", file))).isEqualTo("3 0 0 2 0");
        assertThat(counts(send("offers", "sku,supplier,preferred | C-2,Birch,yes")))
                .isEqualTo("1 0 1 0 0");

        assertThat(admin.get("/api/offers")
                        .rows(
                                "supplierName",
                                "supplierSku",
                                "unitCost",
                                "currency",
                                "minimumOrder",
                                "leadTimeDays",
                                "breaks",
                                "preferred"))
                .containsExactly(
                        "Acme A7 8.00 EUR 10 5 [] false",
                        "Birch B/1 7.40 USD 100 21 [{\"from\":500,\"unitCost\":6.90}] true");
        refused("offers", "sku,supplier,price | C-2,Acme,$7", "default=currency:")
                .blames("rows[2].unitCost");
        refused("offers", "sku,supplier,price,currency | C-2,Acme,£7,USD | X,Acme,1,")
                .blames("rows[2].unitCost", "rows[3].sku");
        refused("offers", "sku,supplier,price | C-2,Acme,7 | C-2,acme,6").blames("rows[3].sku");
    }
}
