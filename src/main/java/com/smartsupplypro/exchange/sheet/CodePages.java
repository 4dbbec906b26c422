package com.smartsupplypro.exchange.sheet;

import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.tika.detect.icu4j.CharsetDetector;
import org.apache.tika.detect.icu4j.CharsetMatch;
import org.jspecify.annotations.Nullable;

/** Tells which code page a file that is neither Unicode nor Western is most likely in. */
final class CodePages {
    /** The detector reaches this only with a dozen common characters of one East Asian language. */
    private static final int SURE = 90;
    /** What it gives any encoding that the bytes do not rule out. */
    private static final int POSSIBLE = 10;

    private static final int SAMPLE_BYTES = 8000;

    /** By the detector's names, the supersets that Windows writes. */
    private static final Map<String, String> KNOWN = Map.of(
            "windows-1250",
            "windows-1250",
            "ISO-8859-2",
            "windows-1250",
            "windows-1251",
            "windows-1251",
            "windows-1253",
            "windows-1253",
            "ISO-8859-7",
            "windows-1253",
            "GB18030",
            "GB18030",
            "Shift_JIS",
            "windows-31j",
            "Big5",
            "Big5",
            "EUC-KR",
            "x-windows-949");

    private static final Pattern EAST_ASIAN_WORD =
            Pattern.compile("(?<![A-Za-z])[\\p{IsHan}\\p{InHiragana}\\p{InKatakana}]{2,}+(?![a-z])");

    private static final Pattern SMALL_CYRILLIC = Pattern.compile("[à-ÿ]{4}");

    record Guess(Charset charset, boolean sure) {}

    private CodePages() {}

    static Guess guess(byte[] file) {
        byte[] sample = linesBeyondAscii(file);
        Charset eastAsian = eastAsian(file);
        for (CharsetMatch match : new CharsetDetector().setText(sample).detectAll()) {
            Charset charset = KNOWN.containsKey(match.getName()) ? Charset.forName(KNOWN.get(match.getName())) : null;
            boolean multiByte = charset != null && charset.newEncoder().maxBytesPerChar() > 1;
            boolean latin = charset != null && charset.name().equals("windows-1250");
            if (charset != null && !latin && match.getConfidence() > POSSIBLE && Decoding.isSound(file, charset)) {
                return new Guess(charset, multiByte && match.getConfidence() >= SURE);
            }
        }
        String western = new String(sample, Decoding.WINDOWS);
        if (SMALL_CYRILLIC.matcher(western).find()) {
            return new Guess(Charset.forName("windows-1251"), false);
        }
        return new Guess(
                eastAsian != null
                        ? eastAsian
                        : Charset.forName(WesternText.looksLikeMac(western) ? "x-MacRoman" : "windows-1250"),
                false);
    }

    /** One in which all of the file can be read, and gives a whole word in its script. */
    static @Nullable Charset eastAsian(byte[] file) {
        byte[] sample = linesBeyondAscii(file);
        return Stream.of("windows-31j", "GB18030")
                .map(Charset::forName)
                .filter(charset ->
                        EAST_ASIAN_WORD.matcher(new String(sample, charset)).find() && Decoding.isSound(file, charset))
                .findFirst()
                .orElse(null);
    }

    private static byte[] linesBeyondAscii(byte[] file) {
        ByteArrayOutputStream sample = new ByteArrayOutputStream();
        boolean beyond = false;
        for (int start = 0, i = 0; i <= file.length && sample.size() < SAMPLE_BYTES; i++) {
            if (i == file.length || file[i] == '\n' || file[i] == '\r') {
                if (beyond) {
                    sample.write(file, start, Math.min(i - start, SAMPLE_BYTES));
                    sample.write('\n');
                }
                start = i + 1;
                beyond = false;
            } else {
                beyond |= file[i] < 0;
            }
        }
        return sample.toByteArray();
    }
}
