package com.smartsupplypro.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.smartsupplypro.error.UnreadableBodyException;
import com.smartsupplypro.i18n.Message;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.HttpOutputMessage;
import org.springframework.http.MediaType;
import org.springframework.http.converter.AbstractHttpMessageConverter;
import org.springframework.util.StringUtils;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.core.json.JsonFactory;

/** Reads every request body: one JSON object in UTF-8, within the limits. */
class RequestRecordConverter extends AbstractHttpMessageConverter<Object> {
    private static final int MOST_BYTES = 1 << 20;
    private static final int DEEPEST = 20;
    // Only the depth is left to Jackson, so that its one exception for limits has one meaning.
    private static final JsonFactory JSON = JsonFactory.builder()
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(DEEPEST)
                    .maxNumberLength(MOST_BYTES)
                    .maxNameLength(MOST_BYTES)
                    .build())
            .disable(JsonFactory.Feature.CANONICALIZE_PROPERTY_NAMES)
            .build();

    RequestRecordConverter() {
        super(MediaType.APPLICATION_JSON, new MediaType("application", "*+json"));
    }

    @Override
    protected boolean supports(Class<?> type) {
        return type.isRecord();
    }

    @Override
    protected boolean canWrite(@Nullable MediaType mediaType) {
        return false;
    }

    @Override
    protected void writeInternal(Object value, HttpOutputMessage output) {
        throw new UnsupportedOperationException("Jackson writes the responses");
    }

    @Override
    protected Object readInternal(Class<?> type, HttpInputMessage input) {
        try (JsonParser json = JSON.createParser(ObjectReadContext.empty(), text(input))) {
            if (json.nextToken() != JsonToken.START_OBJECT) {
                json.skipChildren();
                throw unreadable(Message.of("error.json.object.expected"), input);
            }
            JsonBody body = new RecordReader(json).read(type);
            if (json.nextToken() != null) {
                throw unreadable(syntaxErrorAt(json.currentTokenLocation()), input);
            }
            body.remember();
            return body.value();
        } catch (StreamConstraintsException e) {
            throw new UnreadableBodyException(Message.of("error.limit.nesting", DEEPEST), List.of(), input);
        } catch (JacksonException e) {
            throw unreadable(syntaxErrorAt(Objects.requireNonNullElse(e.getLocation(), TokenStreamLocation.NA)), input);
        }
    }

    private static String text(HttpInputMessage input) {
        try {
            byte[] bytes = LimitedBody.read(
                    input.getBody(), input.getHeaders().getContentLength(), MOST_BYTES, "error.limit.body");
            return StringUtils.trimLeadingCharacter(
                    UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString(), '\uFEFF');
        } catch (CharacterCodingException e) {
            throw unreadable(Message.of("error.json.encoding"), input);
        } catch (IOException e) {
            throw unreadable(Message.of("error.request.incomplete"), input);
        }
    }

    private static Message syntaxErrorAt(TokenStreamLocation location) {
        return Message.of("error.json.syntax", location.getLineNr(), location.getColumnNr());
    }

    private static UnreadableBodyException unreadable(Message cause, HttpInputMessage input) {
        return new UnreadableBodyException(Message.of("error.invalid.format", cause), List.of(), input);
    }
}
