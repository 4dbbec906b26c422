package com.smartsupplypro.purchasing.documents;

import com.smartsupplypro.pdf.Pdf;
import com.smartsupplypro.pdf.Sheets;
import com.smartsupplypro.pdf.Sheets.Text;
import com.smartsupplypro.pdf.Wording;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How each letter begins: who it is from, and to whom. */
public final class Letterhead {
    private static final Pdf.Style NAME = new Pdf.Style(13, true, false);
    private static final float HALF = 230;

    private Letterhead() {}

    /** {@code email} stands in for the company's. */
    public static void draw(
            Sheets sheets, Wording words, CompanyResponse company, @Nullable String email, List<Text> recipient)
            throws IOException {
        sheets.row(List.of(new Sheets.Cell(
                Sheets.WIDTH - HALF,
                HALF,
                true,
                List.of(
                        new Text(company.name(), NAME),
                        Text.plain(company.address()),
                        Text.plain(company.phone()),
                        Text.plain(company.email() == null ? email : company.email()),
                        Text.plain(words.labelled("purchasing.document.tax.id", company.taxId()))))));
        sheets.skip(14);
        sheets.row(List.of(new Sheets.Cell(0, HALF, false, recipient)));
        sheets.skip(28);
    }
}
