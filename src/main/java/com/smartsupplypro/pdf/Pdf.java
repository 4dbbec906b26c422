package com.smartsupplypro.pdf;

import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import lombok.AccessLevel;
import lombok.RequiredArgsConstructor;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.graphics.state.RenderingMode;

/** A document that is drawn page by page, in points from the top left corner. */
public final class Pdf {
    private final PDDocument document;
    private final Typeface typeface;
    private final float pageWidth;
    private final float pageHeight;
    private final Set<PDPageContentStream> open = new HashSet<>();

    public record Style(float size, boolean bold, boolean faint) {
        public float lineHeight() {
            return size * 1.35f;
        }
    }

    public record Box(float left, float top, float width, float height) {}

    public interface Drawing {
        void drawOn(Pdf pdf) throws IOException;
    }

    private Pdf(PDDocument document, float pageWidth, float pageHeight) throws IOException {
        this.document = document;
        this.pageWidth = pageWidth;
        this.pageHeight = pageHeight;
        typeface = new Typeface(document);
    }

    public static byte[] of(String title, float pageWidth, float pageHeight, Drawing drawing) {
        try (PDDocument document = new PDDocument()) {
            Pdf pdf = new Pdf(document, pageWidth, pageHeight);
            drawing.drawOn(pdf);
            for (PDPageContentStream page : pdf.open) {
                page.close();
            }
            document.getDocumentInformation().setTitle(title);
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            document.save(bytes);
            return bytes.toByteArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Page addPage() throws IOException {
        PDPage page = new PDPage(new PDRectangle(pageWidth, pageHeight));
        document.addPage(page);
        PDPageContentStream content = new PDPageContentStream(document, page);
        open.add(content);
        return new Page(content);
    }

    public List<String> wrap(String text, Style style, float width) throws IOException {
        return typeface.wrap(text, style.size(), width);
    }

    public float width(String line, Style style) throws IOException {
        return typeface.width(typeface.printable(line), style.size());
    }

    @RequiredArgsConstructor(access = AccessLevel.PRIVATE)
    public final class Page implements Closeable {
        private final PDPageContentStream content;

        public void text(String line, Style style, float left, float top) throws IOException {
            float grey = style.faint() ? 0.35f : 0;
            content.setNonStrokingColor(grey);
            content.setStrokingColor(grey);
            // The font has one weight, so bold is an outline.
            content.setLineWidth(style.size() / 28);
            content.beginText();
            content.setRenderingMode(style.bold() ? RenderingMode.FILL_STROKE : RenderingMode.FILL);
            content.setFont(typeface.font, style.size());
            content.newLineAtOffset(left, pageHeight - top - style.size());
            content.showText(typeface.printable(line));
            content.endText();
        }

        public void box(float left, float top, float width, float height, float grey) throws IOException {
            content.setNonStrokingColor(grey);
            content.addRect(left, pageHeight - top - height, width, height);
            content.fill();
        }

        /** As one black shape, so that no seam shows where two boxes meet. */
        public void fill(List<Box> boxes) throws IOException {
            content.setNonStrokingColor(0f);
            for (Box box : boxes) {
                content.addRect(box.left(), pageHeight - box.top() - box.height(), box.width(), box.height());
            }
            content.fill();
        }

        /** Frees its compressor before the document ends, which closes all pages. */
        @Override
        public void close() throws IOException {
            open.remove(content);
            content.close();
        }
    }
}
