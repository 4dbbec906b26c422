package com.smartsupplypro.exchange.sheet;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.smartsupplypro.error.InvalidRequestException;
import com.smartsupplypro.error.Remedy;
import com.smartsupplypro.i18n.Message;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds a text file's encoding, and refuses to guess where the signs are against every one that it knows. */
final class Decoding {
    static final Charset WINDOWS = Charset.forName("windows-1252");
    // UTF-32LE comes before UTF-16LE, whose mark it starts with.
    private static final List<Charset> WITH_MARK = List.of(
            UTF_8,
            Charset.forName("UTF-32LE"),
            Charset.forName("UTF-32BE"),
            StandardCharsets.UTF_16LE,
            StandardCharsets.UTF_16BE);

    private Decoding() {}

    static EncodedText of(byte[] file, @Nullable String encoding) {
        Charset stated = WITH_MARK.stream()
                .filter(charset -> startsWith(file, "\uFEFF".getBytes(charset)))
                .findFirst()
                .orElseGet(() -> encoding == null ? unmarkedUtf16(file) : named(encoding));
        if (stated != null) {
            return EncodedText.of(file, strictly(file, stated), false);
        }
        return isSound(file, UTF_8) ? EncodedText.of(file, UTF_8, false) : inCodePage(file);
    }

    static boolean isSound(byte[] file, Charset charset) {
        return soundBytes(file, charset) == file.length;
    }

    private static EncodedText inCodePage(byte[] file) {
        String text = new String(file, WINDOWS);
        int doubt = WesternText.firstDoubt(text);
        if (text.indexOf('\0') >= 0 || (doubt < 0 && CodePages.eastAsian(file) == null)) {
            return EncodedText.of(file, WINDOWS, false);
        }
        CodePages.Guess guess = CodePages.guess(file);
        if (guess.sure()) {
            return EncodedText.of(file, guess.charset(), true);
        }
        int at = doubt < 0
                ? IntStream.range(0, file.length)
                        .filter(i -> file[i] < 0)
                        .findFirst()
                        .orElseThrow()
                : doubt;
        int start = Math.max(text.lastIndexOf('\n', at), text.lastIndexOf('\r', at)) + 1;
        String name = guess.charset().name();
        throw InvalidRequestException.businessRuleViolation(
                        "import.file.encoding",
                        lineAfter(text.substring(0, at)),
                        Message.of(
                                "import.file.encoding.guess",
                                name,
                                new String(file, start, Math.min(file.length - start, at - start + 80), guess.charset())
                                        .lines()
                                        .findFirst()
                                        .orElse("")))
                .curedBy(Remedy.of("encoding=" + name, "encoding="));
    }

    private static Charset strictly(byte[] file, Charset charset) {
        int sound = soundBytes(file, charset);
        if (sound < file.length) {
            throw InvalidRequestException.businessRuleViolation(
                            "import.file.encoding",
                            lineAfter(new String(file, 0, sound, charset)),
                            Message.of("import.file.encoding.name"))
                    .curedBy(Remedy.of("encoding="));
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

    private static long lineAfter(String before) {
        return (before + ".").lines().count();
    }
}
