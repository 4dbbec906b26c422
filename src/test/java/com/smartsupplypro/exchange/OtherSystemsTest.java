package com.smartsupplypro.exchange;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The files have the headers that these systems write, and rows that are made up. */
@Tag("once")
class OtherSystemsTest extends ListsTest {

    @ParameterizedTest
    @CsvSource(delimiter = '¦', textBlock = """
            shopify-products-old    ¦ createSuppliers=true&sameNames=appendSku ¦ APR-L 7 71.75 26.00, APR-S 12 114.00 24.00, null 30 63.00 8.00
            shopify-products-new    ¦ createSuppliers=true&sameNames=appendSku ¦ APR-L 7 71.75 26.00, APR-S 12 114.00 24.00, PAT-PDF 0 0.00 5.00
            woocommerce-products    ¦ default=supplier:Acme ¦ APR-L 0 0.00 26.00, APR-S 12 114.00 24.00
            woocommerce-products-de ¦ default=supplier:Acme ¦ BEC-1 30 255.00 8.50, SCH-S 12 298.80 24.90
            shopware5-articles      ¦ createSuppliers=true&sameNames=appendSku ¦ SW30002 40 124.00 6.95, SW30001 12 114.00 24.90, SW30001.1 7 71.75 26.90
            shopware6-products      ¦ default=supplier:Acme ¦ SW20002 30 60.00 8.50, SW20001.1 12 120.00 24.90
            odoo-products           ¦ default=supplier:Acme ¦ null 120 138.00 4.20, HNG-2 0 0.00 3.00, SHF-80 14 259.00 45.00
            odoo-products-technical ¦ default=supplier:Acme ¦ HNG-2 0 0.00 3.00, null 0 0.00 4.20, SHF-80 0 0.00 45.00
            erpnext-stock-balance   ¦ default=supplier:Acme ¦ SHF-80 17 314.50 null, ROP-6 42.5 17.00 null
            inventree-stock         ¦ createSuppliers=true  ¦ null 950 2.20 null, null 42.5 5.10 null
            partdb-import           ¦ createSuppliers=true  ¦ LED-001 60 1.80 null, WIR-001 25 3.00 null, RES-001 950 1.90 null
            openboxes-products      ¦ default=supplier:Acme ¦ CB303 0 0.00 null, GZ101 0 0.00 null, SL202 0 0.00 null
            digikey-order           ¦ createSuppliers=true  ¦ EXJ-14 2 2.70 null, EXU-358 5 2.10 null, EXR0603-4K7 1000 4.00 null
            digikey-order-caps      ¦ default=supplier:Acme ¦ 999-J14-ND 2 2.70 null, 999-358-1-ND 5 2.10 null, 999-4K7CT-ND 1000 4.00 null
            lcsc-order              ¦ createSuppliers=true  ¦ EXL-22U 5 1.55 null, EXH-2P 20 1.70 null, EXR0603-4K7 1000 1.10 null
            mouser-order            ¦ createSuppliers=true  ¦ EXU-358 5 2.10 null, EXJ-14 2 2.70 null, EXR0603-4K7 1000 4.00 null
            """)
    void aListOfProductsGivesItems(String name, String choice, String items) throws IOException {
        byte[] file = resource(name + ".csv");
        admin.upload("items?" + choice, file).is(200);

        assertThat(String.join(", ", items("sku", "quantity", "stockValue", "sellingPrice")))
                .isEqualTo(items);
        admin.upload("items?" + choice, file).has("/created", 0).has("/updated", 0);
        admin.upload("kind", file).has("/kind", "items");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', textBlock = """
            shopify-inventory-bins      ¦ counts                      ¦ APR-L, APR-S, Tin Cup      ¦ 7, 12, 30
            woocommerce-analytics-stock ¦ counts                      ¦ APR-L, APR-S               ¦ 0, 12
            shopware5-instock           ¦ counts                      ¦ SW30001, SW30001.1, SW30002 ¦ 12, 7, 0
            odoo-count-de               ¦ counts                      ¦ Holzöl, Lenkrolle, Regalbrett ¦ 0, 120, 14
            erpnext-reconciliation      ¦ counts                      ¦ ROP-6, SHF-80              ¦ 40, 13
            openboxes-inventory         ¦ counts                      ¦ CB303, GZ101               ¦ 0, 650
            shopify-orders              ¦ movements?as=sales          ¦ APR-S, CUP-1               ¦ 47, 47
            erpnext-stock-ledger        ¦ movements?skipFaulty=true   ¦ SHF-80                     ¦ 54
            """)
    void aListOfStockOrOrdersChangesQuantities(String name, String request, String skus, String quantities)
            throws IOException {
        for (String sku : skus.split(", ", -1)) {
            admin.item(sku, acme, "1", 0);
            admin.book("{'sku':'%s','change':50,'reason':'PURCHASE','occurredAt':'2025-01-01'}".formatted(sku))
                    .is(201);
        }
        admin.upload(request, resource(name + ".csv")).is(200);

        assertThat(String.join(", ", items("quantity"))).isEqualTo(quantities);
        admin.upload("kind", resource(name + ".csv")).has("/kind", request.replaceAll("\\?.*", ""));
    }

    @Test
    void listsOfSourcesGiveSuppliersAndOffers() throws IOException {
        Stream.of("GZ101", "CB303", "R2001").forEach(sku -> admin.item(sku, acme, "1", 0));
        admin.upload("suppliers", resource("inventree-companies.csv")).has("/created", 3);
        admin.upload("offers?createSuppliers=true", resource("openboxes-sources.csv"))
                .is(200);
        admin.upload("offers?createSuppliers=true&skipFaulty=true", resource("odoo-supplierinfo-de.csv"))
                .has("/skipped", 1);

        assertThat(admin.get("/api/offers").rows("sku", "supplierSku", "unitCost", "packSize"))
                .containsExactly(
                        "CB303 1020 2.00 1", "GZ101 G-10 0.08 200", "GZ101 7781 0.09 50", "R2001 LR-75 1.30 null");
    }
}
