package com.smartsupplypro.scanning;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.zxing.BarcodeFormat;
import com.google.zxing.BinaryBitmap;
import com.google.zxing.DecodeHintType;
import com.google.zxing.MultiFormatReader;
import com.google.zxing.RGBLuminanceSource;
import com.google.zxing.common.HybridBinarizer;
import com.smartsupplypro.ledger.BooksTest;
import com.smartsupplypro.pdf.Pdf;
import com.smartsupplypro.pdf.Symbology;
import com.smartsupplypro.support.Pdfs;
import com.smartsupplypro.support.Reply;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.ImageType;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

@Tag("once")
class LabelTest extends BooksTest {
    private static final int DPI = 203;
    private static final String LONG_NAME =
            "Größte Schraube 螺丝 болт 🔩 ".repeat(9).strip();

    @ParameterizedTest
    @EnumSource
    void everyLabelScansBackFromALabelPrinter(LabelLayout layout) throws Exception {
        item = admin.post(
                        "/api/inventory",
                        Map.of(
                                "name",
                                LONG_NAME,
                                "sku",
                                "Ñ東".repeat(32),
                                "supplierId",
                                supplier,
                                "price",
                                1,
                                "tracking",
                                "LOT"))
                .is(201)
                .id();
        buy(1, 1, "'lot':'%s','expiresOn':'2031-05-01'".formatted("Ж".repeat(64)));
        String lot = admin.get("/api/lots").text("/content/0/id");
        String shelf = admin.post(
                        "/api/locations", "{'name':'%s','code':'Ü 1','parentId':'loc_1'}".formatted(LONG_NAME))
                .id();
        // The last three of the sheet, where a wrong pitch has added up.
        int skip = Math.max(0, layout.perPage() - 3);

        for (Symbology symbology : Symbology.values()) {
            byte[] pdf = admin.get("/api/labels?itemIds=%s&locationIds=%s&lotIds=%s&layout=%s&symbology=%s&skip=%s"
                            .formatted(item, shelf, lot, layout, symbology, skip))
                    .is(200)
                    .bytes();

            assertThat(codesIn(pdf, layout, skip, 3))
                    .map(code -> admin.get("/api/scan?code=" + code).text("/matches/0/id"))
                    .containsExactly(item, shelf, lot);
            assertThat(Pdfs.textOf(pdf)).contains("Größte", "Ü 1", "2031-05-01", "…");
        }
    }

    @Test
    void theLongestCodeFitsTheSmallestLabel() throws Exception {
        OwnCode code = new OwnCode(Match.Kind.ITEM, 999_999_999_999_999_999L);
        byte[] pdf = LabelSheets.toPdf(
                List.of(new Label(code, "Bolt", List.of())),
                new LabelRequest(null, null, null, LabelLayout.A4_65, null, null, null));

        assertThat(codesIn(pdf, LabelLayout.A4_65, 0, 1)).map(OwnCode::in).containsExactly(Optional.of(code));
    }

    @Test
    void copiesFillSheetAfterSheet() throws Exception {
        String nut = create("Nut", "'price':1").id();
        Reply reply =
                admin.get("/api/labels?copies=11&itemIds=" + item + "," + nut).is(200);

        assertThat(reply.header("Content-Type")).isEqualTo("application/pdf");
        assertThat(codesIn(reply.bytes(), LabelLayout.A4_21, 10, 12))
                .hasSize(12)
                .startsWith("SSPI" + item.substring(4))
                .endsWith("SSPI" + nut.substring(4));
    }

    @Test
    void badInputNamesItsField() {
        admin.get("/api/labels").is(400).blames("itemIds");
        admin.get("/api/labels?itemIds=" + item + ",itm_0").is(404).blames("itemIds");
        admin.get("/api/labels?locationIds=" + item).is(404).blames("locationIds");
        admin.get("/api/labels?lotIds=lot_1").is(404).blames("lotIds");
        admin.get("/api/labels?copies=0&itemIds=" + item).is(400).blames("copies");
        admin.get("/api/labels?layout=A5&itemIds=" + item).is(400).blames("layout");
        admin.get("/api/labels?copies=1000&locationIds=loc_1,loc_1,loc_1").fails(400, "error.limit.labels");
    }

    @Test
    void theScannerTestSheetHasTheCodesThatTheConsoleExpects() throws Exception {
        try (PDDocument sheet =
                Loader.loadPDF(admin.get("/api/scan/test-sheet").is(200).bytes())) {
            BufferedImage page = new PDFRenderer(sheet).renderImageWithDPI(0, DPI, ImageType.BINARY);
            List<String> codes = new ArrayList<>();
            for (int top : List.of(220, 440)) {
                int[] pixels = page.getRGB(0, dots(top), page.getWidth(), 40, null, 0, page.getWidth());
                codes.add(new MultiFormatReader()
                        .decode(
                                new BinaryBitmap(
                                        new HybridBinarizer(new RGBLuminanceSource(page.getWidth(), 40, pixels))),
                                Map.of(DecodeHintType.ASSUME_GS1, true))
                        .getText());
            }
            assertThat(codes).containsExactly("yzYZqa-_/.1290", "]C1010950110153000310ABC123\u001d17351231");
        }
    }

    /** Each label is cut from its page in black and white, and read by itself. */
    private static List<String> codesIn(byte[] pdf, LabelLayout layout, int first, int count) throws Exception {
        List<String> codes = new ArrayList<>();
        try (PDDocument document = Loader.loadPDF(pdf)) {
            assertThat(document.getNumberOfPages()).isEqualTo((first + count - 1) / layout.perPage() + 1);
            BufferedImage page = null;
            for (int label = first; label < first + count; label++) {
                int place = label % layout.perPage();
                page = page == null || place == 0
                        ? new PDFRenderer(document).renderImageWithDPI(label / layout.perPage(), DPI, ImageType.BINARY)
                        : page;
                Pdf.Box area = layout.area(place);
                int width = dots(area.width() + 8);
                int height = dots(area.height() + 8);
                int[] pixels = page.getRGB(dots(area.left() - 4), dots(area.top() - 4), width, height, null, 0, width);
                codes.add(new MultiFormatReader()
                        .decode(
                                new BinaryBitmap(new HybridBinarizer(new RGBLuminanceSource(width, height, pixels))),
                                Map.of(
                                        DecodeHintType.TRY_HARDER,
                                        true,
                                        DecodeHintType.POSSIBLE_FORMATS,
                                        List.of(BarcodeFormat.CODE_128, BarcodeFormat.QR_CODE)))
                        .getText());
            }
        }
        return codes;
    }

    private static int dots(float points) {
        return Math.round(points * DPI / 72);
    }
}
