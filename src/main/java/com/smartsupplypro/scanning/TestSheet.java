package com.smartsupplypro.scanning;

import com.smartsupplypro.i18n.Catalog;
import com.smartsupplypro.i18n.Message;
import com.smartsupplypro.pdf.Pdf;
import com.smartsupplypro.pdf.Symbology;
import java.util.Locale;
import java.util.function.UnaryOperator;
import lombok.RequiredArgsConstructor;
import org.springframework.stereotype.Component;

/** The console's scannerCheck.ts knows these two codes, and compares what a scanner makes of them. */
@Component
@RequiredArgsConstructor
class TestSheet {
    /** Letters and signs that keyboard layouts put on different keys. */
    private static final String KEYBOARD = "yzYZqa-_/.1290";
    /** The writer turns ñ into GS1's function character. */
    private static final String GS1 = "ñ010950110153000310ABC123ñ17351231";

    private static final float MARGIN = 60;

    private final Catalog catalog;

    byte[] toPdf(Locale locale) {
        UnaryOperator<String> text = key -> catalog.translate(Message.of(key), locale.getLanguage());
        Pdf.Style plain = new Pdf.Style(11, false, false);
        float width = LabelLayout.A4_21.widthInPoints();
        return Pdf.of(text.apply("stock.scan.test.title"), width, LabelLayout.A4_21.heightInPoints(), pdf -> {
            Pdf.Page page = pdf.addPage();
            page.text(text.apply("stock.scan.test.title"), new Pdf.Style(18, true, false), MARGIN, MARGIN);
            page.text(text.apply("stock.scan.test.how"), plain, MARGIN, 95);
            page.text(text.apply("stock.scan.test.keyboard"), plain, MARGIN, 180);
            page.fill(Symbology.bars(KEYBOARD, new Pdf.Box(MARGIN, 210, width - 2 * MARGIN, 60)));
            page.text(text.apply("stock.scan.test.separator"), plain, MARGIN, 400);
            page.fill(Symbology.bars(GS1, new Pdf.Box(MARGIN, 430, width - 2 * MARGIN, 60)));
        });
    }
}
