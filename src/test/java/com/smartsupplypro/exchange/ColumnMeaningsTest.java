package com.smartsupplypro.exchange;

import static org.assertj.core.api.Assertions.assertThat;

import com.smartsupplypro.support.Reply;
import java.nio.charset.Charset;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the columns of real lists mean. */
@Tag("once")
class ColumnMeaningsTest extends ListsTest {

    @ParameterizedTest
    @CsvSource(delimiter = '¦', textBlock = """
            Price;Cost per item;Qty                 ¦ 19.90;6.50;4        ¦ 6.50 1 19.90 4 null 26.00   ¦
            Verkaufspreis;EK;Bestand                ¦ 19,90;6,50;4        ¦ 6.50 1 19.90 4 null 26.00   ¦
            Preis;Einkaufspreis;Menge               ¦ 19,90;6,50;4        ¦ 6.50 1 19.90 4 null 26.00   ¦
            Unit price;Cost;Qty                     ¦ 6.50;26.00;4        ¦ 6.50 1 null 4 null 26.00    ¦ line.total
            Regular price;Stock                     ¦ 19.90;4             ¦ 19.90 1 19.90 4 null 79.60  ¦ selling.price
            Price;Cost;Stock                        ¦ 19.90;;4            ¦ 19.90 1 19.90 4 null 79.60  ¦ selling.price
            Price;In stock?;Stock                   ¦ 2;1;25              ¦ 2.00 1 null 25 null 50.00   ¦ yes.no
            Price;In stock;Qty                      ¦ 2;1;25              ¦ 2.00 1 null 25 null 50.00   ¦ yes.no
            Price;In stock?                         ¦ 2;1                 ¦ 2.00 1 null 0 null 0.00     ¦ yes.no
            Preis;Auf Lager                         ¦ 2;ja                ¦ 2.00 1 null 0 null 0.00     ¦ yes.no
            Price;In stock                          ¦ 2;1                 ¦ 2.00 1 null 1 null 2.00     ¦
            Price;In stock?                         ¦ 2;12                ¦ 2.00 1 null 12 null 24.00   ¦
            Price;Qty                               ¦ 0.00456;2000        ¦ 4.56 1000 null 2000 null 9.12 ¦ price.per
            Price;Qty                               ¦ 0.0250;40           ¦ 0.25 10 null 40 null 1.00   ¦ price.per
            Price;Qty                               ¦ 0.000001;990000     ¦ 0.01 10000 null 990000 null 0.99 ¦ price.per
            Price;Qty                               ¦ 1.1000000000000001;2.9999999999999996 ¦ 1.10 1 null 3 null 3.30 ¦
            Preis;PE;Bestand                        ¦ 4,20;100;500        ¦ 4.20 100 null 500 null 21.00 ¦
            Price;Price unit;Qty                    ¦ 0.425;100;2000      ¦ 4.25 1000 null 2000 null 8.50 ¦ price.per
            Preis;Bestand                           ¦ 2,00;2,25 kg        ¦ 2.00 1 null 2.25 kg 4.50    ¦ decimals
            Preis;Bestand (kg)                      ¦ 2,00;3              ¦ 2.00 1 null 3 kg 6.00       ¦
            Price;Qty                               ¦ 2;１２ pcs.          ¦ 2.00 1 null 12 null 24.00   ¦
            """)
    void aNewItemGetsWhatItsColumnsMean(String titles, String cells, String item, String notice) {
        Reply result = send("items", "sku;name;supplier;" + titles + " | A;Awl;Acme;" + cells)
                .is(200);

        assertThat(items("price", "pricePer", "sellingPrice", "quantity", "unit", "stockValue"))
                .containsExactly(item);
        assertThat(notices(result).stream().map(found -> found.replaceAll(" .*", "")))
                .containsExactlyElementsOf(Stream.ofNullable(notice).toList());
        assertThat(counts(send("items", "sku;name;supplier;" + titles + " | A;Awl;Acme;" + cells)))
                .isEqualTo("1 0 0 1 0");
    }

    @ParameterizedTest
    @CsvSource({
        "discontinued,1,false",
        "discontinued,0,true",
        "Disabled,x,false",
        "aktiv,nein,false",
        "Status,archived,false",
        "Status,draft,true",
        "Status,OK,true"
    })
    void aFlagSaysWhetherAnItemIsActive(String title, String cell, boolean active) {
        send("items", "name,supplier,price," + title + " | Awl,Acme,2," + cell).is(200);
        assertThat(items("active")).containsExactly(String.valueOf(active));
    }

    @Test
    void aCostIsForOneUnitAndASellingPriceNeverReplacesIt() {
        send("items", "sku,price,pricePer | C-2,3.80,100").is(200);
        assertThat(counts(send("items", "sku,price | C-2,0.038"))).isEqualTo("1 0 0 1 0");
        send("items", "sku,price | C-2,0.05").is(200);
        send("items", "sku,retail price | C-2,0.20").is(200);
        assertThat(admin.get("/api/inventory/" + clamp).values("price", "pricePer", "sellingPrice"))
                .isEqualTo("0.05 1 0.20");
        refused("items", "sku,price | C-2,0.0000001").blames("rows[2].price");
    }

    @Test
    void anotherUnitThanTheItemsIsRefused() {
        send("items", "sku;name;supplier;price;qty | R;Rope;Acme;1;7,5 m").is(200);
        send("movements", "sku;qty;reason | R;2,5 Meter;sale | C-2;1 Stk;sale").is(200);

        refused("items?counts=true", "sku,qty | R,40 cm").blames("rows[2].quantity");
        refused("items", "sku,qty,unit | R,40,cm").blames("rows[2].unit");
        refused("movements", "sku,qty,reason | C-2,2 kg,sale").blames("rows[2].change");
        refused("counts", "sku,counted,unit | R,3,ft").blames("rows[2].unit");
        refused("items", "sku,qty | C-2,2 k | R,1O").blames("rows[2].quantity", "rows[3].quantity");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', textBlock = """
            Supplier,Spend | Fir,10.50 | Oak,4 | Total,14.50                         ¦ Fir, Oak        ¦ [4]
            Lieferant;Umsatz | Fir;1.200,00 | Oak;1,50 | Gesamtergebnis;1.201,50     ¦ Fir, Oak        ¦ [4]
            Supplier,Spend | Fir,1 | Fir Total,1 | Oak,2 | Oak Total,2 | Grand Total,3 ¦ Fir, Oak        ¦ [3,5,6]
            Supplier,Spend | Fir,10 | Oak,4 | ,14                                    ¦ Fir, Oak        ¦ [4]
            Supplier,Spend | Fir,10 | Oak,4 | Total,900                              ¦ Fir, Oak, Total ¦
            Supplier,City | Fir,Kiel | Total,Paris | Total Tools,Ulm                 ¦ Fir, Total, Total Tools ¦
            """)
    void aTotalsRowIsLeftOutAndASupplierOfThatNameIsNot(String file, String names, String lines) {
        assertThat(notices(send("suppliers", file)))
                .containsExactlyElementsOf(
                        Stream.ofNullable(lines).map(rows -> "totals " + rows).toList());
        assertThat(String.join(", ", admin.get("/api/suppliers").rows("name"))).isEqualTo("Acme, " + names);
    }

    @Test
    void unitsBelowTheHeaderAndTotalsBelowTheItemsAreNoItems() {
        String file = "name;price;qty | ;EUR;kg | Flour;2;3 | Salt;1;4 | Summe;;7";
        assertThat(notices(send("items?default=supplier:Acme", file))).containsExactly("below.header []", "totals [5]");
        assertThat(items("name", "unit")).containsExactly("Flour kg", "Salt kg");
        send("items", file.replace(";EUR;kg", "----;-;-")).has("/unchanged", 2);
        assertThat(refused("items", file.replace("EUR", "USD")).text("/message"))
                .contains("in USD");
    }

    @Test
    void aFirstRowOfDataIsNeverLost() {
        String file = "H-1;Hook;Acme;1,10;30 | H-2;Hasp;Acme;2,40;12";
        refused("items", file, "header=false");
        refused(
                "items?map=H-1:sku&map=Hook:name&map=Acme:supplier&map=1,10:price",
                file,
                "header=false",
                "header=true");

        send("items?header=false&map=1:sku&map=2:name&map=3:supplier&map=4:price&map=5:quantity", file)
                .has("/columns/4", "price");
        assertThat(items("sku", "stockValue")).containsExactly("H-2 28.80", "H-1 33.00");
        send("items?header=true&map=Teil:sku&map=2025:minimumQuantity", "Teil;2025 | H-1;4")
                .has("/updated", 1);
    }

    @Test
    void datesAreNeverDroppedFromMovements() {
        String file = "Wann,SKU,Qty,Type | 03.02.2026,C-2,-4,sale";
        refused("movements", file, "map=Wann:occurredAt", "map=Wann:ignore").blames("occurredAt");
        send("movements", file.replace("Wann", "Invoice date")).is(200);
        send("movements?map=Wann:ignore", file).is(200);

        assertThat(entries("timestamp"))
                .hasSize(2)
                .startsWith("2026-02-03T00:00:00.000Z")
                .last()
                .asString()
                .startsWith(calendar.today().toString());
    }

    @Test
    void theReasonGivesTheSignOnlyWhereNoQuantityHasOne() {
        refused("movements", "sku,qty,reason | C-2,-1,sale | C-2,2,sale").blames("rows[3].change");
        assertThat(notices(send("movements", "sku,qty,reason | C-2,5,receipt | C-2,2,sale | C-2,1,correction")))
                .containsExactly("sign [3]");
        send("movements", "SKU;Zugang;Abgang;Grund | C-2;3;;Korrektur | C-2;;4;Korrektur")
                .is(200);

        assertThat(entries("change")).containsExactly("5", "-2", "1", "3", "-4");
    }

    @ParameterizedTest
    @CsvSource({
        "windows-1250, Dřevo Přerov",
        "windows-1250, Wkręty Gdańsk",
        "windows-1250, Győri Műanyag",
        "windows-1250, Česká kovárna",
        "windows-1250, Petrović alati",
        "windows-1251, Стройматериалы",
        "x-MacRoman, Kölner Holz",
        "x-MacRoman, Café López",
        "GB18030, 东方 Trading",
        "windows-31j, 山田商事"
    })
    void anotherCodePageIsRefusedWithTheOneThatReadsIt(String encoding, String name) {
        byte[] file = ("name\n" + name + "\n").getBytes(Charset.forName(encoding));
        Reply refusal = admin.upload("suppliers", file)
                .fails(400, "import.file.encoding")
                .has("/remedies/0", "encoding=" + encoding);

        assertThat(refusal.text("/message")).contains(name);
        admin.upload("suppliers?" + refusal.text("/remedies/0"), file).is(200);
        assertThat(admin.get("/api/suppliers").rows("name")).contains(name);
    }

    @ParameterizedTest
    @CsvSource({
        "GB18030, 上海五金有限公司 浦东新区 北京电子科技 海淀区中关村",
        "windows-1252, Größe Müller „Süß“ Öl",
        "windows-1252, Smørrebrød Søren Ålborg Tromsø Ærø",
        "windows-1252, Crème brûlée œuf d’été Noël maïs",
        "windows-1252, Peña Núñez São João Conceição põe",
        "windows-1252, Caffè più Città così",
        "windows-1252, Rohr Ø12 3m² 5m³ 20°C ±5 µF ½” £5",
        "windows-1252, Škoda Miloš Hämäläinen Þór Guðrún"
    })
    void textThatIsClearlyWesternOrEastAsianIsRead(String encoding, String name) {
        for (String each : encoding.equals("GB18030") ? List.of(name) : List.of(name.split(" "))) {
            admin.upload("suppliers", ("name\n" + each).getBytes(Charset.forName(encoding)))
                    .is(200);
            assertThat(admin.get("/api/suppliers").rows("name")).contains(each);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', textBlock = """
            Name,Email,Phone                         ¦ suppliers ¦ suppliers
            Company,City                             ¦ suppliers ¦ suppliers
            Part number,Description,Qty,Unit price   ¦ items     ¦ items
            Name,Qty                                 ¦ counts    ¦ items
            SKU,Name,Vendor,Vendor SKU,Price,Qty,Category ¦ items ¦ items
            Date,SKU,Quantity,Unit price             ¦ movements ¦ items
            SKU,Vendor,Vendor SKU,Price,Lead time    ¦ offers    ¦ items
            SKU,Bin,Counted                          ¦ counts    ¦ items
            code,name,parent,path                    ¦ locations ¦ locations
            """)
    void theKindOfAListIsGuessed(String titles, String kind, String onAnEmptyStore) {
        send("kind", titles + " | 1,2").has("/kind", kind);
        emptyStore();
        send("kind", titles + " | 1,2").has("/kind", onAnEmptyStore);
    }
}
