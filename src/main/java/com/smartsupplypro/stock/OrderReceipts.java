package com.smartsupplypro.stock;

import com.smartsupplypro.ledger.model.ItemEntry;
import com.smartsupplypro.quantity.Quantity;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Keeps orders in step with the entries that their receipts have booked. */
public interface OrderReceipts {

    /** Locks the orders that these entries belong to, and these further ones. It comes before the locks of items. */
    Locked lock(Collection<Long> entryIds, Collection<Long> orderIds);

    /** The entries of one delivery, without a lock. None if there is no such delivery. */
    List<Long> entriesOf(long receiptId);

    /** What has gone back of each of these receipts. Their items must be locked. */
    Map<Long, Quantity> returnedOf(Collection<Long> entryIds);

    interface Locked {
        boolean isReceipt(long entryId);

        /** Those that are neither reversed nor voided. Empty if there is no such order. */
        Optional<List<Long>> receiptsOf(long orderId);

        /** Does nothing for an entry that is neither a receipt nor a return to be replaced. At 0, the entry stops being one. */
        void follow(ItemEntry receipt, Quantity newQuantity);
    }
}
