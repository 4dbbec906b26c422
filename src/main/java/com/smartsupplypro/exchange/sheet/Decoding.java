package com.smartsupplypro.exchange.sheet;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.smartsupplypro.error.InvalidRequestException;
import com.smartsupplypro.i18n.Message;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds a text file's encoding, and refuses to guess where the signs are against every one that it knows. */
final class Decoding {
    private static final Charset WINDOWS = Charset.forName("windows-1252");
    // UTF-32LE comes before UTF-16LE, whose mark it starts with.
    private static final List<Charset> WITH_MARK = List.of(
            UTF_8,
            Charset.forName("UTF-32LE"),
            Charset.forName("UTF-32BE"),
            StandardCharsets.UTF_16LE,
            StandardCharsets.UTF_16BE);

    /** What other code pages look like in Windows-1252: whole words of accents, signs inside words, UTF-8's pairs. */
    private static final Pattern NOT_WESTERN = Pattern.compile(
            "[\\u00c0-\\u00ff]{4}|\\p{L}[‚ƒ„†‡ˆ‰‹”™›³¹¿]\\p{Ll}|\\p{Ll}[ŸŠŽ§]|\\p{L}[ŸŠŽ]\\p{Ll}|[ÂÃ][\\u00a0-\\u00bfŸœ–„]|â‚¬|[ƒ‚].[ƒ‚]|\\ufffd");

    private Decoding() {}

    static EncodedText of(byte[] file, @Nullable String encoding) {
        Charset stated = WITH_MARK.stream()
                .filter(charset -> startsWith(file, "\uFEFF".getBytes(charset)))
                .findFirst()
                .orElseGet(() -> encoding == null ? unmarkedUtf16(file) : named(encoding));
        return EncodedText.of(file, stated == null ? utf8OrWindows(file) : strictly(file, stated));
    }

    private static Charset utf8OrWindows(byte[] file) {
        if (soundBytes(file, UTF_8) == file.length) {
            return UTF_8;
        }
        String text = new String(file, WINDOWS);
        Matcher sign = NOT_WESTERN.matcher(text);
        if (text.indexOf('\0') < 0 && sign.find()) {
            throw unknownEncoding(text.substring(0, sign.start()));
        }
        return WINDOWS;
    }

    private static Charset strictly(byte[] file, Charset charset) {
        int sound = soundBytes(file, charset);
        if (sound < file.length) {
            throw unknownEncoding(new String(file, 0, sound, charset));
        }
        return charset;
    }

    private static int soundBytes(byte[] file, Charset charset) {
        CharsetDecoder decoder = charset.newDecoder();
        ByteBuffer bytes = ByteBuffer.wrap(file);
        CharBuffer discarded = CharBuffer.allocate(8192);
        while (decoder.decode(bytes, discarded, true).isOverflow()) {
            discarded.clear();
        }
        return bytes.position();
    }

    // A header is mostly ASCII, so every other byte is zero.
    private static @Nullable Charset unmarkedUtf16(byte[] file) {
        int[] zeros = new int[2];
        int length = Math.min(file.length, 40);
        IntStream.range(0, length).filter(i -> file[i] == 0).forEach(i -> zeros[i % 2]++);
        if (Math.min(zeros[0], zeros[1]) > 0 || zeros[0] + zeros[1] <= length / 4) {
            return null;
        }
        return zeros[0] > 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
    }

    private static Charset named(String encoding) {
        try {
            return Charset.forName(encoding);
        } catch (IllegalArgumentException e) {
            throw InvalidRequestException.inField("encoding", Message.of("import.option.encoding", encoding));
        }
    }

    private static boolean startsWith(byte[] file, byte[] mark) {
        return file.length >= mark.length && Arrays.equals(file, 0, mark.length, mark, 0, mark.length);
    }

    private static InvalidRequestException unknownEncoding(String before) {
        return InvalidRequestException.businessRuleViolation(
                "import.file.encoding", (before + ".").lines().count());
    }
}
