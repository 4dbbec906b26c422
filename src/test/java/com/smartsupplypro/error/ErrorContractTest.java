package com.smartsupplypro.error;

import static org.assertj.core.api.Assertions.assertThat;

import com.smartsupplypro.support.Clients;
import com.smartsupplypro.support.IntegrationTest;
import com.smartsupplypro.support.Reply;
import java.util.HashSet;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.dao.DataIntegrityViolationException;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.mock.web.MockHttpServletResponse;
import org.springframework.security.access.AccessDeniedException;
import org.springframework.security.authentication.BadCredentialsException;
import org.springframework.transaction.CannotCreateTransactionException;

class ErrorContractTest extends IntegrationTest {
    @Autowired
    private FilterFailures advices;

    @Test
    void everyFailingFieldIsListedWithItsMostBasicFault() {
        admin.post("/api/suppliers", "{'name':' ','email':'nope'}")
                .fails(400, "error.validation")
                .has("/error", "bad_request")
                .has("/message", "Validation failed: email: Invalid email address; name: Supplier name is required")
                .blames("email", "name");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            /api/suppliers/search                   | error.missing.parameter    | Missing required parameter: name (String)
            /api/inventory/search?page=abc          | error.invalid.parameter    | Invalid Integer for parameter 'page': received 'abc'
            /api/inventory/search?size=1001         | error.constraint.violation | Constraint violation: size: Must be at most 1000
            /api/inventory/search?sort=colour       | validation.sort.field      | Validation failed: Unknown sort field 'colour'. Known fields: barcode,
            /api/inventory/search?page=1&page=2     | error.repeated.parameter   | Validation failed: Parameter 'page' was given with different values
            /api/stock-history/reason/gone          | error.invalid.parameter    | Invalid Reason for parameter 'reason': received 'gone'. Allowed values: INITIAL_STOCK,
            /api/stock-history/search?itemName=%00  | error.constraint.violation | Constraint violation: itemName: Text cannot contain control
            /api/suppliers;x=1                      | error.request.malformed    | The request is malformed
            """)
    void aBadAddressSaysWhatToChange(String address, String code, String message) {
        assertThat(admin.get(address).fails(400, code).text("/message")).startsWith(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'quantity':1.5            | quantity
            'quantity':true           | quantity
            'quantity':99999999999    | quantity
            'quantity':1e999999999    | quantity
            'quantity':1,'quantity':1 | quantity
            'unitPrice':2             | price
            'quantiy':1               | quantiy
            'sku':7                   | sku
            'notes':['a']             | notes
            """)
    void nothingIsCoerced(String field, String blamed) {
        Reply reply = admin.post("/api/inventory", "{'name':'A','supplierId':'x','price':1," + field + "}")
                .fails(400, "error.invalid.format")
                .blames(blamed);
        assertThat(reply.text("/message")).startsWith("Invalid request format");
    }

    @Test
    void brokenJsonIsLocated() {
        admin.post("/api/suppliers", "{\n'name' 1}")
                .has("/message", "Invalid request format: malformed JSON at line 2, column 8");
        Stream.of("", "[]", "null", "{} {}")
                .forEach(body -> admin.post("/api/suppliers", body).fails(400, "error.invalid.format"));
    }

    @Test
    void httpRefusalsAreInTheEnvelopeAndStoreNothing() {
        admin.get("/api/nothing").fails(404, "error.not.found");
        assertThat(admin.delete("/api/suppliers")
                        .fails(405, "error.method.not.allowed")
                        .header("Allow"))
                .contains("GET", "POST");
        admin.with("Accept", "text/html").post("/api/suppliers", "{'name':'A'}").fails(406, "error.not.acceptable");
        admin.with("Content-Type", "text/plain")
                .post("/api/suppliers", "{'name':'A'}")
                .fails(415, "error.media.type.unsupported");
        admin.post("/api/suppliers?dryrun=true", "{'name':'A'}").is(400).blames("dryrun");
        admin.post("/api/tokens?dryRun=true", "{'name':'A'}").is(400).blames("dryRun");
        assertThat(admin.get("/api/suppliers/count").body()).isEqualTo("0");
    }

    @Test
    void problemDetailsCarryTheSameFailureWithoutSecrets() {
        Reply reply = admin.with("Accept", "application/problem+json")
                .post("/api/users", "{'email':'nope','fullName':'Clerk','role':'user','password':'hush'}");

        reply.is(400)
                .has("/status", 400)
                .has("/instance", "/api/users")
                .has("/code", "error.validation")
                .has("/correlationId", reply.header("X-Correlation-ID"));
        assertThat(reply.header("Content-Type")).isEqualTo("application/problem+json");
        assertThat(reply.values("errors/0/field", "errors/0/code", "errors/0/rejectedValue", "errors/1/field"))
                .isEqualTo("email inventory.supplier.email.invalid nope password");
        assertThat(reply.body()).doesNotContain("hush");
    }

    @Test
    void aWellFormedCorrelationIdIsKeptAndAnyOtherReplaced() {
        admin.with("X-Correlation-ID", "SSP-1774996200000-4891")
                .get("/api/nothing")
                .has("/correlationId", "SSP-1774996200000-4891");
        assertThat(admin.with("X-Correlation-ID", "mine").get("/api/me").is(200).header("X-Correlation-ID"))
                .matches("SSP-\\d{13}-\\d{4}");
        List<String> ids =
                Clients.atOnce(
                                4,
                                client -> Stream.generate(CorrelationId::next)
                                        .limit(25_000)
                                        .toList())
                        .stream()
                        .flatMap(List::stream)
                        .toList();
        assertThat(new HashSet<>(ids).size()).isEqualTo(100_000);
    }

    static Stream<Arguments> exceptions() {
        return Stream.of(
                Arguments.of(
                        InvalidRequestException.valueOutOfRange("quantity", 1, 999999),
                        400,
                        "Validation failed: quantity value must be between 1 and 999999"),
                Arguments.of(InvalidRequestException.requiredField("name"), 400, "Validation failed: name is required"),
                Arguments.of(
                        new BadCredentialsException("secret"),
                        401,
                        "Authentication failed: invalid credentials or expired session"),
                Arguments.of(
                        new AccessDeniedException("secret"),
                        403,
                        "Access denied: insufficient permissions for this operation"),
                Arguments.of(
                        new DataIntegrityViolationException("secret"), 409, "Resource with this value already exists"),
                Arguments.of(new NoSuchElementException("secret"), 404, "The requested resource was not found"),
                Arguments.of(new IllegalArgumentException("secret"), 404, "The requested resource was not found"),
                Arguments.of(new IllegalStateException("secret"), 409, "The request does not fit the current state"),
                Arguments.of(
                        new CannotCreateTransactionException("secret", new IllegalStateException()),
                        500,
                        "An unexpected error occurred. Please contact support."));
    }

    @ParameterizedTest
    @MethodSource("exceptions")
    void eachExceptionHasItsStatusAndText(Exception thrown, int status, String message) {
        MockHttpServletResponse response = new MockHttpServletResponse();
        advices.answer(new MockHttpServletRequest("GET", "/api/x"), response, thrown);

        new Reply(response.getStatus(), HttpHeaders.EMPTY, response.getContentAsByteArray())
                .is(status)
                .has("/message", message);
    }

    @Test
    void theBuilderFillsInABlankMessage() {
        ResponseEntity<ErrorResponse> response = ErrorResponse.builder()
                .status(HttpStatus.CONTENT_TOO_LARGE)
                .message(" ")
                .build();

        assertThat(response.getStatusCode().value()).isEqualTo(413);
        assertThat(response.getBody())
                .extracting(ErrorResponse::getError, ErrorResponse::getMessage)
                .containsExactly("content_too_large", "Content Too Large");
    }
}
