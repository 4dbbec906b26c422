package com.smartsupplypro.storage;

import com.smartsupplypro.error.InvalidRequestException;
import com.smartsupplypro.i18n.Message;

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

    /** For the lines and allocations that the records of one answer have in all. */
    public static void checkAnswer(long rows) {
        if (rows > MOST) {
            throw answerTooLarge();
        }
    }

    public static InvalidRequestException answerTooLarge() {
        return InvalidRequestException.inField("size", Message.of("error.limit.answer"));
    }
}
