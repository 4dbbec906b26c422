package com.smartsupplypro.pdf;

import com.google.zxing.WriterException;
import com.google.zxing.oned.Code128Writer;
import com.google.zxing.qrcode.decoder.ErrorCorrectionLevel;
import com.google.zxing.qrcode.encoder.ByteMatrix;
import com.google.zxing.qrcode.encoder.Encoder;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import lombok.SneakyThrows;

/** Turns a code into black boxes. Their edges lie on the dots of a 203 dpi printer, which could otherwise not keep their widths apart. */
public enum Symbology {
    CODE_128,
    QR;

    private static final float DOT = 72f / 203;
    private static final int FEWEST_DOTS = 2;
    private static final int MOST_DOTS = 4;
    private static final int QUIET_MODULES = 10;

    /** Centred, with its quiet zones. Empty if the bars would be too thin to read. */
    public static List<Pdf.Box> bars(String code, Pdf.Box area) {
        boolean[] modules = new Code128Writer().encode(code);
        float module = DOT * Math.min(MOST_DOTS, (int) (area.width() / DOT / (modules.length + 2 * QUIET_MODULES)));
        if (module < FEWEST_DOTS * DOT) {
            return List.of();
        }
        float left = onDot(area.left() + (area.width() - modules.length * module) / 2);
        return runs(
                modules.length, x -> modules[x], new Pdf.Box(left, onDot(area.top()), module, onDot(area.height())));
    }

    /** Centred in a square, with part of its quiet zone. The label's margin is the rest. */
    @SneakyThrows(WriterException.class)
    public static List<Pdf.Box> square(String code, Pdf.Box area) {
        ByteMatrix matrix = Encoder.encode(code, ErrorCorrectionLevel.Q).getMatrix();
        int size = matrix.getWidth();
        float module = DOT * (int) (area.width() / DOT / (size + 4));
        float inset = (area.width() - size * module) / 2;
        return IntStream.range(0, size)
                .boxed()
                .flatMap(y -> runs(
                        size,
                        x -> matrix.get(x, y) == 1,
                        new Pdf.Box(onDot(area.left() + inset), onDot(area.top() + inset) + y * module, module, module))
                        .stream())
                .toList();
    }

    private static List<Pdf.Box> runs(int count, IntPredicate black, Pdf.Box first) {
        List<Pdf.Box> runs = new ArrayList<>();
        int start = 0;
        for (int x = 0; x <= count; x++) {
            if (x == count || !black.test(x)) {
                if (x > start) {
                    runs.add(new Pdf.Box(
                            first.left() + start * first.width(),
                            first.top(),
                            (x - start) * first.width(),
                            first.height()));
                }
                start = x + 1;
            }
        }
        return runs;
    }

    private static float onDot(float points) {
        return Math.round(points / DOT) * DOT;
    }
}
