package com.smartsupplypro.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.storage.SetupStep;
import com.smartsupplypro.support.IntegrationTest;
import com.smartsupplypro.support.Reply;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.Qualifier;

class BarcodeTest extends IntegrationTest {
    @Autowired
    @Qualifier("rekeying")
    private SetupStep rekeying;

    private String supplier;

    @BeforeEach
    void addSupplier() {
        supplier = admin.supplier("Acme");
    }

    @ParameterizedTest
    @CsvSource({
        "036000291452, 0036000291452",
        "036000291452, 00036000291452",
        "96385074, 000096385074",
        "04252614, 042100005264",
        "01234531, 0012300000451",
        "01234543, 012340000053",
        "01234565, 012345000065"
    })
    void twoSpellingsAreOneBarcode(String stored, String other) {
        create("First", stored).is(201).has("/barcode", stored);

        create("Second", other).is(409).blames("barcode");
        assertThat(found("code=" + other)).containsExactly("First");
        assertThat(found("name=" + other)).containsExactly("First");
        assertThat(found("code=" + other.replaceFirst("^0+", ""))).containsExactly("First");
    }

    @Test
    void eightDigitsAreLookedUpAsUpcEAndAsGtin8() {
        create("UPC-E", "01234565").is(201);
        create("GTIN-8", "0000001234565").is(201);

        assertThat(found("code=01234565")).containsExactly("GTIN-8", "UPC-E");
        assertThat(found("code=012345000065")).containsExactly("UPC-E");
        create("Neither", "04252615").is(400).blames("barcode");
    }

    @Test
    void twinsFromAnOlderStoreAreEachFoundByTheirOwnSpellingAndCanBeEdited() {
        List<String> twins = List.of("0036000291452", "036000291452");
        for (String barcode : twins) {
            jdbc.sql("update item set barcode = ?, barcode_key = ? where id = ?")
                    .params(
                            barcode,
                            barcode,
                            Ids.ITEM.parse(
                                    create("Twin " + twins.indexOf(barcode), "").id()))
                    .update();
        }
        jdbc.sql("delete from store_setting where name = 'KEY_RULES'").update();

        rekeying.run();

        for (String barcode : twins) {
            Reply twin = admin.get("/api/inventory/search?code=" + barcode);
            assertThat(twin.rows("barcode")).containsExactly(barcode);
            admin.patch("/api/inventory/" + twin.text("/content/0/id") + "/price?price=2")
                    .is(200);
        }
        create("Third", "00036000291452").is(409);
    }

    private Reply create(String name, String barcode) {
        return admin.post(
                "/api/inventory", Map.of("name", name, "supplierId", supplier, "price", 1, "barcode", barcode));
    }

    private List<String> found(String query) {
        return admin.get("/api/inventory/search?" + query).rows("name");
    }
}
