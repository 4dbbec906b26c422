package com.smartsupplypro.purchasing.invoices;

import com.smartsupplypro.error.InvalidRequestException;
import com.smartsupplypro.purchasing.bills.BillRequest;
import com.smartsupplypro.quantity.Balance;
import com.smartsupplypro.validation.Amounts;
import com.smartsupplypro.validation.Texts;
import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** Reads one document. A line's amount is net of its own allowances and charges, and of its price's base quantity, so prices are never read. */
final class InvoiceReader {
    /** The codes of UNTDID 1001 that EN 16931 takes for credit notes. */
    private static final Set<String> CREDIT_NOTES =
            Set.of("81", "83", "261", "262", "296", "308", "381", "396", "420", "458", "532");

    /** In ZUGFeRD's extended profile, such lines repeat what others have. */
    private static final Set<String> UNCOUNTED_LINES = Set.of("GROUP", "INFORMATION");

    private static final Pattern DECIMAL = Pattern.compile("[+-]?(\\d{1,13}(\\.\\d{0,20})?|\\.\\d{1,20})");
    private static final Pattern DAY = Pattern.compile("(\\d{4})-?(\\d\\d)-?(\\d\\d)(Z|[+-]\\d\\d:\\d\\d)?");

    private final XmlElement root;
    private final Syntax syntax;
    private final BigDecimal sign;

    private InvoiceReader(XmlElement root) {
        this.root = root;
        syntax = Syntax.of(root);
        sign = root.name().equals("CreditNote") || CREDIT_NOTES.contains(String.valueOf(root.text(syntax.typeCode())))
                ? BigDecimal.ONE.negate()
                : BigDecimal.ONE;
    }

    /** Alone, or inside a PDF. */
    static Invoice read(byte[] file) {
        if (!EmbeddedFiles.isPdf(file)) {
            return new InvoiceReader(XmlDocuments.read(file)).invoice();
        }
        List<Invoice> found = new ArrayList<>();
        EmbeddedFiles.forEachInvoice(file, xml -> found.add(new InvoiceReader(XmlDocuments.read(xml)).invoice()));
        if (found.isEmpty()) {
            throw Unreadable.because("purchasing.invoice.pdf.plain");
        }
        // The same invoice may be there in both syntaxes.
        else if (found.stream()
                        .map(invoice -> List.of(invoice.number(), invoice.total()))
                        .distinct()
                        .count()
                > 1) {
            throw Unreadable.because("purchasing.invoice.pdf.several");
        }
        return found.get(0);
    }

    private Invoice invoice() {
        XmlElement seller = root.first(syntax.seller()).orElseThrow(() -> missing(syntax.seller()));
        required(seller, syntax.sellerNames());
        Invoice invoice = new Invoice(
                seller.texts(syntax.sellerNames()),
                seller.texts(syntax.sellerTaxIds()),
                required(root, List.of(syntax.number())),
                date(),
                currency(),
                root.text(syntax.orderNumber()),
                amount(root, List.of(syntax.total())),
                elements(syntax.lines())
                        .filter(line -> !UNCOUNTED_LINES.contains(
                                String.valueOf(line.text("AssociatedDocumentLineDocument/LineStatusReasonCode"))))
                        .map(this::line)
                        .toList(),
                elements(syntax.charges()).map(this::charge).toList());
        checkSums(invoice);
        return invoice;
    }

    private Invoice.Line line(XmlElement line) {
        Optional<XmlElement> quantity = syntax.quantities().stream()
                .flatMap(path -> line.first(path).stream())
                .findFirst();
        return new Invoice.Line(
                line.text(syntax.descriptions()),
                line.text(syntax.sellerSku()),
                line.text(syntax.buyerSku()),
                line.text(syntax.barcode()),
                quantity.map(given -> plain(decimal(String.valueOf(given.text()), given.name())
                                .multiply(sign)))
                        .orElse(null),
                quantity.map(given -> Texts.clean(given.unitCode())).orElse(null),
                amount(line, List.of(syntax.lineAmount())));
    }

    private Invoice.Charge charge(XmlElement charge) {
        String indicator = charge.name().equals("SpecifiedLogisticsServiceCharge")
                ? "true"
                : required(charge, List.of(syntax.isCharge()));
        boolean allowance = switch (indicator) {
            case "true", "1" -> false;
            case "false", "0" -> true;
            default -> throw malformed(syntax.isCharge(), indicator);
        };
        BigDecimal amount = amount(charge, syntax.chargeAmounts());
        return new Invoice.Charge(charge.text(syntax.chargeReasons()), allowance, allowance ? amount.negate() : amount);
    }

    /** The rules BR-CO-10 and BR-CO-13. */
    private void checkSums(Invoice invoice) {
        if (invoice.lines().isEmpty()) {
            throw Unreadable.because("purchasing.invoice.no.lines");
        } else if (invoice.lines().size() > BillRequest.MOST_LINES
                || invoice.charges().size() > BillRequest.MOST_CHARGES) {
            throw Unreadable.because("purchasing.invoice.many.lines", BillRequest.MOST_LINES, BillRequest.MOST_CHARGES);
        }
        BigDecimal lines = invoice.lines().stream().map(Invoice.Line::amount).reduce(Balance.NO_VALUE, BigDecimal::add);
        BigDecimal all = invoice.charges().stream().map(Invoice.Charge::amount).reduce(lines, BigDecimal::add);
        BigDecimal statedLines =
                root.text(syntax.lineTotal()) == null ? lines : amount(root, List.of(syntax.lineTotal()));
        if (all.compareTo(invoice.total()) != 0) {
            throw Unreadable.because("purchasing.invoice.total", all, invoice.total());
        } else if (statedLines.compareTo(lines) != 0) {
            throw Unreadable.because("purchasing.invoice.line.total", lines, statedLines);
        }
    }

    private LocalDate date() {
        String text = required(root, List.of(syntax.date()));
        Matcher day = DAY.matcher(text);
        try {
            if (day.matches()) {
                return LocalDate.parse(day.group(1) + "-" + day.group(2) + "-" + day.group(3));
            }
        } catch (DateTimeException e) {
            throw malformed(syntax.date(), text);
        }
        throw malformed(syntax.date(), text);
    }

    private String currency() {
        String code = required(root, List.of(syntax.currency()));
        if (!code.matches("[A-Z]{3}")) {
            throw malformed(syntax.currency(), code);
        }
        return code;
    }

    private BigDecimal amount(XmlElement within, List<String> paths) {
        String text = required(within, paths);
        BigDecimal amount = Amounts.tidy(decimal(text, paths.get(0)));
        if (amount.scale() > 2) {
            throw malformed(paths.get(0), text);
        }
        return amount.multiply(sign);
    }

    private Stream<XmlElement> elements(List<String> paths) {
        return paths.stream().flatMap(path -> root.all(path).stream());
    }

    private static BigDecimal decimal(String text, String path) {
        if (!DECIMAL.matcher(text).matches()) {
            throw malformed(path, text);
        }
        return new BigDecimal(text);
    }

    private static BigDecimal plain(BigDecimal number) {
        return number.setScale(Math.max(0, number.stripTrailingZeros().scale()));
    }

    private static String required(XmlElement within, List<String> paths) {
        return Optional.ofNullable(within.text(paths)).orElseThrow(() -> missing(paths.get(0)));
    }

    private static InvalidRequestException missing(String path) {
        return Unreadable.because("purchasing.invoice.missing", lastOf(path));
    }

    private static InvalidRequestException malformed(String path, String text) {
        return Unreadable.because("purchasing.invoice.malformed", lastOf(path), StringUtils.abbreviate(text, 40));
    }

    private static String lastOf(String path) {
        return path.substring(path.lastIndexOf('/') + 1);
    }
}
