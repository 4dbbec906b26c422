package com.smartsupplypro.exchange.sheet;

import com.smartsupplypro.error.InvalidRequestException;
import com.smartsupplypro.error.TooLargeException;
import com.smartsupplypro.i18n.Message;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lombok.AccessLevel;
import lombok.RequiredArgsConstructor;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;

@RequiredArgsConstructor(access = AccessLevel.PRIVATE)
final class TextGrid implements Grid {
    private static final Pattern SEPARATOR_LINE = Pattern.compile("(?i)\"?sep=([,;\\t|])\"?[,;\\t|]*+(?=[\\r\\n])");
    private static final int WIDEST = 16_384;
    private static final int LONGEST = 2_000_000;

    private final EncodedText text;
    private final char delimiter;
    private final boolean hasSeparatorLine;

    static List<Grid> readingsOf(EncodedText text) {
        Matcher stated = SEPARATOR_LINE.matcher(text.start(WIDEST));
        if (stated.lookingAt()) {
            return List.of(new TextGrid(text, stated.group(1).charAt(0), true));
        }
        return Stream.of(',', ';', '\t', '|')
                .<Grid>map(delimiter -> new TextGrid(text, delimiter, false))
                .toList();
    }

    @Override
    public @Nullable String sheetName() {
        return null;
    }

    @Override
    public boolean isHidden() {
        return false;
    }

    @Override
    public @Nullable String guessedEncoding() {
        return text.guessedEncoding();
    }

    @Override
    public boolean splitsAtCommas() {
        return delimiter == ',';
    }

    @Override
    public boolean endsInsideLine() {
        return text.endsInsideLine();
    }

    @Override
    public void scan(Predicate<Line> reader) {
        CSVFormat format = CSVFormat.RFC4180
                .builder()
                .setDelimiter(delimiter)
                .setIgnoreSurroundingSpaces(true)
                .get();
        int number = 1;
        try (CSVParser parser = CSVParser.parse(new Narrow(text.open(), delimiter), format)) {
            for (CSVRecord record : parser) {
                Line line = new Line(
                        number,
                        Arrays.stream(record.values())
                                .<@Nullable Cell>map(TextGuard::read)
                                .toList(),
                        false);
                if (line.usedWidth() > 0 && !(hasSeparatorLine && number == 1) && !reader.test(line)) {
                    return;
                }
                number = (int) parser.getCurrentLineNumber() + 1;
            }
        } catch (IOException | UncheckedIOException e) {
            throw InvalidRequestException.inField("rows[" + number + "]", Message.of("import.row.quote", number));
        }
    }

    /** Stops at a line of millions of cells or characters before the parser has filled the memory with it. */
    private static final class Narrow extends FilterReader {
        private final char delimiter;
        private int cells;
        private int characters;

        Narrow(Reader text, char delimiter) {
            super(text);
            this.delimiter = delimiter;
        }

        @Override
        public int read(char[] buffer, int offset, int length) throws IOException {
            int read = super.read(buffer, offset, length);
            for (int i = offset; i < offset + read; i++) {
                if (buffer[i] == '\n' || buffer[i] == '\r') {
                    cells = 0;
                    characters = 0;
                } else if (++characters > LONGEST) {
                    throw new TooLargeException("error.limit.import.line", LONGEST);
                } else if (buffer[i] == delimiter && ++cells >= WIDEST) {
                    throw new TooLargeException("error.limit.import.columns", WIDEST);
                }
            }
            return read;
        }
    }
}
