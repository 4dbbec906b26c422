package com.smartsupplypro.exchange.imports;

import static com.smartsupplypro.exchange.reading.Column.Content.AMOUNT;
import static com.smartsupplypro.exchange.reading.Column.Content.CODE;
import static com.smartsupplypro.exchange.reading.Column.Content.COSTING;
import static com.smartsupplypro.exchange.reading.Column.Content.COUNTRY;
import static com.smartsupplypro.exchange.reading.Column.Content.CURRENCY;
import static com.smartsupplypro.exchange.reading.Column.Content.DATE;
import static com.smartsupplypro.exchange.reading.Column.Content.QUANTITY;
import static com.smartsupplypro.exchange.reading.Column.Content.REASON;
import static com.smartsupplypro.exchange.reading.Column.Content.TEXT;
import static com.smartsupplypro.exchange.reading.Column.Content.WHOLE_NUMBER;
import static com.smartsupplypro.exchange.reading.Column.Content.YES_OR_NO;

import com.smartsupplypro.exchange.reading.Column;
import com.smartsupplypro.inventory.catalog.ItemRequest;
import com.smartsupplypro.validation.Amounts;
import com.smartsupplypro.validation.Texts;
import java.math.BigDecimal;
import java.util.List;

/** The columns of each kind of file. docs/import-export.md lists them too. */
final class Spellings {
    private static final String SUPPLIER_CODE =
            "supplier code, supplier number, supplier no, vendor code, vendor number, vendor no, Lieferantennummer, "
                    + "Lieferantennr, Lieferantencode, Kreditorennummer";
    private static final String SUPPLIER_NAME = "supplier name, vendor name, Lieferantenname";
    private static final String ITEM_NAME =
            "item name, product name, article name, Artikelname, Artikelbezeichnung, Bezeichnung, Produktname";
    private static final String NOTES =
            "note, notes, comment, comments, remark, remarks, Notiz, Notizen, Bemerkung, Bemerkungen, Kommentar, "
                    + "Anmerkung, Anmerkungen";
    private static final String PURCHASE_PRICE =
            "price, unit price, cost, unit cost, cost price, purchase price, Preis, Einzelpreis, Stückpreis, "
                    + "Einkaufspreis, EK, EK-Preis, Stückkosten, net price, Nettopreis, Preis netto, EK netto, Einkaufspreis netto";
    private static final Column SKU = Column.of(
            "sku",
            CODE,
            "item number, item no, item code, product id, product code, product number, article number, article no, "
                    + "part number, part no, stock code, Artikelnummer, Artikelnr, Art-Nr, Produktnummer",
            "code, number, no, Nummer, Nr");
    private static final Column ACTIVE =
            Column.of("active", YES_OR_NO, "aktiv", "").onlyIfAll(value -> true);
    private static final Column CURRENCY_CODE = Column.of("currency", CURRENCY, "Währung", "");

    static final List<Column> SUPPLIERS = List.of(
            Column.of(
                    "code",
                    CODE,
                    SUPPLIER_CODE + ", supplier id, vendor id, Lieferanten-ID",
                    "number, no, Nummer, Nr, Kürzel"),
            Column.of(
                    "name",
                    TEXT,
                    SUPPLIER_NAME + ", company name, company, Firma, Firmenname",
                    "supplier, vendor, Lieferant"),
            Column.of(
                    "contactName",
                    TEXT,
                    "contact, contact person, Ansprechpartner, Ansprechperson, Kontakt, Kontaktperson, Kontaktname",
                    ""),
            Column.of("email", TEXT, "email address, mail, E-Mail-Adresse", ""),
            Column.of("phone", CODE, "phone number, telephone, tel, Telefon, Telefonnummer", "mobile, Mobil"),
            Column.of("address", TEXT, "Adresse, Anschrift", "street, Straße"),
            Column.of("country", COUNTRY, "country code, Land, Ländercode", ""),
            Column.of(
                    "leadTimeDays",
                    WHOLE_NUMBER,
                    "lead time, lead time in days, delivery time, Lieferzeit, Lieferzeit Tage, Lieferzeit in Tagen",
                    ""),
            Column.of("notes", TEXT, NOTES, ""),
            ACTIVE);

    static final List<Column> ITEMS = List.of(
            SKU,
            Column.of("name", TEXT, ITEM_NAME, "item, product, article, description, Artikel, Produkt, Beschreibung"),
            Column.of("supplier", CODE, "supplier id, vendor, vendor id, Lieferant, Lieferanten-ID", ""),
            Column.of("supplierCode", CODE, SUPPLIER_CODE, ""),
            Column.of("supplierName", TEXT, SUPPLIER_NAME, ""),
            Column.of("price", AMOUNT, PURCHASE_PRICE, ""),
            Column.of(
                    "quantity",
                    QUANTITY,
                    "qty, stock, in stock, units in stock, on hand, quantity on hand, qty on hand, Bestand, Lagerbestand, "
                            + "Menge, Anzahl, Stückzahl",
                    "Stück"),
            Column.of(
                    "minimumQuantity",
                    QUANTITY,
                    "min qty, min quantity, minimum, min, minimum stock, min stock, reorder level, reorder point, "
                            + "stock min, qty min, Bestand min, Mindestbestand, Mindestmenge, Meldebestand",
                    ""),
            Column.of(
                    "maximumQuantity",
                    QUANTITY,
                    "max qty, max quantity, maximum, max, maximum stock, max stock, Höchstbestand, Maximalbestand, "
                            + "stock max, qty max, Bestand max, Höchstmenge",
                    ""),
            Column.of("barcode", CODE, "EAN, EAN13, EAN code, GTIN, UPC, Strichcode", ""),
            Column.of(
                    "category",
                    TEXT,
                    "category name, product group, Kategorie, Warengruppe, Artikelgruppe",
                    "group, Gruppe"),
            Column.of("notes", TEXT, NOTES, "description, Beschreibung"),
            Column.of("unit", TEXT, "", "Einheit")
                    .onlyIfAll(unit -> unit instanceof String text
                            && text.length() <= ItemRequest.LONGEST_UNIT
                            && !Texts.hasControlCharacters(text, false)),
            Column.of("decimals", WHOLE_NUMBER, "Nachkommastellen", ""),
            Column.of("pricePer", WHOLE_NUMBER, "Preiseinheit", ""),
            Column.of("sellingPrice", AMOUNT, "", "")
                    .onlyIfAll(price -> price instanceof BigDecimal amount
                            && amount.signum() >= 0
                            && Amounts.tidy(amount).scale() == 2
                            && Amounts.tidy(amount).precision() <= 9),
            Column.of("costing", COSTING, "", ""),
            ACTIVE,
            CURRENCY_CODE);

    static final List<Column> MOVEMENTS = List.of(
            SKU,
            Column.of("itemName", TEXT, ITEM_NAME, "name, item, product, Artikel, Produkt"),
            Column.of("itemId", CODE, "Artikel-ID", ""),
            Column.of(
                    "change",
                    QUANTITY,
                    "delta, quantity change, Änderung, Mengenänderung, Bestandsänderung",
                    "quantity, qty, Menge, Anzahl"),
            Column.of(
                    "reason",
                    REASON,
                    "movement type, Grund, Buchungsgrund, Bewegungsart, Buchungsart",
                    "type, Art, Typ"),
            Column.of("unitCost", AMOUNT, PURCHASE_PRICE, ""),
            Column.of(
                    "occurredAt",
                    DATE,
                    "date, timestamp, date time, booking date, Datum, Zeitpunkt, Buchungsdatum",
                    ""),
            Column.of("reference", TEXT, "ref, document, Referenz, Beleg, Belegnummer, Belegnr", ""),
            Column.of("note", TEXT, NOTES, ""),
            CURRENCY_CODE);

    private Spellings() {}
}
