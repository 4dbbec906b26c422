package com.smartsupplypro.analytics.journal;

import com.smartsupplypro.ledger.model.Reason;
import lombok.RequiredArgsConstructor;

/** The accounts that the journal posts to, against the stock's. */
@RequiredArgsConstructor
enum ContraAccount {
    OPENING_STOCK("stock.journal.opening"),
    PURCHASES("stock.journal.purchases"),
    PRICE_VARIANCE("stock.journal.variance"),
    PRODUCTION("stock.journal.production"),
    COGS("stock.journal.cogs"),
    WRITE_OFF("stock.journal.write.off");

    final String textKey;

    static ContraAccount of(Reason reason) {
        return switch (reason) {
            case INITIAL_STOCK -> OPENING_STOCK;
            case PURCHASE, RETURNED_TO_SUPPLIER -> PURCHASES;
            case SOLD, CONSUMED, RETURNED_BY_CUSTOMER -> COGS;
            case BUILD_INPUT, BUILD_OUTPUT, MERGED -> PRODUCTION;
            case SCRAPPED, DESTROYED, DAMAGED, EXPIRED, LOST, MANUAL_UPDATE, STOCK_COUNT, PRICE_CHANGE, WRITE_DOWN ->
                WRITE_OFF;
        };
    }

    String nameIn(AccountsResponse names) {
        return switch (this) {
            case OPENING_STOCK -> names.openingStock();
            case PURCHASES -> names.purchases();
            case PRICE_VARIANCE -> names.priceVariance();
            case PRODUCTION -> names.production();
            case COGS -> names.cogs();
            case WRITE_OFF -> names.writeOff();
        };
    }
}
