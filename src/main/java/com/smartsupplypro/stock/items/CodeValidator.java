package com.smartsupplypro.stock.items;

import com.smartsupplypro.catalog.Item;
import com.smartsupplypro.catalog.ItemCode;
import com.smartsupplypro.catalog.ItemCodes;
import com.smartsupplypro.catalog.ItemDirectory;
import com.smartsupplypro.catalog.ItemRequest;
import com.smartsupplypro.error.DuplicateResourceException;
import com.smartsupplypro.error.InvalidRequestException;
import com.smartsupplypro.i18n.Message;
import com.smartsupplypro.storage.Ids;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import lombok.RequiredArgsConstructor;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Keeps further codes apart from each other, and from every SKU and barcode. */
@Component
@RequiredArgsConstructor
class CodeValidator {
    private final ItemCodes codes;
    private final ItemDirectory directory;

    /** Who has the SKUs and barcodes of these requests as further codes. */
    Map<String, Long> holdersOf(List<ItemRequest> requests) {
        return codes.holdersOf(requests.stream()
                .flatMap(request ->
                        Stream.concat(Stream.ofNullable(request.sku()), Stream.ofNullable(request.barcode())))
                .toList());
    }

    /** {@code stored} is null for a new item. */
    void check(ItemRequest wanted, @Nullable Item stored, Map<String, Long> holders) {
        long ownId = stored == null ? Ids.NONE : stored.getId();
        checkFree("sku", wanted.sku(), ownId, holders);
        checkFree("barcode", wanted.barcode(), ownId, holders);
        List<ItemCode> further = wanted.furtherCodes();
        for (int i = 0; i < further.size(); i++) {
            ItemCode code = further.get(i);
            String field = "codes[" + i + "].code";
            if (code.means(wanted.sku())
                    || code.means(wanted.barcode())
                    || further.subList(0, i).stream()
                            .anyMatch(earlier -> code.means(earlier.code()) || earlier.means(code.code()))) {
                throw InvalidRequestException.inField(field, Message.of("inventory.item.code.repeated", code.code()));
            }
            if ((stored == null || !stored.hasFurtherCode(code.code()))
                    && directory.withCode(code.code()).stream().anyMatch(id -> id != Ids.NONE && id != ownId)) {
                throw DuplicateResourceException.inventoryItemCode(field, code.code());
            }
        }
    }

    private static void checkFree(String field, @Nullable String value, long ownId, Map<String, Long> holders) {
        if (value != null && holders.getOrDefault(value, ownId) != ownId) {
            throw DuplicateResourceException.inventoryItemCode(field, value);
        }
    }
}
