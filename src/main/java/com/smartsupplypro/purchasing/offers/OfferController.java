package com.smartsupplypro.purchasing.offers;

import com.smartsupplypro.storage.Page;
import com.smartsupplypro.storage.Paging;
import com.smartsupplypro.validation.ExpectedVersion;
import com.smartsupplypro.validation.NamedFields;
import com.smartsupplypro.validation.OnCreate;
import com.smartsupplypro.web.Write;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.validation.Valid;
import lombok.RequiredArgsConstructor;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.validation.annotation.Validated;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(OfferController.PATH)
@RequiredArgsConstructor
@Tag(name = "Purchasing")
class OfferController {
    static final String PATH = "/api/offers";

    private final OfferService service;
    private final OfferQueries offers;

    @GetMapping
    Page<OfferResponse> searchOffers(@ParameterObject OfferQueries.OfferFilter filter, @ParameterObject Paging paging) {
        return offers.search(filter, paging);
    }

    @GetMapping("/{id}")
    OfferResponse getOffer(@PathVariable String id) {
        return offers.get(id);
    }

    @PostMapping
    @ResponseStatus(HttpStatus.CREATED)
    ResponseEntity<OfferResponse> createOffer(
            @Validated(OnCreate.class) @RequestBody OfferRequest request, Write write) {
        return write.create(() -> service.create(request), PATH);
    }

    @PutMapping("/{id}")
    ResponseEntity<OfferResponse> updateOffer(
            @PathVariable String id,
            @Valid @RequestBody OfferRequest request,
            NamedFields named,
            ExpectedVersion expected,
            Write write) {
        return write.update(() -> service.update(id, request, named, expected));
    }

    @DeleteMapping("/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    ResponseEntity<Void> deleteOffer(@PathVariable String id, ExpectedVersion expected, Write write) {
        return write.delete(() -> service.delete(id, expected));
    }
}
