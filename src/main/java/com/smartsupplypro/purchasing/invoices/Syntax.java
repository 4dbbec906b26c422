package com.smartsupplypro.purchasing.invoices;

import java.util.List;
import lombok.Builder;

/** Where each of the two syntaxes of EN 16931 keeps the terms that a bill needs. A line's and a charge's paths start at that. */
@Builder
record Syntax(
        String number,
        String typeCode,
        String date,
        String currency,
        String orderNumber,
        String seller,
        List<String> sellerNames,
        List<String> sellerTaxIds,
        String lineTotal,
        String total,
        List<String> lines,
        List<String> descriptions,
        String sellerSku,
        String buyerSku,
        String barcode,
        List<String> quantities,
        String lineAmount,
        List<String> charges,
        String isCharge,
        List<String> chargeAmounts,
        List<String> chargeReasons) {

    private static final String TRADE = "SupplyChainTradeTransaction/";
    private static final String AGREEMENT = TRADE + "ApplicableHeaderTradeAgreement/";
    private static final String SETTLEMENT = TRADE + "ApplicableHeaderTradeSettlement/";
    private static final String SUMS = SETTLEMENT + "SpecifiedTradeSettlementHeaderMonetarySummation/";

    static final Syntax UBL = builder()
            .number("ID")
            .typeCode("InvoiceTypeCode")
            .date("IssueDate")
            .currency("DocumentCurrencyCode")
            .orderNumber("OrderReference/ID")
            .seller("AccountingSupplierParty/Party")
            .sellerNames(List.of("PartyLegalEntity/RegistrationName", "PartyName/Name"))
            .sellerTaxIds(List.of("PartyTaxScheme/CompanyID"))
            .lineTotal("LegalMonetaryTotal/LineExtensionAmount")
            .total("LegalMonetaryTotal/TaxExclusiveAmount")
            .lines(List.of("InvoiceLine", "CreditNoteLine"))
            .descriptions(List.of("Item/Name", "Item/Description"))
            .sellerSku("Item/SellersItemIdentification/ID")
            .buyerSku("Item/BuyersItemIdentification/ID")
            .barcode("Item/StandardItemIdentification/ID")
            .quantities(List.of("InvoicedQuantity", "CreditedQuantity"))
            .lineAmount("LineExtensionAmount")
            .charges(List.of("AllowanceCharge"))
            .isCharge("ChargeIndicator")
            .chargeAmounts(List.of("Amount"))
            .chargeReasons(List.of("AllowanceChargeReason"))
            .build();

    /** With the logistics charges of ZUGFeRD's extended profile. */
    static final Syntax CII = builder()
            .number("ExchangedDocument/ID")
            .typeCode("ExchangedDocument/TypeCode")
            .date("ExchangedDocument/IssueDateTime/DateTimeString")
            .currency(SETTLEMENT + "InvoiceCurrencyCode")
            .orderNumber(AGREEMENT + "BuyerOrderReferencedDocument/IssuerAssignedID")
            .seller(AGREEMENT + "SellerTradeParty")
            .sellerNames(List.of("Name", "SpecifiedLegalOrganization/TradingBusinessName"))
            .sellerTaxIds(List.of("SpecifiedTaxRegistration/ID"))
            .lineTotal(SUMS + "LineTotalAmount")
            .total(SUMS + "TaxBasisTotalAmount")
            .lines(List.of(TRADE + "IncludedSupplyChainTradeLineItem"))
            .descriptions(List.of("SpecifiedTradeProduct/Name", "SpecifiedTradeProduct/Description"))
            .sellerSku("SpecifiedTradeProduct/SellerAssignedID")
            .buyerSku("SpecifiedTradeProduct/BuyerAssignedID")
            .barcode("SpecifiedTradeProduct/GlobalID")
            .quantities(List.of("SpecifiedLineTradeDelivery/BilledQuantity"))
            .lineAmount("SpecifiedLineTradeSettlement/SpecifiedTradeSettlementLineMonetarySummation/LineTotalAmount")
            .charges(List.of(
                    SETTLEMENT + "SpecifiedTradeAllowanceCharge", SETTLEMENT + "SpecifiedLogisticsServiceCharge"))
            .isCharge("ChargeIndicator/Indicator")
            .chargeAmounts(List.of("ActualAmount", "AppliedAmount"))
            .chargeReasons(List.of("Reason", "Description"))
            .build();

    static Syntax of(XmlElement root) {
        return switch (root.name()) {
            case "Invoice", "CreditNote" -> UBL;
            case "CrossIndustryInvoice" -> CII;
            case "CrossIndustryDocument" -> throw Unreadable.because("purchasing.invoice.old");
            default -> throw Unreadable.because("purchasing.invoice.unknown");
        };
    }
}
