package com.smartsupplypro.storage;

import com.smartsupplypro.error.NotFoundException;
import java.util.regex.Pattern;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;

/**
 * Ids as clients see them. The prefix keeps one kind's id from passing for another's, and keeps any id from
 * passing for a supplier code or a number in a spreadsheet.
 */
@RequiredArgsConstructor
public enum Ids {
    SUPPLIER("sup_", "error.not.found.supplier"),
    ITEM("itm_", "error.not.found.item"),
    ENTRY("ent_", "error.not.found.entry"),
    REVALUATION("rev_", "error.not.found.revaluation"),
    BUILD("bld_", "error.not.found.build"),
    LOCATION("loc_", "error.not.found.location"),
    LOT("lot_", "error.not.found.lot"),
    TRANSFER("trf_", "error.not.found.transfer"),
    RESERVATION("res_", "error.not.found.reservation"),
    DELIVERY("dlv_", "error.not.found.delivery"),
    ORDER("ord_", "error.not.found.order"),
    RECEIPT("rcp_", "error.not.found.receipt"),
    OFFER("ofr_", "error.not.found.offer"),
    BILL("bil_", "error.not.found.bill"),
    ATTACHMENT("att_", "error.not.found.attachment"),
    FIELD("fld_", "error.not.found.field"),
    USER("usr_", "error.not.found.user"),
    TOKEN("tok_", "error.not.found.token"),
    WEBHOOK("whk_", "error.not.found.webhook");

    /** The key of no row: what a malformed id stands for. */
    public static final long NONE = -1;

    /** Late entries have negative keys. */
    private static final String LATE = "ent_late_";

    private static final Pattern KEY = Pattern.compile("[1-9]\\d{0,17}");

    private final String prefix;
    private final String notFoundKey;

    public String format(long key) {
        return key < 0 && this == ENTRY ? LATE + -key : prefix + key;
    }

    public @Nullable String formatIfAny(@Nullable Long key) {
        return key == null ? null : format(key);
    }

    public long parse(@Nullable String id) {
        long late = this == ENTRY ? keyAfter(LATE, id) : NONE;
        return late == NONE ? keyAfter(prefix, id) : -late;
    }

    public @Nullable Long parseFilter(@Nullable String id) {
        return id == null ? null : parse(id);
    }

    public NotFoundException notFound(String id) {
        return new NotFoundException(notFoundKey, id);
    }

    private static long keyAfter(String prefix, @Nullable String id) {
        return id != null
                        && id.startsWith(prefix)
                        && KEY.matcher(id).region(prefix.length(), id.length()).matches()
                ? Long.parseLong(id, prefix.length(), id.length(), 10)
                : NONE;
    }
}
