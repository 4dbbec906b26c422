package com.smartsupplypro.monthend;

import static com.smartsupplypro.monthend.Invoices.CII;
import static com.smartsupplypro.monthend.Invoices.UBL;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.smartsupplypro.support.Reply;
import java.io.IOException;
import java.math.BigDecimal;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.SocketTimeoutException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class InvoiceTest extends MonthEndTest {
    @Test
    void allFormsOfAnInvoiceGiveTheSameFiguresAndStoreNothing() throws IOException {
        String before = storedRows();
        Reply invoice = read(UBL).is(200);

        assertThat(invoice.values(
                        "supplierName", "supplierId", "taxId", "number", "date", "currency", "orderNumber", "total"))
                .isEqualTo("Schräubchen GmbH null DE811111111 2026/17 2026-01-10 EUR ORDER 39.00");
        assertThat(each(invoice, "lines", "description", "supplierSku", "barcode", "quantity", "unit", "amount"))
                .containsExactly("Bolt M6 S-6 null 200 H87 24.00", "Sand null 4006381333931 4 KGM 6.00");
        assertThat(each(invoice, "charges", "description", "amount"))
                .containsExactly("Freight 9.50", "Allowance -0.50");
        assertThat(List.of(
                        CII.getBytes(UTF_8),
                        ("\uFEFF\r\n" + CII).getBytes(UTF_8),
                        UBL.replace("UTF-8", "ISO-8859-1").getBytes(StandardCharsets.ISO_8859_1),
                        UBL.replace("UTF-8", "UTF-16").getBytes(StandardCharsets.UTF_16),
                        Invoices.pdf(true, "<notes/>", CII),
                        Invoices.pdf(false, CII),
                        Invoices.pdf(true, CII, UBL)))
                .allSatisfy(file -> assertThat(read(file).body()).isEqualTo(invoice.body()));
        assertThat(storedRows()).isEqualTo(before);
    }

    @Test
    void aCreditNotesFiguresAreNegative() {
        String creditNote = UBL.replace("InvoicedQuantity", "CreditedQuantity").replace("Invoice", "CreditNote");
        for (String file : List.of(creditNote, UBL.replace(">380<", ">381<"), CII.replace(">380<", ">381<"))) {
            Reply invoice = read(file).has("/total", "-39.00");
            assertThat(each(invoice, "lines", "quantity", "amount")).containsExactly("-200 -24.00", "-4 -6.00");
            assertThat(each(invoice, "charges", "amount")).containsExactly("-9.50", "0.50");
        }
    }

    @Test
    void theSupplierIsFoundByItsTaxIdOrItsNameAndAnItemByWhatBookingHasTaught() {
        String named = admin.supplier("schräubchen gmbh");
        read(CII).has("/supplierId", named);
        admin.put("/api/suppliers/" + supplier, "{'name':'Acme','taxId':'de 811 111 111'}")
                .is(200);
        String bolt = bought("Bolt", 0.1);
        String sand = bought("Sand", 1, "'barcode':'04006381333931','unit':'kg'");
        assertThat(each(read(CII).has("/supplierId", supplier), "lines", "itemId"))
                .containsExactly("null", sand);

        String bill = admin.post(
                        BILLS,
                        "{'supplierId':'%s','number':'2026/17','date':'2026-01-10',%s,%s}"
                                .formatted(
                                        supplier,
                                        billed("200 Bolt 24 'unit':'H87','supplierSku':'S-6'; 4 Sand 6 'unit':'KGM'"),
                                        charge(9, "'landed':true")))
                .is(201)
                .id();
        book(bill, "?receive=true").is(200);

        assertThat(List.of(stock("Bolt"), stock("Sand"))).containsExactly("200 31.20", "4 7.80");
        assertThat(admin.get("/api/offers").rows("itemId", "supplierSku", "unitCost"))
                .containsExactly(bolt + " S-6 0.12");
        String order = order(supplier, "Bolt", 5, 1);
        Reply next = read(UBL.replace(
                        "ORDER", admin.get("/api/purchase-orders/" + order).text("/number")))
                .has("/billId", bill);
        assertThat(each(next, "lines", "itemId", "orderId")).containsExactly(bolt + " " + order, sand + " null");
    }

    @Test
    void aSuppliersNumberIsTakenForOurSkuOnlyOnItsOwnItems() {
        String item = bought("S-6", 1);
        admin.supplier("Schräubchen GmbH");
        read(UBL).has("/lines/0/itemId", "null");
        read(UBL.replace("Sellers", "Buyers")).has("/lines/0/itemId", item);
        read(UBL.replace("Schräubchen GmbH", "Acme")).has("/lines/0/itemId", item);
    }

    @Test
    void eachRefusalNamesItsCause() throws IOException {
        refusal(read(UBL.replace("39.00", "46.41")), "make 39.00, and it says 46.41");
        refusal(read(CII.replace("30.00", "31.00")), "gives their sum as 31.00");
        refusal(read(UBL.replace("<b:ID>2026/17</b:ID>", "")), "lacks its ID");
        refusal(read(UBL.replace("2026-01-10", "2026-02-30")), "2026-02-30 as its IssueDate");
        refusal(read(UBL.replace("9.50", "9,50")), "9,50 as its Amount");
        refusal(read(CII.replace("IncludedSupplyChainTradeLineItem", "Other")), "no lines");
        refusal(read(CII.replace("CrossIndustryInvoice", "CrossIndustryDocument")), "ZUGFeRD 1");
        refusal(read("sku,name\nA,Bolt"), "no electronic invoice");
        refusal(read(UBL.getBytes(StandardCharsets.ISO_8859_1)), "encoding");
        refusal(read(UBL.substring(0, 900)), "damaged at line");
        refusal(read(Invoices.pdf(true)), "no invoice data");
        refusal(read(Invoices.pdf(true, CII, UBL.replace("2026/17", "2026/18"))), "several invoices");
    }

    @Test
    void aHostileFileIsRefusedAndNothingIsFetched() throws IOException {
        try (ServerSocket own = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            own.setSoTimeout(1);
            String address = "http://127.0.0.1:" + own.getLocalPort() + "/x";
            for (String doctype : List.of(
                    "<!DOCTYPE Invoice SYSTEM \"" + address + "\">",
                    "<!DOCTYPE Invoice [<!ENTITY % p SYSTEM \"" + address + "\">%p;]>",
                    "<!DOCTYPE Invoice [<!ENTITY a \"aaaa\"><!ENTITY b \"&a;&a;&a;\">]>")) {
                refusal(read(UBL.replace("<Invoice ", doctype + "<Invoice ")), "DOCTYPE");
            }
            assertThatThrownBy(own::accept).isInstanceOf(SocketTimeoutException.class);
        }
        refusal(read("<Invoice>" + "<a>".repeat(1_000_000)), "nested");
        refusal(read("<Invoice>" + "<a/>".repeat(5_000_000)), "larger");
        refusal(read(Invoices.pdf(true, UBL + " ".repeat(40 << 20))), "larger");
        read(new byte[(25 << 20) + 1]).is(413);
    }

    @Test
    void aDamagedFileIsReadSoThatItAddsUpOrIsRefusedInTheEnvelope() throws IOException {
        Random random = new Random(16_931);
        List<byte[]> files =
                List.of(UBL.getBytes(UTF_8), CII.getBytes(UTF_8), Invoices.pdf(true, CII), Invoices.pdf(false, UBL));
        Set<Integer> statuses = new TreeSet<>();
        for (int round = 0; round < 1200; round++) {
            Reply reply = read(damaged(files.get(round % files.size()), random));
            statuses.add(reply.status());
            if (reply.status() == 200) {
                assertThat(Stream.of("lines", "charges")
                                .flatMap(list -> each(reply, list, "amount").stream())
                                .map(BigDecimal::new)
                                .reduce(BigDecimal.ZERO, BigDecimal::add))
                        .isEqualByComparingTo(reply.text("/total"));
            } else {
                assertThat(reply.is(400).blames("file").text("/code")).startsWith("purchasing.invoice.");
            }
        }
        assertThat(statuses).containsExactly(200, 400);
    }

    private static byte[] damaged(byte[] file, Random random) {
        StringBuilder text = new StringBuilder(new String(file, StandardCharsets.ISO_8859_1));
        List<String> noise = List.of(
                "<", ">", "&", "\0", "-", "9".repeat(40), "1e999999999", "<![CDATA[", "&#xD800;", "stream\n", "\u00ff");
        for (int changes = 1 + random.nextInt(3); changes > 0 && text.length() > 1; changes--) {
            int at = random.nextInt(text.length());
            int until = Math.min(text.length(), at + random.nextInt(200));
            switch (random.nextInt(5)) {
                case 0 -> text.setCharAt(at, (char) random.nextInt(256));
                case 1 -> text.delete(at, until);
                case 2 -> text.insert(at, text.substring(at, until));
                case 3 -> text.insert(text.indexOf(">", at) + 1, noise.get(random.nextInt(noise.size())));
                default -> text.setLength(Math.max(1, at));
            }
        }
        return text.toString().getBytes(StandardCharsets.ISO_8859_1);
    }

    private static void refusal(Reply reply, String cause) {
        reply.is(400).blames("file").says(cause);
    }

    private Reply read(String file) {
        return read(file.getBytes(UTF_8));
    }

    private Reply read(byte[] file) {
        return upload(BILLS + "/read", file);
    }
}
