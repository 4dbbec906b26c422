package com.smartsupplypro.web;

import com.smartsupplypro.support.Generated;
import com.smartsupplypro.support.IntegrationTest;
import com.smartsupplypro.support.Reply;
import java.io.IOException;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("once")
class OpenApiTest extends IntegrationTest {
    @Test
    void theDocumentInTheDocsIsCurrent() throws IOException {
        Generated.check(
                "docs/openapi.json",
                Reply.JSON
                                .writerWithDefaultPrettyPrinter()
                                .writeValueAsString(
                                        anonymous.get("/v3/api-docs").is(200).json())
                                .replace("\r", "")
                        + "\n");
    }

    @Test
    void itShowsCustomConstraintsAndErrors() {
        anonymous
                .get("/v3/api-docs")
                .has("/components/schemas/ItemRequest/properties/price/maximum", "9999999.99")
                .has(
                        "/components/schemas/SupplierRequest/properties/leadTimeDays/description",
                        "Whole days, from 0 to 365.")
                .has("/paths/~1api~1suppliers/post/responses/409/$ref", "#/components/responses/Error-409");
        anonymous.get("/swagger-ui/index.html").is(200);
    }
}
