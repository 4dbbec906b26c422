package com.smartsupplypro.support;

import com.smartsupplypro.storage.SetupStep;
import com.smartsupplypro.time.BusinessCalendar;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.boot.test.util.TestPropertyValues;
import org.springframework.boot.webmvc.test.autoconfigure.AutoConfigureMockMvc;
import org.springframework.boot.webmvc.test.autoconfigure.MockMvcPrint;
import org.springframework.context.ApplicationContextInitializer;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Import;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.test.context.ContextConfiguration;
import org.springframework.test.util.ReflectionTestUtils;
import org.springframework.test.web.servlet.MockMvc;
import org.springframework.transaction.support.TransactionTemplate;

/** The whole application behind MockMvc, on a store that is emptied before each test. */
@SpringBootTest(
        properties = {
            "ssp.admin.password=" + IntegrationTest.PASSWORD,
            "ssp.backup.keep=0",
            "ssp.webhook.allowed-hosts=127.0.0.1",
            "ssp.cors.allowed-origins=" + IntegrationTest.FRIEND
        })
@AutoConfigureMockMvc(print = MockMvcPrint.NONE)
@ContextConfiguration(initializers = IntegrationTest.OwnStore.class)
@Import(StatementCounter.class)
@Tag("database")
public abstract class IntegrationTest {
    public static final String ADMIN = "admin@example.com";
    public static final String PASSWORD = "a long enough password";
    public static final String FRIEND = "https://shop.example.com";
    private static final List<String> BUSINESS_TABLES = List.of(
            "field_value",
            "own_field",
            "attachment_part",
            "attachment",
            "journal_accounts",
            "bill_match",
            "bill_charge",
            "bill_line",
            "bill",
            "former_cost",
            "webhook_delivery",
            "webhook",
            "event_inbox",
            "event",
            "event_cleanup",
            "company",
            "offer",
            "item_code",
            "item_merge",
            "recipe_line",
            "recipe",
            "build_entry",
            "build",
            "kit_entry",
            "revaluation_reach",
            "demand_history",
            "order_sending",
            "order_replacement",
            "order_receipt",
            "order_line",
            "purchase_order",
            "order_counter",
            "uncounted_entries",
            "daily_total",
            "reversed_entry",
            "returned_entry",
            "matched_count",
            "stock_layer",
            "revaluation",
            "revaluation_change",
            "closing",
            "delivery_entry",
            "late_share",
            "reservation_line",
            "reservation",
            "stock_transfer",
            "allocation",
            "stock_place",
            "lot",
            "stock_entry",
            "item",
            "supplier",
            "imported_file",
            "imported_day",
            "idempotency_key",
            "api_token");

    @Autowired
    protected MockMvc mvc;

    @Autowired
    protected JdbcClient jdbc;

    @Autowired
    protected BusinessCalendar calendar;

    @Autowired
    protected TransactionTemplate transactions;

    @Autowired
    @Qualifier("defaultLocation")
    private SetupStep defaultLocation;

    protected Api admin;
    protected Api anonymous;

    static class OwnStore implements ApplicationContextInitializer<ConfigurableApplicationContext> {
        @Override
        public void initialize(ConfigurableApplicationContext context) {
            TestPropertyValues.of(Databases.ofThisRun()).applyTo(context);
        }
    }

    @Autowired
    @Qualifier("earlierSales")
    private Object earlierSales;

    @BeforeEach
    protected void emptyStore() {
        admin = Api.of(mvc, ADMIN, "ADMIN");
        anonymous = Api.of(mvc);
        transactions.executeWithoutResult(transaction -> {
            jdbc.sql("select * from store_lock where name = 'EVENTS' for update")
                    .query()
                    .listOfRows();
            jdbc.sql("select id from webhook for update").query().listOfRows();
            jdbc.sql("select * from totals_zone for update").query().listOfRows();
            BUSINESS_TABLES.forEach(table -> jdbc.sql("delete from " + table).update());
            jdbc.sql("delete from location").update();
            jdbc.sql("update store_setting set setting = '' where name = 'BILLS_FROM'")
                    .update();
            jdbc.sql("update search_stamp set stamp = stamp + 1").update();
            defaultLocation.run();
            jdbc.sql("delete from account where email <> ?").param(ADMIN).update();
            jdbc.sql("update account set role = 'ADMIN', enabled = true").update();
        });
        // Only tests remove entries, so it would not notice.
        ReflectionTestUtils.setField(earlierSales, "known", null);
    }

    /** Everything that a request could have stored, apart from what is derived from it. */
    protected String storedRows() {
        return Stream.concat(BUSINESS_TABLES.stream(), Stream.of("account", "location"))
                .filter(table -> !List.of(
                                "daily_total",
                                "uncounted_entries",
                                "event",
                                "event_inbox",
                                "webhook",
                                "webhook_delivery")
                        .contains(table))
                .flatMap(table -> jdbc.sql("select * from " + table).query().listOfRows().stream()
                        .map(row -> table + row.toString().replaceAll("\\[B@\\w+", "bytes")))
                .sorted()
                .collect(Collectors.joining("\n", "", "\n" + eventCount() + " events"));
    }

    /** With those that have no place in the feed yet. */
    protected long eventCount() {
        return transactions.execute(transaction -> {
            jdbc.sql("select * from store_lock where name = 'EVENTS' for update")
                    .query()
                    .listOfRows();
            return jdbc.sql(
                            "select (select count(*) from event) + (select coalesce(sum(event_count), 0) from event_inbox)")
                    .query(Long.class)
                    .single();
        });
    }

    protected void daysAgo(int days, Runnable work) {
        calendar.pretend(Instant.now().minus(Duration.ofDays(days)), work);
    }
}
