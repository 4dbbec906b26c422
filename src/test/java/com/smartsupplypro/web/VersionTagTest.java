package com.smartsupplypro.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.smartsupplypro.support.Api;
import com.smartsupplypro.support.IntegrationTest;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.security.test.web.servlet.request.SecurityMockMvcRequestPostProcessors;

class VersionTagTest extends IntegrationTest {
    @Test
    void anAnswerThatHoldsTheSuppliersNameIsNeverNotModified() {
        String supplier = admin.supplier("Acme");
        String item = admin.item("Bolt", supplier, "1", 0);
        String order = admin.post(
                        "/api/purchase-orders",
                        "{'supplierId':'%s','lines':[{'itemId':'%s','quantity':1}]}".formatted(supplier, item))
                .id();
        admin.put("/api/suppliers/" + supplier, "{'name':'Renamed'}").is(200);

        for (String address : List.of("/api/inventory/" + item, "/api/purchase-orders/" + order)) {
            String tag = admin.get(address).header("ETag");
            assertThat(tag).isEqualTo("\"0\"");
            admin.with("If-None-Match", tag).get(address).is(200).has("/supplierName", "Renamed");
        }
        admin.with("If-None-Match", "\"1\"").get("/api/suppliers/" + supplier).is(304);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '>',
            value = {
                "\"0\" > 200",
                "W/\"0\" > 200",
                "\"0-gzip\" > 200",
                "\"7\", \"0\" > 200",
                "\"7\"|\"0\" > 200",
                "0 > 200",
                "7, 0 > 200",
                "* > 200",
                "\"7\" > 412",
                "\"7-gzip\"|\"8\" > 412",
                "\"0-other\" > 412",
                "nonsense > 412"
            })
    void ifMatchIsReadAsClientsAndProxiesSendIt(String lines, int status) {
        String item = admin.item("Bolt", admin.supplier("Acme"), "1", 0);
        Api client =
                Api.of(mvc, SecurityMockMvcRequestPostProcessors.user(ADMIN).roles("ADMIN"), request -> {
                    Stream.of(lines.split("\\|", -1)).forEach(line -> request.addHeader("If-Match", line));
                    return request;
                });
        client.patch("/api/inventory/" + item + "/price?price=2").is(status);
    }
}
