package com.smartsupplypro.exchange.sheet;

import com.smartsupplypro.error.DomainException;
import com.smartsupplypro.error.InvalidRequestException;
import com.smartsupplypro.validation.Texts;
import java.util.Iterator;
import java.util.List;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import lombok.AccessLevel;
import lombok.RequiredArgsConstructor;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.jspecify.annotations.Nullable;

/** A workbook's sheet, in any of the formats. */
@RequiredArgsConstructor(access = AccessLevel.PACKAGE)
abstract class SheetGrid implements Grid {
    private static final int MOST_UNSORTED_CELLS = 1_500_000;

    private final String name;
    private final boolean hidden;
    private final List<MergedCells.Range> merged;

    /** The sheet's rows in their order, and then null. They lie in memory, so there is nothing to close. */
    abstract Callable<@Nullable Line> open() throws Exception;

    @Override
    public String sheetName() {
        return name;
    }

    @Override
    public boolean isHidden() {
        return hidden;
    }

    @Override
    public boolean splitsAtCommas() {
        return false;
    }

    @Override
    public boolean endsInsideLine() {
        return false;
    }

    @Override
    public void scan(Predicate<Line> reader) {
        MergedCells cells = new MergedCells(merged);
        Callable<@Nullable Line> rows = guarded(this::open);
        for (Line line; (line = SheetGrid.<@Nullable Line>guarded(rows)) != null; ) {
            if (line.usedWidth() > 0 && !reader.test(cells.fill(line))) {
                return;
            }
        }
    }

    /** For a program that has written its cells column by column, or as they came. It holds the whole sheet. */
    static Callable<@Nullable Line> sorted(Callable<@Nullable Line> pieces) throws Exception {
        TreeMap<Integer, Line> lines = new TreeMap<>();
        long cells = 0;
        for (Line piece; (piece = pieces.call()) != null; ) {
            Line earlier = lines.get(piece.number());
            Line whole = earlier == null ? piece : earlier.with(piece);
            cells += whole.cells().size()
                    - (earlier == null ? 0 : earlier.cells().size());
            if (cells > MOST_UNSORTED_CELLS) {
                throw Packed.tooLarge();
            }
            lines.put(whole.number(), whole);
        }
        Iterator<Line> inOrder = lines.values().iterator();
        return () -> inOrder.hasNext() ? inOrder.next() : null;
    }

    static @Nullable Cell text(String raw) {
        String text = Texts.clean(raw);
        return text == null ? null : TextGuard.unmarked(text);
    }

    // The libraries answer a damaged file with whatever exception they run into.
    static <T extends @Nullable Object> T guarded(Callable<T> reading) {
        try {
            return reading.call();
        } catch (Exception e) {
            DomainException refusal = ExceptionUtils.throwableOfType(e, DomainException.class);
            throw refusal != null ? refusal : InvalidRequestException.businessRuleViolation("import.file.unreadable");
        }
    }
}
