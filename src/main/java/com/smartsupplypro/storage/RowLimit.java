package com.smartsupplypro.storage;

import com.smartsupplypro.error.InvalidRequestException;
import com.smartsupplypro.i18n.Message;
import java.util.List;

/**
 * Keeps a small request from fanning out into more rows than the largest import has. A line or an item with only a few
 * rows does not count, since the request's own limits bound those.
 */
public final class RowLimit {
    public static final int MOST = 200_000;
    public static final String WRITING = "error.limit.touched";
    private static final int FEW = 10;

    private long held;

    /** The write is about to keep so many more rows in memory, for one of its lines or items. */
    public void hold(int rows) {
        if (rows > FEW) {
            held += rows;
            checkWrite(held);
        }
    }

    /** Reading so many rows is enough to learn that there are too many. */
    public long firstBeyond() {
        return MOST - held + FEW + 1;
    }

    public static void checkWrite(long rows) {
        if (rows > MOST) {
            throw InvalidRequestException.businessRuleViolation(WRITING, MOST);
        }
    }

    /** How many of these sizes, from the first on, stay within the most. The first always fits. */
    public static int fitting(List<Integer> sizes, long most) {
        long sum = 0;
        for (int i = 0; i < sizes.size(); i++) {
            sum += sizes.get(i);
            if (sum > most && i > 0) {
                return i;
            }
        }
        return sizes.size();
    }

    /** For a page, whose records may each have many lines or allocations. */
    public static void checkAnswer(boolean fits) {
        if (!fits) {
            throw InvalidRequestException.inField("size", Message.of("error.limit.answer"));
        }
    }
}
