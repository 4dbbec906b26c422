package com.smartsupplypro.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.smartsupplypro.ledger.BooksTest;
import com.smartsupplypro.support.Api;
import java.util.List;
import org.junit.jupiter.api.Test;

class WarningStageTest extends BooksTest {
    private static final String PATH = "/api/stock-movements";

    private String doubtful() {
        return "{'movements':[" + movement(1, "PURCHASE", "'occurredAt':'2019-03-01'") + ","
                + movement(2, "PURCHASE", "'unitCost':300") + "]}";
    }

    @Test
    void allWarningsComeAtOnceAndNothingIsStored() {
        String before = storedRows();
        for (String query : List.of("?warn=true", "?warn=true&dryRun=true")) {
            admin.post(PATH + query, doubtful())
                    .warns("date.unusual movements[0].occurredAt", "cost.unusual movements[1].unitCost")
                    .has("/remedies", "[\"accept=warning.date.unusual\",\"accept=warning.cost.unusual\"]");
        }
        assertThat(storedRows()).isEqualTo(before);
    }

    @Test
    void acceptLetsOneKindPass() {
        admin.post(PATH + "?warn=true&accept=warning.date.unusual&accept=warning.of.tomorrow", doubtful())
                .warns("cost.unusual movements[1].unitCost");
        admin.post(PATH + "?warn=true&accept=warning.date.unusual&accept=cost.unusual", doubtful())
                .is(201);
    }

    @Test
    void withoutWarnNothingChanges() {
        admin.post(PATH + "?warn=false", doubtful()).is(201);
        admin.post(PATH + "?warn=maybe", doubtful()).fails(400, "error.invalid.parameter");
    }

    @Test
    void errorsComeFirst() {
        admin.post(
                        PATH + "?warn=true",
                        "{'movements':[" + movement(1, "PURCHASE", "'unitCost':300") + "," + movement(-5, "SOLD")
                                + "]}")
                .fails(409, "stock.insufficient");
    }

    @Test
    void theyAreTranslatedAndInTheProblemForm() {
        admin.with("Accept", "application/problem+json")
                .post(PATH + "?warn=true&lang=de", doubtful())
                .is(409)
                .has(
                        "/warnings/1/message",
                        "„Bolt“ würde 300,00 EUR je Einheit kosten, üblich sind 3,00 EUR je Einheit. Für 2 ergibt das 600,00 EUR.");
    }

    @Test
    void aWarningUsesNoKeyUpAndNeitherParameterMakesAnotherRequest() {
        Api keyed = admin.with("Idempotency-Key", "k");
        keyed.post(PATH + "?warn=true", doubtful()).fails(409, "error.warning");
        String first = keyed.post(PATH + "?warn=true&accept=date.unusual,cost.unusual", doubtful())
                .is(201)
                .body();
        assertThat(keyed.post(PATH + "?warn=true", doubtful()).is(201).body()).isEqualTo(first);
        assertThat(keyed.post(PATH, doubtful()).is(201).body()).isEqualTo(first);
    }

    @Test
    void anImportGivesEachWarningOnceWithItsRows() {
        create("Nut", "'price':2").is(201);
        create("Pin", "'price':2").is(201);
        String file =
                "sku,name,supplier,price\nBolt,Bolt,Acme,4.5\nNut,Nut,Acme,3.1\nPin,Pin,Acme,0.9\nP2,Pin!,ACME Ltd,1\n";
        admin.upload("items?warn=true&createSuppliers=true&accept=name.similar", file)
                .warns("import.prices rows[3].price")
                .has("/warnings/0/rows", "[3,4]")
                .says("Row 3: ", "from 2.00 to 3.10", "Row 4: ", "from 2.00 to 0.90");
        admin.upload("items?warn=true&createSuppliers=true&accept=import.prices", file)
                .warns("name.similar rows[5].supplier");
        admin.upload("items?warn=true", "sku,name,supplier,price\nP2,Pin!,Acme,1\n")
                .warns("name.similar rows[2].name");
        admin.upload("suppliers?warn=true", "name\nOther\nAcme Inc.\n").warns("name.similar rows[3].name");
        admin.upload("items?warn=true", "sku,price\nBolt,4.5\n").is(200);
    }

    @Test
    void aSkippedRowRaisesNothing() {
        admin.upload("suppliers?warn=true&skipFaulty=true", "name,email\nOther,\nAcme Inc.,nobody\n")
                .is(200)
                .has("/skipped", 1);
    }

    @Test
    void aHistoryIsNotDoubtedForItsDatesOrQuantitiesButForItsCosts() {
        admin.upload("movements?warn=true", "sku,change,reason,date\n" + "Bolt,1,PURCHASE,2019-03-01\n".repeat(12))
                .is(200);
        admin.upload("movements?warn=true", "sku,change,reason,date\nBolt,900,PURCHASE,2019-03-02\n")
                .is(200);
        admin.upload("movements?warn=true", "sku,change,reason,unitCost\nBolt,1,PURCHASE,3\nBolt,1,PURCHASE,300\n")
                .warns("cost.unusual rows[3].unitCost");
    }
}
