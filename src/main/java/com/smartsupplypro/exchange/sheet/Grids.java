package com.smartsupplypro.exchange.sheet;

import com.smartsupplypro.error.InvalidRequestException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Tells a file's kind from its first bytes, never from its name or content type. */
public final class Grids {
    private Grids() {}

    public static List<Grid> of(byte[] file, @Nullable String encoding) {
        String start = new String(file, 0, Math.min(file.length, 4), StandardCharsets.ISO_8859_1);
        if (start.equals("PK\3\4")) {
            return WorkbookGrid.sheetsOf(file);
        } else if (start.equals("\u00d0\u00cf\u0011\u00e0")) {
            throw InvalidRequestException.businessRuleViolation("import.file.xls");
        } else if (start.equals("%PDF")) {
            throw InvalidRequestException.businessRuleViolation("import.file.pdf");
        }
        return TextGrid.readingsOf(Decoding.of(file, encoding));
    }
}
