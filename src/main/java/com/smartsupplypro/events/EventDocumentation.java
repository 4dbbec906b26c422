package com.smartsupplypro.events;

import io.swagger.v3.core.converter.AnnotatedType;
import io.swagger.v3.core.converter.ModelConverters;
import io.swagger.v3.core.converter.ResolvedSchema;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.PathItem;
import io.swagger.v3.oas.models.media.Content;
import io.swagger.v3.oas.models.media.JsonSchema;
import io.swagger.v3.oas.models.media.MediaType;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.oas.models.parameters.RequestBody;
import io.swagger.v3.oas.models.responses.ApiResponse;
import io.swagger.v3.oas.models.responses.ApiResponses;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lombok.RequiredArgsConstructor;
import org.springdoc.core.customizers.OpenApiCustomizer;
import org.springframework.stereotype.Component;
import org.springframework.util.StringUtils;

/** Gives each type of event its schema, among the webhooks of the OpenAPI document. */
@Component
@RequiredArgsConstructor
class EventDocumentation implements OpenApiCustomizer {
    private final EventTypes types;

    @Override
    public void customise(OpenAPI api) {
        types.data().forEach((type, data) -> {
            ResolvedSchema resolved = ModelConverters.getInstance(true)
                    .resolveAsResolvedSchema(new AnnotatedType(data).resolveAsRef(true));
            resolved.referencedSchemas.forEach(api.getComponents().getSchemas()::putIfAbsent);
            Schema<?> event = new JsonSchema()
                    .types(Set.of("object"))
                    .addAllOfItem(new JsonSchema().$ref("Event"))
                    .addProperty("type", new JsonSchema()._const(type))
                    .addProperty("data", new JsonSchema().$ref(resolved.schema.get$ref()));
            api.addWebhooks(type, new PathItem().post(call(type, event)));
        });
    }

    private static Operation call(String type, Schema<?> event) {
        return new Operation()
                .operationId("on"
                        + Stream.of(type.split("[-.]", -1))
                                .map(StringUtils::capitalize)
                                .collect(Collectors.joining()))
                .summary("The event " + type + ", as the feed has it and a webhook gets it")
                .addTagsItem("Events")
                .security(List.of())
                .requestBody(new RequestBody()
                        .required(true)
                        .content(new Content().addMediaType("application/json", new MediaType().schema(event))))
                .responses(new ApiResponses()
                        .addApiResponse("2XX", new ApiResponse().description("It is delivered"))
                        .addApiResponse("410", new ApiResponse().description("The webhook is disabled"))
                        .addApiResponse(
                                "default",
                                new ApiResponse().description("It is sent again, after Retry-After if that is given")));
    }
}
