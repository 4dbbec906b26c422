package com.smartsupplypro.exchange.sheet;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/**
 * Whether text that has been read as Windows-1252 could be meant so. A detector's statistics need more words than a
 * short list has, so this goes by what no Western language writes.
 */
final class WesternText {
    /** One is enough: whole words of accents, signs inside words, UTF-8's pairs, bytes without a meaning. */
    private static final Pattern IMPOSSIBLE = Pattern.compile(
            "[\\u00c0-\\u00ff]{4}|\\p{L}[‚ƒ„†‡ˆ‰‹”™›³¹¿]\\p{Ll}|\\p{Ll}[ŸŠŽ§]|\\p{L}[ŸŠŽ]\\p{Ll}|[ÂÃ][\\u00a0-\\u00bfŸœ–„]|â‚¬|[ƒ‚].[ƒ‚]|\\ufffd");

    /** Of Windows-1250: Czech, Slovak, Polish, Croatian, Hungarian and Romanian letters where they give nonsense. */
    private static final Pattern LIKE_CENTRAL_EUROPEAN = Pattern.compile(
            "[£¥¯¼Œ]\\p{Ll}(?<!Œ[ui])|\\p{Ll}[³¹¿¾º]\\p{L}|\\p{Ll}{2}[³¹](?<![cdkm]m[³¹])|[aeiouó]³|\\p{Lu}[£¥¯]"
                    + "|(?iu:[ìù]\\p{L}|è[aeiouáíký]|\\bè\\p{L}|[aeouáí]ø(?![\\d\\h]*\\d)|ø[aáí]|øe[^dnrs\\W]|\\bpø[ei]|[aeiouœ]æ\\b"
                    + "|œ(?![ui])|ñ(?![aeiouáéíóú])|ê[bdkz]|õ(?![ehlpu])|û[aeouz]|[aeiu]ï[kn]?\\b|ã[^oeis\\W]|[aeiun]þ[aiã])");

    /** Of Mac Roman: its ö, ñ, ó and í, and its capital umlauts. */
    private static final Pattern LIKE_MAC = Pattern.compile(
            "[b-df-hj-np-tv-zB-DF-HJ-NP-TV-Z]š[b-df-hj-np-tv-z§]|(?<![\\p{L}\\d])[…†€]\\p{Ll}{2}|\\p{L}[aeiu]–[aeiou]\\p{L}?\\b"
                    + "|\\b\\p{Lu}—\\p{Ll}|i—n\\b|\\p{L}{2}[cmrg]’[ag]|\\p{Ll}[‡ˆ]");

    /** Of scripts with two bytes for a character. */
    private static final Pattern LIKE_EAST_ASIAN = Pattern.compile(
            "[^\\x00-\\x7f\\u00a0]{4}|\\p{L}[“‘•˜]\\p{L}|[¡¢¤¦¨¬¯¶¸][^\\x00-\\x7f]|[^\\x00-\\x7f][¡¢¤¦¨¬¯¶¸]");

    private static final List<String> ALPHABETS = List.of(
            "äöüßéèç",
            "àâæçéèêëîïôœùûüÿ",
            "áéíñóúü",
            "áâãàçéêíóôõúü",
            "àèéìíòóùúçïü",
            "áéèëíïóöúü",
            "æøåéóò",
            "åäöõüéšž",
            "áðéíóúýþæöø",
            "áéíóúýšžäô");
    private static final Pattern WORD = Pattern.compile("[^\\x00-\\x40\\[-`{-\\x7f]+");
    private static final Pattern SEPARATOR = Pattern.compile("\\P{L}+");

    /** A long Western list may well have a few odd words. */
    private static final int ODD_ONE_IN = 6;

    private WesternText() {}

    /** Where the text first looks foreign, or -1. */
    static int firstDoubt(String text) {
        Matcher impossible = IMPOSSIBLE.matcher(text);
        if (impossible.find()) {
            return impossible.start();
        }
        int first = -1;
        int accented = 0;
        int odd = 0;
        for (Matcher words = WORD.matcher(text); words.find(); ) {
            String word = words.group();
            if (!StringUtils.isAsciiPrintable(word)) {
                accented++;
                if (isOdd(word) && odd++ == 0) {
                    first = words.start();
                }
            }
        }
        return odd * ODD_ONE_IN >= accented ? first : -1;
    }

    static boolean looksLikeMac(String text) {
        return LIKE_MAC.matcher(text).find()
                || Pattern.compile("\\p{L}[ŠŽ§]|[^ó]Ÿ[a-z]").matcher(text).find();
    }

    private static boolean isOdd(String word) {
        return Stream.of(LIKE_CENTRAL_EUROPEAN, LIKE_MAC, LIKE_EAST_ASIAN)
                        .anyMatch(sign -> sign.matcher(word).find())
                || SEPARATOR.splitAsStream(word.toLowerCase(Locale.ROOT)).anyMatch(WesternText::mixesAlphabets);
    }

    private static boolean mixesAlphabets(String word) {
        return ALPHABETS.stream().noneMatch(letters -> word.chars().allMatch(c -> c < 'ß' || letters.indexOf(c) >= 0));
    }
}
