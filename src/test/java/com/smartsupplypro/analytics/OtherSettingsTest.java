package com.smartsupplypro.analytics;

import static org.assertj.core.api.Assertions.assertThat;

import com.smartsupplypro.storage.SetupStep;
import java.time.ZoneId;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.test.context.TestPropertySource;
import org.springframework.transaction.support.TransactionTemplate;

/** The model test once more in another time zone and currency. */
@TestPropertySource(properties = {"ssp.time-zone=Europe/Berlin", "ssp.currency=CHF"})
@Tag("once")
class OtherSettingsTest extends ReportModelTest {
    @Autowired
    @Qualifier("totalsCounter")
    private SetupStep totals;

    @Autowired
    private TransactionTemplate setup;

    @Override
    ZoneId zone() {
        return ZoneId.of("Europe/Berlin");
    }

    @Test
    void totalsAreRebuiltWhenTheZoneChanges() {
        String item = admin.item("Bolt", admin.supplier("Acme"), "2", 0);
        jdbc.sql("update totals_zone set zone_id = 'UTC'").update();
        admin.book("{'itemId':'" + item + "','change':1,'reason':'PURCHASE','occurredAt':'2026-03-31T22:30:00Z'}")
                .is(201);
        // The check has the entry counted first.
        admin.get("/api/admin/ledger-check").has("/consistent", false);
        String months = "/api/analytics/monthly-stock-movement?start=2026-01-01&end=2026-12-31";
        assertThat(admin.get(months).rows("month")).containsExactly("2026-03");

        setup.executeWithoutResult(transaction -> totals.run());

        assertThat(admin.get(months).rows("month", "stockIn")).containsExactly("2026-04 1");
        admin.checkLedger();
    }

    @Test
    void importsTakeTheInstallationsCurrencyAndZone() {
        admin.supplier("Acme");
        admin.upload("items", "sku;name;supplier;price\nA;Bolt;Acme;2,50 €")
                .is(400)
                .blames("rows[2].price");
        admin.upload("items", "sku;name;supplier;price\nA;Bolt;Acme;CHF 1'002.50")
                .is(200);
        admin.upload("movements", "sku;change;reason;date\nA;1;Einkauf;01.07.2026 10:00")
                .is(200);

        assertThat(admin.get("/api/stock-history").rows("timestamp", "value"))
                .containsExactly("2026-07-01T08:00:00.000Z 1002.50");
    }
}
