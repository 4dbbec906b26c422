package com.smartsupplypro.exchange.sheet;

import com.smartsupplypro.validation.Texts;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Keeps text in a CSV file from being taken for a formula, a number, a date or nothing: an apostrophe goes before it. */
public final class TextGuard {
    private static final String MONTH = "(?:jan|feb|m[aä]r|apr|ma[iy]|jun|jul|aug|sep|o[ck]t|nov|de[cz])[a-z]{0,6}";
    private static final Pattern AT_RISK = Pattern.compile(
            "(?![1-9]\\d{0,10}$)'*+(?:[-=+@#＝＋－＠].*|null|true|false|wahr|falsch|(?:err|fehler):\\d+|[\\d.,(\\p{Sc}][-+\\d\\s.,:/%e()\\p{Sc}]*+(?:[ap]m)?|\\d*+[-./ ]*+"
                    + MONTH + "[-./, \\d]*+|.*[\\r\\u00a0].*)",
            Pattern.CASE_INSENSITIVE | Pattern.DOTALL);
    /** A word such as "Marker" only begins like a month. Released exports have guarded it, so reading still undoes that. */
    private static final Pattern NO_MONTH = Pattern.compile(
            "(?!(?:january?|february?|march|märz|april|jun[ei]|jul[iy]|august|sept(?:ember)?|o[ck]tober|november|de[cz]ember)$)(?=.{4})"
                    + MONTH,
            Pattern.CASE_INSENSITIVE);

    private static final Pattern FORMULA = Pattern.compile("[-=+@＝＋－＠](?![\\d.,]*+$)");
    private static final Pattern CONSTANT_FORMULA = Pattern.compile("=\"([^\"]*)\"");

    /** What spreadsheets show in place of a value, in English, German and other languages. */
    private static final Pattern ERROR = Pattern.compile(
            "#(?:N/[ABDV]|NV|NAME\\?|[¡¿]?(?:REF|VALUE|NUM|NULL?O?|DIV/0|SPILL|CALC|ERROR|WERT|BEZUG|ZAHL|ÜBERLAUF|KALK|VALEUR|VALORE?|NOMBRE|NOME?|RIF|WAARDE|VERW|NAAM|GETAL)[!?]|GETTING_DATA|#{2,})|(?:Err|Fehler):5\\d\\d");

    private TextGuard() {}

    public static String protect(String text) {
        return AT_RISK.matcher(text).matches() && !NO_MONTH.matcher(text).matches() ? "'" + text : text;
    }

    /** Whether a spreadsheet would take it for a formula that is more than a number. */
    public static boolean couldRun(String text) {
        return FORMULA.matcher(text).lookingAt();
    }

    /** Undoes {@link #protect}, and Excel users' own way, {@code ="007"}. Any other apostrophe is part of the text. */
    static @Nullable Cell read(String raw) {
        String text = Texts.clean(raw);
        if (text == null) {
            return null;
        }
        if (text.charAt(0) == '\'' && AT_RISK.matcher(text).matches()) {
            return new Cell.Typed(text.substring(1), true);
        }
        if (text.charAt(0) == '=' && CONSTANT_FORMULA.matcher(text).matches()) {
            String constant = Texts.clean(text.substring(2, text.length() - 1));
            return constant == null ? null : new Cell.Typed(constant, true);
        }
        return unmarked(text);
    }

    /** Line ends and no-break spaces come from the program that saved the file, not from its author. */
    static Cell unmarked(String text) {
        if ((text.charAt(0) == '#' || text.contains(":5"))
                && ERROR.matcher(text).matches()) {
            return new Cell.Broken(text);
        }
        String spaced = text.replace('\u00a0', ' ');
        return text.equals("NULL")
                ? new Cell.Absent()
                : new Cell.Typed(spaced.indexOf('\r') < 0 ? spaced : spaced.replaceAll("\r+\n?", "\n"), false);
    }
}
