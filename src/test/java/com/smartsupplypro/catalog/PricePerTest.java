package com.smartsupplypro.catalog;

import static org.springframework.security.test.web.servlet.request.SecurityMockMvcRequestPostProcessors.user;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.post;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.jsonPath;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.status;

import com.smartsupplypro.support.IntegrationTest;
import org.junit.jupiter.api.Test;
import org.springframework.http.MediaType;

class PricePerTest extends IntegrationTest {
    @Test
    void aPriceIsForAPowerOfTen() throws Exception {
        mvc.perform(post("/api/inventory?dryRun=true")
                        .with(user(ADMIN).roles("ADMIN"))
                        .header("Accept-Language", "de")
                        .contentType(MediaType.APPLICATION_JSON)
                        .content("""
                                {"name": "Shelf", "kind": "MADE", "pricePer": 3}"""))
                .andExpect(status().isBadRequest())
                .andExpect(jsonPath("$.code").value("error.validation"))
                .andExpect(jsonPath("$.fieldErrors.pricePer")
                        .value("Ein Preis gilt für 1, 10, 100, 1000 oder 10000 Einheiten"));

        admin.post("/api/inventory", "{'name':'Shelf','kind':'MADE','pricePer':100}")
                .is(201);
        admin.upload("items", "name,kind,pricePer\nRack,MADE,3\n").is(400).blames("rows[2].pricePer");
        admin.get("/api/schemas/item").has("/properties/pricePer/x-messages/enum", "inventory.item.price.per");
    }
}
