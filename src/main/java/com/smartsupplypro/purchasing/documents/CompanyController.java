package com.smartsupplypro.purchasing.documents;

import com.smartsupplypro.validation.ExpectedVersion;
import com.smartsupplypro.validation.NamedFields;
import com.smartsupplypro.web.Write;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.validation.Valid;
import lombok.RequiredArgsConstructor;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/company")
@RequiredArgsConstructor
@Tag(name = "Purchasing")
class CompanyController {
    private final CompanyService company;

    @GetMapping
    @Operation(summary = "The letterhead of orders")
    ResponseEntity<CompanyResponse> getCompany() {
        return stored();
    }

    @PutMapping
    ResponseEntity<CompanyResponse> updateCompany(
            @Valid @RequestBody CompanyRequest request, NamedFields named, ExpectedVersion expected, Write write) {
        return write.run(() -> {
            company.update(request, named, expected);
            return stored();
        });
    }

    private ResponseEntity<CompanyResponse> stored() {
        CompanyResponse stored = company.get();
        return ResponseEntity.ok().eTag(Long.toString(stored.version())).body(stored);
    }
}
