package com.smartsupplypro.purchasing;

import static org.assertj.core.api.Assertions.assertThat;

import com.smartsupplypro.support.Pdfs;
import com.smartsupplypro.support.Reply;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("once")
class DocumentTest extends BuyingTest {
    @Test
    void itSaysAllThatASupplierNeedsInTheLanguageThatIsAskedFor() {
        admin.put("/api/company", Map.of("name", "Łódź Ltd", "address", "Οδός 1\nАфины", "taxId", "PL7"))
                .has("/version", 1);
        admin.put("/api/company", "{'name':'Łódź Ltd','phone':'555'}").has("/taxId", "PL7");
        admin.put("/api/suppliers/" + supplier, "{'name':'Acme','address':'Dock 4','country':'AT'}")
                .is(200);
        offer(supplier, "'unitCost':1234.5,'supplierSku':'X-77'").is(201);
        Reply order = order(supplier, "'notes':'Office (2nd floor)\\t螺丝 😀','expectedOn':'2030-03-04',", "2");

        assertThat(textOf(order.id(), "en"))
                .contains(
                        "Łódź Ltd",
                        "Οδός 1",
                        "Афины",
                        "PL7",
                        "Dock 4",
                        "Austria",
                        order.text("/number"),
                        "Draft",
                        "March 4, 2030",
                        "X-77",
                        "2 pcs",
                        "2,469.00 EUR",
                        "Office (2nd floor) □□ □");
        act(order.id(), "place").is(200);
        assertThat(textOf(order.id(), "de"))
                .contains("Bestellung", "Österreich", "4. März 2030", "2.469,00 EUR")
                .doesNotContain("Entwurf");
    }

    @Test
    void noLineOrNoteIsLostBetweenPages() {
        admin.upload(
                        "items",
                        IntStream.range(0, 499)
                                .mapToObj(i -> "Part" + i + "x " + "W".repeat(i % 240) + ",Acme,1\n")
                                .collect(Collectors.joining("", "name,supplier,price\n", "")))
                .is(200);
        List<Map<String, Object>> lines = admin.get("/api/inventory").rows("id").stream()
                .map(id -> Map.<String, Object>of("itemId", id, "quantity", 1))
                .toList();
        String notes = IntStream.range(0, 200).mapToObj(i -> "n" + i + "x").collect(Collectors.joining("\n"));

        String text = textOf(
                admin.post(ORDERS, Map.of("supplierId", supplier, "lines", lines, "notes", notes))
                        .id(),
                "en");

        assertThat(text)
                .contains(
                        IntStream.range(0, 499).mapToObj(i -> "Part" + i + "x").toList())
                .contains(notes.split("\n", -1))
                .contains("501.00 EUR");
        assertThat(text.chars().filter(letter -> letter == 'W').count())
                .isEqualTo(IntStream.range(0, 499).map(i -> i % 240).sum());
    }

    @Test
    void anOrderOfADeletedSupplierStillPrints() {
        String order = act(draft(1).id(), "cancel").id();
        admin.delete("/api/inventory/" + item).is(204);
        admin.delete("/api/suppliers/" + supplier).is(204);

        assertThat(textOf(order, "en")).contains("Acme", "Bolt", "Cancelled");
    }

    @Test
    void withoutAMailServerSendingNamesTheRemedy() {
        String order = draft(1).id();

        assertThat(refused(409, () -> act(order, "send")).text("/message")).contains("SPRING_MAIL_HOST");
    }

    private String textOf(String order, String language) {
        Reply document =
                admin.get(ORDERS + "/" + order + "/document?lang=" + language).is(200);
        assertThat(document.header("Content-Type")).isEqualTo("application/pdf");
        return Pdfs.textOf(document.bytes());
    }
}
