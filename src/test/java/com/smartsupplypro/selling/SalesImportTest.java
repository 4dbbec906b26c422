package com.smartsupplypro.selling;

import static org.assertj.core.api.Assertions.assertThat;

import com.smartsupplypro.support.Reply;
import java.util.Objects;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SalesImportTest extends SellingTest {
    @BeforeEach
    void buyLamps() {
        bought("Lamp", 10);
        buy("Lamp", 100, 10, on(1));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', textBlock = """
    as=sales     ¦ sku,quantity,UnitPrice,Customer | Lamp,2,15.5,Ada          ¦ 15.50 Ada 31.00  ¦ sale.price
    as=sales     ¦ Artikelnummer;Menge;VK netto;Kunde | Lamp;2;15,50 €;Ada    ¦ 15.50 Ada 31.00  ¦ sale.price
    as=sales     ¦ sku,quantity,salePrice | Lamp,-2,15                        ¦ 15.00 null -30.00 ¦
    as=sales     ¦ sku,quantity,cost,price | Lamp,2,10,15                     ¦ 15.00 null 30.00 ¦ sale.price
    as=sales     ¦ sku,quantity,cost | Lamp,2,10                              ¦ null null null   ¦
    as=sales     ¦ sku,quantity,price,Net Sales | Lamp,3,15,40                ¦ 13.333333 null 40.00 ¦ sale.total
    as=sales     ¦ sku,quantity,price,price per | Lamp,2,1500,100             ¦ 15.00 null 30.00 ¦ sale.price
    as=sales     ¦ sku,quantity,price | Lamp,2,$15                            ¦ null null null   ¦ unfit
    as=sales     ¦ sku,quantity,price,currency | Lamp,2,15,USD                ¦ null null null   ¦ unfit sale.currency
    as=purchases ¦ sku,quantity,cost,price,customer | Lamp,2,10,15,Ada        ¦ null null null   ¦
    lang=en      ¦ sku,change,reason,salePrice,customer | Lamp,-2,SOLD,15,Ada ¦ 15.00 Ada 30.00  ¦
    lang=en      ¦ sku,change,reason,salePrice | Lamp,-2,LOST,15              ¦ null null null   ¦ sale.alone
    """)
    void aFileGivesItsSalesTheirPriceAndCustomerOrSaysWhyNot(String option, String file, String sale, String notices) {
        Reply result = admin.upload("movements?" + option, file.replace(" | ", "\n") + "\n")
                .is(200);

        assertThat(history("Lamp", "salePrice", "customer", "revenue")).last().isEqualTo(sale);
        assertThat(String.join(" ", each(result, "notices", "code")).replace("import.notice.", ""))
                .isEqualTo(Objects.toString(notices, ""));
    }

    @Test
    void aFileThatWasImportedWithoutItsPricesIsStillKnown() {
        String file = "date,sku,quantity,price,customer\n2026-01-05,Lamp,2,15,Ada\n";
        admin.upload("movements?as=sales&map=price:ignore&map=customer:ignore", file)
                .is(200);

        admin.upload("movements?as=sales", file + "\n").fails(409, "import.file.repeated");
    }

    @Test
    void anExportGivesTheSameRevenueWhenItIsImported() {
        kit("Pair", "2 Lamp");
        sell("Pair", 3, price("33.33"), to("Ada")).is(201);
        byte[] file = admin.get("/api/exports/movements?reason=SOLD").bytes();

        admin.upload("movements", file).is(200);
        assertThat(history("Lamp", "customer", "revenue")).endsWith("Ada 99.99", "Ada 99.99");
    }
}
