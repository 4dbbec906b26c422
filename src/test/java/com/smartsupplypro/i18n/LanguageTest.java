package com.smartsupplypro.i18n;

import static org.assertj.core.api.Assertions.assertThat;

import com.smartsupplypro.support.Api;
import com.smartsupplypro.support.IntegrationTest;
import com.smartsupplypro.support.Reply;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LanguageTest extends IntegrationTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            de    | en | en                     | de
            xx    | de | en                     | de
            -!    | ?? | de-AT                  | de
                  |    | es, de;q=0.5, en;q=0.4 | de
                  |    | de;q=0, en;q=0.1       | en
                  |    | de;q=high              | en
                  |    |                        | en
            """)
    void theFirstSupportedChoiceWins(String parameter, String cookie, String header, String expected) {
        Api client = header == null ? admin : admin.with("Accept-Language", header);
        Reply reply = (cookie == null ? client : client.with("Cookie", "SPRING_LOCALE=" + cookie))
                .get("/api/suppliers/x" + (parameter == null ? "" : "?lang=" + parameter));

        reply.fails(404, "error.not.found.supplier")
                .has("/message", expected.equals("de") ? "Lieferant nicht gefunden: x" : "Supplier not found: x");
        assertThat(reply.header("Content-Language")).isEqualTo(expected);
    }

    @Test
    void aNewFileIsAllThatALanguageTakes() {
        admin.post("/api/suppliers?lang=fr", "{'email':'x'}")
                .has("/fieldErrors/name", "Le nom du fournisseur est obligatoire")
                .has("/fieldErrors/email", "Invalid email address");
    }

    @Test
    void theTextsAndARefusedLoginNeedNoLogin() {
        anonymous.get("/api/messages?lang=de").is(200).has("/inventory.item.price.min", "Preis muss größer als 0 sein");
        assertThat(anonymous
                        .get("/api/me?lang=de")
                        .fails(401, "error.unauthorized")
                        .text("/message"))
                .startsWith("Anmeldung fehlgeschlagen");
    }

    @Test
    void aUsersTextIsNeverInterpreted() {
        Map<String, String> supplier = Map.of("name", "${1+1} {0} it's $1 \\");
        admin.post("/api/suppliers", supplier).is(201);
        admin.post("/api/suppliers", supplier)
                .has("/message", "Supplier with name '${1+1} {0} it's $1 \\' already exists");
    }
}
