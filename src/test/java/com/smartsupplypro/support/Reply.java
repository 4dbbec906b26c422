package com.smartsupplypro.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.assertj.core.util.CanIgnoreReturnValue;
import org.springframework.http.HttpHeaders;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** An answer, from MockMvc or from a real port. Values are addressed by JSON pointer. */
@SuppressWarnings("ArrayRecordComponent") // Replies are never compared as a whole.
public record Reply(int status, HttpHeaders headers, byte[] bytes) {
    public static final JsonMapper JSON = JsonMapper.builder()
            .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
            .build();

    public String body() {
        return new String(bytes, UTF_8);
    }

    public JsonNode json() {
        return JSON.readTree(bytes);
    }

    public String header(String name) {
        return headers.getFirst(name);
    }

    public String text(String pointer) {
        JsonNode value = json().at(pointer);
        assertThat(value.isMissingNode())
                .as("%s is missing in %s", pointer, body())
                .isFalse();
        return show(value);
    }

    public String id() {
        return text("/id");
    }

    /** Each row of an array or a page as its values in these fields, with spaces between them. */
    public List<String> rows(String... fields) {
        JsonNode json = is(status / 100 == 2 ? status : 200).json();
        return (json.isArray() ? json : json.get("content"))
                .valueStream()
                .map(row -> values(row, fields))
                .toList();
    }

    public String values(String... fields) {
        return values(json(), fields);
    }

    public List<String> faultyFields() {
        return List.copyOf(json().path("fieldErrors").propertyNames());
    }

    @CanIgnoreReturnValue
    public Reply is(int expected) {
        assertThat(status).as(() -> body()).isEqualTo(expected);
        return this;
    }

    @CanIgnoreReturnValue
    public Reply has(String pointer, Object expected) {
        assertThat(text(pointer)).as("%s in %s", pointer, body()).isEqualTo(String.valueOf(expected));
        return this;
    }

    @CanIgnoreReturnValue
    public Reply isEnvelope() {
        assertThat(header("Content-Type")).as(() -> status + " " + body()).startsWith("application/json");
        assertThat(json().propertyNames()).startsWith("error", "message", "timestamp", "correlationId", "code");
        assertThat(text("/correlationId")).matches("SSP-\\d{13}-\\d{4}").isEqualTo(header("X-Correlation-ID"));
        assertThat(text("/timestamp")).matches("\\d{4}-\\d\\d-\\d\\dT\\d\\d:\\d\\d:\\d\\d\\.\\d{3}Z");
        assertThat(text("/message")).isNotBlank().doesNotContain("com.smartsupplypro", "Exception", text("/code"));
        return this;
    }

    @CanIgnoreReturnValue
    public Reply fails(int expected, String code) {
        return is(expected).isEnvelope().has("/code", code);
    }

    @CanIgnoreReturnValue
    public Reply blames(String... fields) {
        assertThat(isEnvelope().faultyFields()).as(() -> body()).containsExactly(fields);
        return this;
    }

    public static String values(JsonNode row, String... fields) {
        return Arrays.stream(fields).map(field -> show(row.at("/" + field))).collect(Collectors.joining(" "));
    }

    private static String show(JsonNode value) {
        if (value.isNumber()) {
            return value.decimalValue().toPlainString();
        }
        return value.isString() ? value.asString() : value.toString();
    }

    /** Refused for exactly these warnings, each as its code without the prefix, a space and its field. */
    @CanIgnoreReturnValue
    public Reply warns(String... expected) {
        assertThat(fails(409, "error.warning")
                        .json()
                        .get("warnings")
                        .valueStream()
                        .map(warning -> values(warning, "code", "field").replaceFirst("^warning\\.", "")))
                .as(() -> body())
                .containsExactly(expected);
        return this;
    }

    @CanIgnoreReturnValue
    public Reply says(String... parts) {
        assertThat(text("/message")).contains(parts);
        return this;
    }
}
