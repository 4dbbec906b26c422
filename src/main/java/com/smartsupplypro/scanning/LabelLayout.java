package com.smartsupplypro.scanning;

import com.smartsupplypro.pdf.Pdf;
import lombok.RequiredArgsConstructor;

/** Labels in rows and columns, centred on their page. All lengths are in millimetres. */
@RequiredArgsConstructor
enum LabelLayout {
    A4_21(210, 297, 63.5f, 38.1f, 3, 7, 2.54f),
    A4_24(210, 297, 70, 37, 3, 8, 0),
    A4_65(210, 297, 38.1f, 21.2f, 5, 13, 2.54f),
    LETTER_10(215.9f, 279.4f, 101.6f, 50.8f, 2, 5, 4.7625f),
    LETTER_30(215.9f, 279.4f, 66.675f, 25.4f, 3, 10, 3.175f),
    ROLL_57X32(57, 32, 57, 32, 1, 1, 0),
    ROLL_62X29(62, 29, 62, 29, 1, 1, 0),
    ROLL_89X36(89, 36, 89, 36, 1, 1, 0);

    private static final float POINTS = 72 / 25.4f;

    private final float pageWidth;
    private final float pageHeight;
    private final float width;
    private final float height;
    private final int columns;
    private final int rows;
    private final float gap;

    float widthInPoints() {
        return pageWidth * POINTS;
    }

    float heightInPoints() {
        return pageHeight * POINTS;
    }

    int perPage() {
        return columns * rows;
    }

    /** What may be printed on, in points. */
    Pdf.Box area(int place) {
        int row = place / columns;
        float left = (pageWidth - columns * (width + gap) + gap) / 2 + (place % columns) * (width + gap);
        float top = (pageHeight - rows * height) / 2 + row * height;
        // Office printers do not reach the edge of a sheet.
        float margin = perPage() > 1 && gap == 0 ? 4.5f : Math.min(3, height / 12);
        return new Pdf.Box(
                (left + margin) * POINTS,
                (top + margin) * POINTS,
                (width - 2 * margin) * POINTS,
                (height - 2 * margin) * POINTS);
    }
}
