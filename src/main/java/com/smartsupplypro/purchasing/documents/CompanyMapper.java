package com.smartsupplypro.purchasing.documents;

import org.mapstruct.Mapper;

@Mapper
interface CompanyMapper {
    CompanyResponse toResponse(Company company);

    CompanyRequest toRequest(Company company);
}
