package com.smartsupplypro.catalog.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.smartsupplypro.storage.Paging;
import com.smartsupplypro.support.IntegrationTest;
import com.smartsupplypro.support.Reply;
import java.time.Duration;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;

class ItemIndexTest extends IntegrationTest {
    private static final List<String> QUERIES = List.of(
            "name=bolt",
            "name=SCHRÄUBE%201",
            "name=K-1&page=3&size=7",
            "name=%25",
            "name=04006381333931",
            "q=bolt%20tools",
            "q=m1%20schraube&sort=naturalName,asc",
            "q=ac-77",
            "q=bolt&active=false",
            "q=1&category=TÖÖLS",
            "q=bolt&page=900",
            "name=tools",
            "q=nothing");

    @Autowired
    private ItemIndex index;

    @BeforeEach
    void addItems() {
        admin.supplier("Acme");
        admin.supplier("Other");
        admin.upload(
                        "items",
                        IntStream.range(0, 1000)
                                .mapToObj(i -> "%s M%s,K-%s,%s,1,%s,%s,%s"
                                        .formatted(
                                                i % 3 == 0 ? "Bolt" : "Schräube 100%",
                                                i,
                                                i,
                                                i % 2 == 0 ? "Acme" : "Other",
                                                i % 5 == 0 ? "Tööls" : "",
                                                i % 7 != 0,
                                                i == 5 ? "4006381333931" : ""))
                                .collect(Collectors.joining(
                                        "\n", "name,sku,supplier,price,category,active,barcode\n", "")))
                .is(200);
    }

    @Test
    void itAnswersAsTheDatabaseDoes() {
        Reply first = admin.get("/api/inventory/search");
        String supplier = first.text("/content/0/supplierId");
        admin.post(
                        "/api/offers",
                        "{'itemId':'%s','supplierId':'%s','unitCost':1,'supplierSku':'AC-77'}"
                                .formatted(first.text("/content/0/id"), supplier))
                .is(201);
        List<String> queries = Stream.concat(QUERIES.stream(), Stream.of("q=bolt&supplierId=" + supplier))
                .toList();
        List<String> fromDatabase = queries.stream()
                .map(query -> {
                    jdbc.sql("update search_stamp set stamp = stamp + 1").update();
                    return search(query).body();
                })
                .toList();

        awaitCopy();

        assertThat(queries).map(query -> search(query).body()).isEqualTo(fromDatabase);
        assertThat(queries)
                .filteredOn(query -> search(query).rows("id").isEmpty())
                .containsExactly("q=bolt&page=900", "name=tools", "q=nothing");
    }

    @Test
    void theNextSearchShowsEveryChange() {
        awaitCopy();
        String id = admin.item("Washer", search("q=bolt").text("/content/0/supplierId"), "1", 0);
        search("q=washer").has("/totalElements", 1);

        awaitCopy();
        admin.upload("items", "sku,name\nWasher,Shim\n").is(200);
        search("q=shim").has("/totalElements", 1);

        awaitCopy();
        admin.delete("/api/inventory/" + id).is(204);
        search("q=shim").has("/totalElements", 0);
    }

    private void awaitCopy() {
        await().pollInSameThread().pollDelay(Duration.ZERO).until(() -> {
            index.renew();
            return index.find(() -> new Wanted(List.of(), null, null, null), false, new Paging(null, null, null))
                    .isPresent();
        });
    }

    private Reply search(String query) {
        return admin.get("/api/inventory/search?" + query).is(200);
    }

    @Test
    void categoriesAreListedOnce() {
        admin.get("/api/inventory/categories").has("", "[\"Tööls\"]");
    }
}
