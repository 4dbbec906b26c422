package com.smartsupplypro.purchasing.documents;

import java.net.IDN;
import java.text.Normalizer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Spells a domain in ASCII as IDNA 2008 does. The JDK knows only IDNA 2003, which turns ß into ss and so names another
 * domain. ICU4J has the newer rules, and would add 15 MB for four characters.
 */
final class MailDomains {
    /** The characters on which the two standards differ: ß, the final sigma, and the two joiners. */
    private static final Pattern KEPT = Pattern.compile("[\\u00df\\u1e9e\\u03c2\\u200c\\u200d]");

    private static final int LONGEST_LABEL = 63;
    private static final String DIGITS = "abcdefghijklmnopqrstuvwxyz0123456789";

    private MailDomains() {}

    /** Throws {@link IllegalArgumentException} for what is no domain. */
    static String toAscii(String domain) {
        String older = IDN.toASCII(domain);
        return !KEPT.matcher(domain).find()
                ? older
                : Stream.of(domain.split("[.\\u3002\\uff0e\\uff61]", -1))
                        .map(label -> KEPT.matcher(label).find() ? encoded(label) : IDN.toASCII(label))
                        .collect(Collectors.joining("."));
    }

    /** Punycode, with the constants of RFC 3492. */
    private static String encoded(String label) {
        int[] letters = Normalizer.normalize(label, Normalizer.Form.NFKC)
                .codePoints()
                .map(Character::toLowerCase)
                .toArray();
        StringBuilder out = new StringBuilder();
        IntStream.of(letters).filter(letter -> letter < 0x80).forEach(out::appendCodePoint);
        int plain = out.length();
        out.append(plain > 0 ? "-" : "");
        int done = plain;
        int passed = 0x80;
        int skipped = 0;
        int bias = 72;
        for (int next : IntStream.of(letters)
                .filter(letter -> letter >= 0x80)
                .distinct()
                .sorted()
                .toArray()) {
            skipped += (next - passed) * (done + 1);
            for (int letter : letters) {
                if (letter < next) {
                    skipped++;
                } else if (letter == next) {
                    appendNumber(out, skipped, bias);
                    bias = adapted(skipped, done + 1, done == plain);
                    skipped = 0;
                    done++;
                }
            }
            skipped++;
            passed = next + 1;
        }
        if (out.insert(0, "xn--").length() > LONGEST_LABEL) {
            throw new IllegalArgumentException("The label is too long");
        }
        return out.toString();
    }

    private static void appendNumber(StringBuilder out, int number, int bias) {
        int rest = number;
        for (int weight = 36; ; weight += 36) {
            int threshold = Math.max(1, Math.min(26, weight - bias));
            if (rest < threshold) {
                out.append(DIGITS.charAt(rest));
                return;
            }
            out.append(DIGITS.charAt(threshold + (rest - threshold) % (36 - threshold)));
            rest = (rest - threshold) / (36 - threshold);
        }
    }

    private static int adapted(int skipped, int count, boolean first) {
        int scaled = skipped / (first ? 700 : 2);
        scaled += scaled / count;
        int bias = 0;
        for (; scaled > 455; scaled /= 35) {
            bias += 36;
        }
        return bias + 36 * scaled / (scaled + 38);
    }
}
