package com.smartsupplypro.analytics.journal;

import org.mapstruct.Mapper;

@Mapper
interface AccountsMapper {
    AccountsResponse toResponse(JournalAccounts accounts);

    AccountsRequest toRequest(JournalAccounts accounts);
}
