package com.smartsupplypro.attachments;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Iterator;
import java.util.Optional;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import lombok.extern.slf4j.Slf4j;
import net.coobird.thumbnailator.Thumbnails;
import net.coobird.thumbnailator.util.exif.ExifFilterUtils;
import net.coobird.thumbnailator.util.exif.ExifUtils;
import net.coobird.thumbnailator.util.exif.Orientation;

/** A small JPEG of a picture, for lists. */
@Slf4j
final class Thumbnail {
    private static final int SIDE = 240;
    private static final int LONGEST_SIDE = 16_384;
    private static final long MOST_PIXELS = 64_000_000;

    private Thumbnail() {}

    /** Empty for a picture that is small already, too large to open, or that Java cannot read, as it cannot WebP. */
    static Optional<byte[]> of(byte[] picture) {
        try (ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(picture))) {
            Iterator<ImageReader> readers = ImageIO.getImageReaders(in);
            if (!readers.hasNext()) {
                return Optional.empty();
            }
            ImageReader reader = readers.next();
            try {
                // A PNG's texts are of no use here, and may unpack to any size.
                reader.setInput(in, false, !isJpeg(reader));
                int longest = Math.max(reader.getWidth(0), reader.getHeight(0));
                boolean worthIt = longest > SIDE
                        && longest <= LONGEST_SIDE
                        && (long) reader.getWidth(0) * reader.getHeight(0) <= MOST_PIXELS;
                return worthIt ? Optional.of(encode(scaled(reader, longest))) : Optional.empty();
            } finally {
                reader.dispose();
            }
        } catch (IOException | RuntimeException e) {
            log.debug("A picture gets no thumbnail", e);
            return Optional.empty();
        }
    }

    /** It reads only every so many pixels, so that a photograph never lies in memory whole. */
    private static BufferedImage scaled(ImageReader reader, int longest) throws IOException {
        Orientation orientation = isJpeg(reader) ? ExifUtils.getExifOrientation(reader, 0) : null;
        ImageReadParam sampling = reader.getDefaultReadParam();
        int step = Math.max(1, longest / (4 * SIDE));
        sampling.setSourceSubsampling(step, step, 0, 0);
        BufferedImage small =
                Thumbnails.of(reader.read(0, sampling)).size(SIDE, SIDE).asBufferedImage();
        return orientation == null
                ? small
                : ExifFilterUtils.getFilterForOrientation(orientation).apply(small);
    }

    private static byte[] encode(BufferedImage image) throws IOException {
        BufferedImage opaque = new BufferedImage(image.getWidth(), image.getHeight(), BufferedImage.TYPE_INT_RGB);
        opaque.createGraphics().drawImage(image, 0, 0, Color.WHITE, null);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (MemoryCacheImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            ImageIO.write(opaque, "jpeg", out);
        }
        return bytes.toByteArray();
    }

    private static boolean isJpeg(ImageReader reader) throws IOException {
        return reader.getFormatName().equalsIgnoreCase("jpeg");
    }
}
