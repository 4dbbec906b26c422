package com.smartsupplypro.purchasing.offers;

import com.smartsupplypro.storage.Ids;
import com.smartsupplypro.validation.Amounts;
import com.smartsupplypro.web.StoreCurrency;
import org.mapstruct.Context;
import org.mapstruct.Mapper;
import org.mapstruct.Mapping;

@Mapper(imports = {Ids.class, Amounts.class})
interface OfferMapper {
    @Mapping(target = ".", source = "offer.terms")
    @Mapping(target = "id", ignore = true)
    @Mapping(target = "version", ignore = true)
    @Mapping(target = "itemId", expression = "java(Ids.ITEM.format(offer.getItemId()))")
    @Mapping(target = "supplierId", expression = "java(Ids.SUPPLIER.format(offer.getSupplierId()))")
    @Mapping(target = "unitCost", expression = "java(Amounts.tidy(offer.getTerms().unitCost()))")
    @Mapping(target = "currency", expression = "java(own.ifForeign(offer.getTerms().currency()))")
    OfferRequest toRequest(Offer offer, @Context StoreCurrency own);

    @Mapping(target = "id", ignore = true)
    @Mapping(target = "version", ignore = true)
    OfferRequest toRequest(OfferResponse offer);
}
