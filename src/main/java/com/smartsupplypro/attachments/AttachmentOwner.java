package com.smartsupplypro.attachments;

import com.smartsupplypro.storage.Ids;
import lombok.RequiredArgsConstructor;

/** What a file can be attached to. */
@RequiredArgsConstructor
public enum AttachmentOwner {
    ITEM(Ids.ITEM, "item", "not deleted"),
    SUPPLIER(Ids.SUPPLIER, "supplier", "not deleted"),
    ORDER(Ids.ORDER, "purchase_order", "true"),
    BILL(Ids.BILL, "bill", "true"),
    LOT(Ids.LOT, "lot", "true");

    final Ids ids;
    final String table;

    /** For the table's rows that exist to a client. */
    final String condition;
}
