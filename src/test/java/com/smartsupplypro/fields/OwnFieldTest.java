package com.smartsupplypro.fields;

import static org.assertj.core.api.Assertions.assertThat;

import com.smartsupplypro.support.Api;
import com.smartsupplypro.support.Clients;
import com.smartsupplypro.support.IntegrationTest;
import com.smartsupplypro.support.Reply;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OwnFieldTest extends IntegrationTest {
    private String supplier;
    private String shopId;

    @BeforeEach
    void defineFields() {
        supplier = admin.supplier("Acme");
        shopId = define("'key':'shopId','label':'Shop id','type':'TEXT','unique':true,'min':2,'max':8")
                .is(201)
                .id();
        define("'key':'weight','label':'Weight (kg)','type':'NUMBER','min':0,'max':50")
                .is(201);
        define("'key':'since','label':'Listed since','type':'DATE'").is(201);
        define("'key':'online','label':'In the shop','type':'BOOLEAN'").is(201);
        define("'key':'colour','label':'Farbe','type':'CHOICE','choices':['Red','Blue']")
                .is(201);
    }

    @Test
    void aRecordKeepsItsValuesAndAnUpdateChangesTheKeysThatItNames() {
        String id = create("Lamp", "'shopId':' S-1 ','weight':'2.50','since':'2026-03-01','online':true,'colour':'red'")
                .has(
                        "/fields",
                        "{\"colour\":\"Red\",\"online\":true,\"shopId\":\"S-1\",\"since\":\"2026-03-01\",\"weight\":2.5}")
                .id();
        String path = "/api/inventory/" + id;

        admin.put(path, admin.get(path).json()).has("/version", 0);
        admin.put(path, item("Lamp", "'weight':100e-1,'since':null,'online':null,'colour':''"))
                .has("/fields", "{\"shopId\":\"S-1\",\"weight\":10}");
        admin.patch(path + "/price?price=3").has("/fields/shopId", "S-1");
        assertThat(admin.get("/api/audit-log?type=item.updated&sort=timestamp,asc")
                        .text("/content/0/data/changes"))
                .contains("\"fields.weight\":{\"from\":2.5,\"to\":10}")
                .doesNotContain("shopId");
    }

    @Test
    void allFaultsComeAtOnceAndTranslatedInADryRunToo() {
        define("'key':'maker','label':'Hersteller','type':'TEXT','required':true")
                .is(201);
        String before = storedRows();

        admin.post(
                        "/api/inventory?dryRun=true&lang=de",
                        item("", "'shopId':7,'weight':51,'since':'May','online':{},'colour':'Green','size':1"))
                .fails(400, "error.validation")
                .blames(
                        "fields.colour",
                        "fields.maker",
                        "fields.online",
                        "fields.shopId",
                        "fields.since",
                        "fields.size",
                        "fields.weight",
                        "name")
                .says("Hersteller", "Red, Blue", "höchstens 50", "Die Schlüssel sind: shopId");
        admin.post("/api/inventory", "{'name':'N','price':'x','fields':{'maker':'a','maker':'b','shopId':'x'}}")
                .blames("fields.maker", "fields.shopId", "price", "supplierId");
        assertThat(storedRows()).isEqualTo(before);
    }

    @Test
    void requiredBindsNewRecordsAndUpdatesThatNameFields() {
        String path = "/api/inventory/" + create("Old", "'weight':1").id();
        define("'key':'maker','label':'Maker','type':'TEXT','required':true").is(201);

        admin.put(path, "{'name':'Older','price':1,'supplierId':'" + supplier + "'}")
                .is(200);
        admin.upload("items", "name,weight,maker\nOlder,2,\n").has("/updated", 1);
        admin.put(path, item("Older", "'weight':3")).is(400).blames("fields.maker");
        admin.put(path, item("Older", "'maker':'Us'")).is(200);
        admin.put(path, item("Older", "'weight':3")).is(200);
        admin.upload("items", "name,supplier,price,maker\nOlder,Acme,1,\nNew,Acme,1,\n")
                .blames("rows[2].fields.maker", "rows[3].fields.maker");
    }

    @Test
    void aUniqueValueGoesToOneOfManyAndIsFreeAgainWithoutItsRecord() {
        List<String> suppliers =
                IntStream.range(0, 16).mapToObj(i -> admin.supplier("S" + i)).toList();
        List<Reply> replies = Clients.atOnce(
                16,
                i -> admin.post(
                        "/api/inventory",
                        item("I" + i, "'shopId':'Same'").replace(supplier + "'", suppliers.get(i) + "'")));

        assertThat(Clients.statuses(replies)).isEqualTo(Map.of(201, 1L, 409, 15L));
        create("Late", "'shopId':'SAME'")
                .fails(409, "inventory.field.value.duplicate")
                .has("/conflictField", "fields.shopId");
        admin.delete("/api/inventory/"
                        + admin.get("/api/inventory?field.shopId=same").text("/0/id"))
                .is(204);
        create("Late", "'shopId':'SAME'").is(201);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            'type':'TEXT','max':3                       | max     | break this rule: 1, such as 'Wood'
            'type':'TEXT','min':4                       | min     | break this rule: 2
            'type':'NUMBER'                             | type    | break this rule: 3
            'type':'CHOICE','choices':['Tin','Wood']    | choices | break this rule: 1, such as 'tin'
            'type':'TEXT','unique':true                 | unique  | 2 records share
            """)
    void aRuleThatStoredValuesBreakIsRefusedAndCountsThem(String rule, String blamed, String message) {
        String names = "'key':'stuff','label':'Stuff',";
        String path = define(names + "'type':'TEXT'").header("Location");
        Stream.of("Tin", "tin", "Wood")
                .forEach(value -> create(value + value.hashCode(), "'stuff':'" + value + "'")
                        .is(201));

        admin.put(path, "{'on':'ITEM'," + names + rule + "}")
                .is(409)
                .blames(blamed)
                .says(message);
        admin.put(path, "{'on':'ITEM'," + names + "'type':'TEXT','max':4,'required':true}")
                .has("/version", 1);
    }

    @Test
    void aDefinitionIsCheckedItself() {
        define("'key':'1st','label':'','type':null").blames("key", "label", "type");
        define("'key':'a','label':'A','type':'DATE','min':1,'choices':['x']").blames("choices", "min");
        define("'key':'a','label':'A','type':'CHOICE'").blames("choices");
        define("'key':'a','label':'A','type':'TEXT','min':300").blames("max");
        define("'key':'shop_id','label':'farbe','type':'TEXT'").is(409).blames("key", "label");
        admin.put("/api/fields/" + shopId, "{'on':'ITEM','key':'other','label':'L','type':'TEXT'}")
                .is(400)
                .blames("key");
        IntStream.range(5, 50)
                .forEach(i -> define("'key':'k%1$s','label':'L%1$s','type':'TEXT'".formatted(i))
                        .is(201));
        define("'key':'more','label':'More','type':'TEXT'").fails(409, "error.limit.fields");
    }

    @Test
    void aFieldGoesWithItsValuesOnlyOnRequest() {
        String item = create("Lamp", "'shopId':'S-1','weight':1").id();
        String path = "/api/fields/" + shopId;
        admin.put(path, "{'on':'ITEM','key':'shopId','label':'Shop id','type':'TEXT','required':true}")
                .is(200);

        admin.delete(path).fails(409, "inventory.field.delete.values").has("/remedies/0", "discardValues=true");
        admin.delete(path + "?discardValues=true").is(204);
        admin.get("/api/inventory/" + item).has("/fields", "{\"weight\":1}");
        admin.get("/api/audit-log?resourceId=" + item).has("/content/0/data/changes/fields.shopId/from", "S-1");
    }

    @Test
    void searchesFindWholeValues() {
        create("Lamp", "'shopId':'S-1','weight':2.5,'online':true");
        create("Lamp 2", "'shopId':'S-10','weight':2.5,'online':false");
        admin.upload(
                        "items",
                        IntStream.range(0, 300)
                                .mapToObj(i -> "Bulb " + i + ",Acme,1,Red\n")
                                .collect(Collectors.joining("", "name,supplier,price,colour\n", "")))
                .is(200);

        assertThat(admin.get("/api/inventory/search?field.shopId=s-1").rows("name"))
                .containsExactly("Lamp");
        assertThat(admin.get("/api/inventory/search?q=lamp&field.weight=2.50&field.online=FALSE")
                        .rows("name"))
                .containsExactly("Lamp 2");
        admin.get("/api/inventory/search?field.colour=red").has("/totalElements", 300);
        admin.get("/api/inventory/search?field.shopId=none").has("/totalElements", 0);
        Stream.of("field.size=1", "field.weight=heavy", "fields.weight=1", "field.shopId=a%00b")
                .forEach(wrong ->
                        admin.get("/api/inventory/search?" + wrong).is(400).blames(wrong.split("=", 2)[0]));
    }

    @Test
    void filesCarryThemByKeyOrLabel() {
        define("'key':'price','label':'List price','type':'NUMBER'").is(201);
        admin.upload("items", """
                Name;Lieferant;Preis;Shop ID;Weight (kg);listed since;In the shop;Farbe;List price
                Lamp;Acme;1,50;007;2,5;31.03.2026;ja;blue;9
                """).has("/created", 1);

        assertThat(admin.get("/api/inventory").rows("price", "fields"))
                .containsExactly(
                        "1.50 {\"colour\":\"Blue\",\"online\":true,\"price\":9,\"shopId\":\"007\",\"since\":\"2026-03-31\",\"weight\":2.5}");
        assertThat(admin.get("/api/exports/items").body())
                .contains(",shopId,weight,since,online,colour,fields.price\r\n");
        Stream.of("format=csv", "format=csv&lang=de", "format=xlsx")
                .forEach(form -> admin.upload(
                                "items", admin.get("/api/exports/items?" + form).bytes())
                        .has("/unchanged", 1));
        admin.upload(
                        "items",
                        "name,supplier,price,shopId,weight,colour\nA,Acme,1,007,1,\nB,Acme,1,B1,99,Pink\nC,Acme,1,CC,x,\nD,Acme,1,DD,,\nE,Acme,1,dd,,\n")
                .blames(
                        "rows[2].fields.shopId",
                        "rows[3].fields.colour",
                        "rows[3].fields.weight",
                        "rows[4].fields.weight",
                        "rows[6].fields.shopId");
    }

    @Test
    void theSurvivorOfAMergeTakesTheValuesThatItLacks() {
        String survivor = create("Lamp", "'weight':1").id();
        String duplicate = create("Light", "'weight':2,'shopId':'S-1'").id();

        admin.post("/api/inventory/" + survivor + "/merge", "{'fromId':'" + duplicate + "'}")
                .has("/fields", "{\"shopId\":\"S-1\",\"weight\":1}");
        assertThat(admin.get("/api/inventory?field.shopId=S-1").rows("id")).containsExactly(survivor);
    }

    @Test
    void suppliersHaveFieldsOfTheirOwn() {
        String field = admin.post(
                        "/api/fields",
                        "{'on':'SUPPLIER','key':'account','label':'Creditor','type':'NUMBER','unique':true,'required':true}")
                .header("Location");

        admin.post("/api/suppliers", "{'name':'New','fields':{'weight':1}}").blames("fields.account", "fields.weight");
        admin.put("/api/suppliers/" + supplier, "{'name':'Acme','fields':{}}").blames("fields.account");
        admin.upload("suppliers", "name,Creditor\nNew,70001\n").has("/created", 1);
        admin.put("/api/suppliers/" + supplier, "{'name':'Acme','fields':{'account':70001.0}}")
                .is(409);
        String duplicate =
                admin.get("/api/suppliers/search?field.account=70001").text("/0/id");
        admin.post("/api/suppliers/" + supplier + "/merge", "{'fromId':'" + duplicate + "'}")
                .has("/fields/account", 70001);
        assertThat(admin.get("/api/suppliers?field.account=70001").rows("name")).containsExactly("Acme");
        assertThat(admin.get("/api/exports/suppliers").body()).contains(",account\r\n", ",70001\r\n");
        admin.delete(field + "?discardValues=true").is(204);
        admin.get("/api/suppliers/" + supplier).has("/fields", "{}");
    }

    @Test
    void clearingAValueIsAnotherRequestThanLeavingItAlone() {
        String path = "/api/inventory/" + create("Lamp", "'weight':1").id();
        Api once = admin.with("Idempotency-Key", "k");

        once.put(path, item("Lamp", "'online':true")).is(200);
        once.put(path, item("Lamp", "'online':true,'weight':null")).is(409);
    }

    private Reply define(String field) {
        return admin.post("/api/fields", "{'on':'ITEM'," + field + "}");
    }

    private Reply create(String name, String fields) {
        return admin.post("/api/inventory", item(name, fields));
    }

    private String item(String name, String fields) {
        return "{'name':'%s','supplierId':'%s','price':1,'fields':{%s}}".formatted(name, supplier, fields);
    }
}
