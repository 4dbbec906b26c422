package com.smartsupplypro.monthend;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.TreeMap;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDDocumentNameDictionary;
import org.apache.pdfbox.pdmodel.PDEmbeddedFilesNameTreeNode;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.common.filespecification.PDComplexFileSpecification;
import org.apache.pdfbox.pdmodel.common.filespecification.PDEmbeddedFile;

/** One invoice in both syntaxes: 200 bolts at 12.50 a hundred less 1.00, 4 kg of sand for 6.00, freight of 9.50, and a discount of 0.50. */
final class Invoices {
    static final String UBL = """
            <?xml version="1.0" encoding="UTF-8"?>
            <Invoice xmlns="urn:oasis:names:specification:ubl:schema:xsd:Invoice-2"
                xmlns:a="urn:oasis:names:specification:ubl:schema:xsd:CommonAggregateComponents-2"
                xmlns:b="urn:oasis:names:specification:ubl:schema:xsd:CommonBasicComponents-2">
              <b:ID>2026/17</b:ID><b:IssueDate>2026-01-10</b:IssueDate><b:InvoiceTypeCode>380</b:InvoiceTypeCode>
              <b:DocumentCurrencyCode>EUR</b:DocumentCurrencyCode><a:OrderReference><b:ID>ORDER</b:ID></a:OrderReference>
              <a:AccountingSupplierParty><a:Party>
                <a:PartyTaxScheme><b:CompanyID>DE811111111</b:CompanyID></a:PartyTaxScheme>
                <a:PartyLegalEntity><b:RegistrationName>Schräubchen GmbH</b:RegistrationName></a:PartyLegalEntity>
              </a:Party></a:AccountingSupplierParty>
              <a:AllowanceCharge><b:ChargeIndicator>true</b:ChargeIndicator>
                <b:AllowanceChargeReason>Freight</b:AllowanceChargeReason><b:Amount currencyID="EUR">9.50</b:Amount></a:AllowanceCharge>
              <a:AllowanceCharge><b:ChargeIndicator>false</b:ChargeIndicator><b:Amount currencyID="EUR">0.5</b:Amount></a:AllowanceCharge>
              <a:LegalMonetaryTotal><b:LineExtensionAmount currencyID="EUR">30.00</b:LineExtensionAmount>
                <b:TaxExclusiveAmount currencyID="EUR">39.00</b:TaxExclusiveAmount></a:LegalMonetaryTotal>
              <a:InvoiceLine><b:InvoicedQuantity unitCode="H87">200.0000</b:InvoicedQuantity>
                <b:LineExtensionAmount currencyID="EUR">24.00</b:LineExtensionAmount>
                <a:AllowanceCharge><b:ChargeIndicator>false</b:ChargeIndicator><b:Amount currencyID="EUR">1.00</b:Amount></a:AllowanceCharge>
                <a:Item><b:Name>Bolt M6</b:Name><a:SellersItemIdentification><b:ID>S-6</b:ID></a:SellersItemIdentification></a:Item>
                <a:Price><b:PriceAmount currencyID="EUR">12.50</b:PriceAmount><b:BaseQuantity unitCode="H87">100</b:BaseQuantity></a:Price>
              </a:InvoiceLine>
              <a:InvoiceLine><b:InvoicedQuantity unitCode="KGM">4</b:InvoicedQuantity>
                <b:LineExtensionAmount currencyID="EUR">6.00</b:LineExtensionAmount>
                <a:Item><b:Name>Sand</b:Name><a:StandardItemIdentification><b:ID schemeID="0160">4006381333931</b:ID></a:StandardItemIdentification></a:Item>
              </a:InvoiceLine>
            </Invoice>
            """;

    static final String CII = """
            <?xml version="1.0" encoding="UTF-8"?>
            <r:CrossIndustryInvoice xmlns:r="urn:un:unece:uncefact:data:standard:CrossIndustryInvoice:100"
                xmlns="urn:un:unece:uncefact:data:standard:ReusableAggregateBusinessInformationEntity:100"
                xmlns:u="urn:un:unece:uncefact:data:standard:UnqualifiedDataType:100">
              <r:ExchangedDocument><ID>2026/17</ID><TypeCode>380</TypeCode>
                <IssueDateTime><u:DateTimeString format="102">20260110</u:DateTimeString></IssueDateTime></r:ExchangedDocument>
              <r:SupplyChainTradeTransaction>
                <IncludedSupplyChainTradeLineItem>
                  <SpecifiedTradeProduct><SellerAssignedID>S-6</SellerAssignedID><Name>Bolt
                    M6</Name></SpecifiedTradeProduct>
                  <SpecifiedLineTradeAgreement><NetPriceProductTradePrice><ChargeAmount>12.50</ChargeAmount>
                    <BasisQuantity unitCode="H87">100</BasisQuantity></NetPriceProductTradePrice></SpecifiedLineTradeAgreement>
                  <SpecifiedLineTradeDelivery><BilledQuantity unitCode="H87">200</BilledQuantity></SpecifiedLineTradeDelivery>
                  <SpecifiedLineTradeSettlement>
                    <SpecifiedTradeAllowanceCharge><ChargeIndicator><u:Indicator>false</u:Indicator></ChargeIndicator>
                      <ActualAmount>1.00</ActualAmount></SpecifiedTradeAllowanceCharge>
                    <SpecifiedTradeSettlementLineMonetarySummation><LineTotalAmount>24.00</LineTotalAmount></SpecifiedTradeSettlementLineMonetarySummation>
                  </SpecifiedLineTradeSettlement>
                </IncludedSupplyChainTradeLineItem>
                <IncludedSupplyChainTradeLineItem>
                  <SpecifiedTradeProduct><GlobalID schemeID="0160">4006381333931</GlobalID><Name>Sand</Name></SpecifiedTradeProduct>
                  <SpecifiedLineTradeDelivery><BilledQuantity unitCode="KGM">4.0</BilledQuantity></SpecifiedLineTradeDelivery>
                  <SpecifiedLineTradeSettlement><SpecifiedTradeSettlementLineMonetarySummation><LineTotalAmount>6</LineTotalAmount>
                  </SpecifiedTradeSettlementLineMonetarySummation></SpecifiedLineTradeSettlement>
                </IncludedSupplyChainTradeLineItem>
                <ApplicableHeaderTradeAgreement>
                  <SellerTradeParty><Name>Schräubchen GmbH</Name>
                    <SpecifiedTaxRegistration><ID schemeID="FC">201/113/40000</ID></SpecifiedTaxRegistration>
                    <SpecifiedTaxRegistration><ID schemeID="VA">DE811111111</ID></SpecifiedTaxRegistration></SellerTradeParty>
                  <BuyerOrderReferencedDocument><IssuerAssignedID>ORDER</IssuerAssignedID></BuyerOrderReferencedDocument>
                </ApplicableHeaderTradeAgreement>
                <ApplicableHeaderTradeSettlement><InvoiceCurrencyCode>EUR</InvoiceCurrencyCode>
                  <SpecifiedTradeAllowanceCharge><ChargeIndicator><u:Indicator>true</u:Indicator></ChargeIndicator>
                    <ActualAmount>9.50</ActualAmount><Reason>Freight</Reason></SpecifiedTradeAllowanceCharge>
                  <SpecifiedTradeAllowanceCharge><ChargeIndicator><u:Indicator>false</u:Indicator></ChargeIndicator>
                    <ActualAmount>0.50</ActualAmount></SpecifiedTradeAllowanceCharge>
                  <SpecifiedTradeSettlementHeaderMonetarySummation><LineTotalAmount>30.00</LineTotalAmount>
                    <TaxBasisTotalAmount>39.00</TaxBasisTotalAmount></SpecifiedTradeSettlementHeaderMonetarySummation>
                </ApplicableHeaderTradeSettlement>
              </r:SupplyChainTradeTransaction>
            </r:CrossIndustryInvoice>
            """;

    private Invoices() {}

    /** A page with these files within it, packed or not. */
    static byte[] pdf(boolean packed, String... files) throws IOException {
        try (PDDocument document = new PDDocument()) {
            document.addPage(new PDPage());
            Map<String, PDComplexFileSpecification> named = new TreeMap<>();
            for (String file : files) {
                PDComplexFileSpecification specification = new PDComplexFileSpecification();
                specification.setEmbeddedFile(new PDEmbeddedFile(
                        document,
                        new ByteArrayInputStream(file.getBytes(StandardCharsets.UTF_8)),
                        packed ? COSName.FLATE_DECODE : null));
                named.put(named.size() + ".xml", specification);
            }
            PDEmbeddedFilesNameTreeNode tree = new PDEmbeddedFilesNameTreeNode();
            tree.setNames(named);
            PDDocumentNameDictionary names = new PDDocumentNameDictionary(document.getDocumentCatalog());
            names.setEmbeddedFiles(tree);
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            document.save(bytes);
            return bytes.toByteArray();
        }
    }
}
