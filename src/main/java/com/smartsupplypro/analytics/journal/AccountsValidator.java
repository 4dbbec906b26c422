package com.smartsupplypro.analytics.journal;

import com.smartsupplypro.error.InvalidRequestException;
import com.smartsupplypro.i18n.Message;
import com.smartsupplypro.validation.ExpectedVersion;
import com.smartsupplypro.validation.Texts;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

@Component
class AccountsValidator {
    void checkUpdate(JournalAccounts stored, AccountsRequest request, ExpectedVersion expected) {
        expected.check(stored.getVersion(), request.version(), JournalAccounts.class);
    }

    /** The others may share an account. With the stock's, a posting would move nothing. */
    void checkStockIsApart(AccountsResponse names) {
        if (Stream.of(ContraAccount.values())
                .anyMatch(account -> Texts.key(account.nameIn(names)).equals(Texts.key(names.stock())))) {
            throw InvalidRequestException.inField("stock", Message.of("stock.journal.accounts.same", names.stock()));
        }
    }
}
