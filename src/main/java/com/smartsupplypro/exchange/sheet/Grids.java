package com.smartsupplypro.exchange.sheet;

import com.smartsupplypro.error.InvalidRequestException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Tells a file's kind from its first bytes, never from its name or content type. */
public final class Grids {
    // Some programs give such a file the ending .xls.
    private static final Pattern MARKUP = Pattern.compile("(?i)\\s*<(?:\\?xml|!doctype|html|table|meta)\\b");

    private Grids() {}

    public static List<Grid> of(byte[] file, @Nullable String encoding) {
        String start = new String(file, 0, Math.min(file.length, 4), StandardCharsets.ISO_8859_1);
        if (start.equals("PK\3\4")) {
            return SheetGrid.guarded(() -> OdsGrid.isOne(file) ? OdsGrid.sheetsOf(file) : XlsxGrid.sheetsOf(file));
        } else if (start.equals("\u00d0\u00cf\u0011\u00e0")) {
            return SheetGrid.guarded(() -> {
                byte[] inside = WriteProtection.unwrapXlsx(file);
                return inside == null ? XlsGrid.sheetsOf(file) : XlsxGrid.sheetsOf(inside);
            });
        } else if (start.equals("%PDF")) {
            throw InvalidRequestException.businessRuleViolation("import.file.pdf");
        }
        EncodedText text = Decoding.of(file, encoding);
        if (MARKUP.matcher(text.start(200)).lookingAt()) {
            throw InvalidRequestException.businessRuleViolation("import.file.markup");
        }
        return TextGrid.readingsOf(text);
    }
}
