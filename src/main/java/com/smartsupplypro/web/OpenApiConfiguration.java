package com.smartsupplypro.web;

import com.smartsupplypro.error.ErrorResponse;
import com.smartsupplypro.error.ProblemDetails;
import com.smartsupplypro.quantity.Quantity;
import com.smartsupplypro.time.Moment;
import com.smartsupplypro.validation.ExpectedVersion;
import io.swagger.v3.core.converter.ModelConverters;
import io.swagger.v3.oas.annotations.security.SecurityRequirements;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.info.Info;
import io.swagger.v3.oas.models.media.BooleanSchema;
import io.swagger.v3.oas.models.media.Content;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.oas.models.media.StringSchema;
import io.swagger.v3.oas.models.parameters.Parameter;
import io.swagger.v3.oas.models.responses.ApiResponse;
import io.swagger.v3.oas.models.security.SecurityRequirement;
import io.swagger.v3.oas.models.security.SecurityScheme;
import io.swagger.v3.oas.models.servers.Server;
import java.math.BigDecimal;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.springdoc.core.customizers.OpenApiCustomizer;
import org.springdoc.core.customizers.OperationCustomizer;
import org.springdoc.core.utils.SpringDocUtils;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.util.StringUtils;

/** What the API documentation says of every route: login, the shared parameters and the errors. */
@Configuration
class OpenApiConfiguration {
    private static final Map<String, String> ERRORS = Map.of(
            "400",
            "The request is invalid",
            "401",
            "Not logged in",
            "403",
            "The role does not allow it",
            "404",
            "No such record",
            "409",
            "A duplicate, a stale version, or a state that forbids it",
            "412",
            "If-Match is stale",
            "default",
            "Any other failure");

    static {
        SpringDocUtils.getConfig()
                .addRequestWrapperToIgnore(WriteArgumentResolver.TYPES.toArray(Class<?>[]::new))
                .addSimpleTypesForParameterObject(Moment.class, Quantity.class)
                .replaceWithClass(Quantity.class, BigDecimal.class)
                .replaceWithSchema(
                        Moment.class,
                        new StringSchema().description("An ISO 8601 date, or date and time with or without an offset"));
    }

    @Bean
    OpenAPI api() {
        return new OpenAPI()
                .info(new Info()
                        .title("Smart Supply Pro")
                        .version("1")
                        .description("Suppliers, items, stock and its value."))
                .addServersItem(new Server().url("/"))
                .addSecurityItem(new SecurityRequirement().addList("basic"))
                .addSecurityItem(new SecurityRequirement().addList("bearer"))
                .schemaRequirement(
                        "basic",
                        new SecurityScheme().type(SecurityScheme.Type.HTTP).scheme("basic"))
                .schemaRequirement(
                        "bearer",
                        new SecurityScheme().type(SecurityScheme.Type.HTTP).scheme("bearer"));
    }

    @Bean
    OpenApiCustomizer errorSchemas() {
        return api -> {
            Stream.of(ErrorResponse.class, ProblemDetails.class)
                    .forEach(type ->
                            ModelConverters.getInstance(true).readAll(type).forEach(api.getComponents()::addSchemas));
            ERRORS.forEach((status, meaning) -> api.getComponents().addResponses("Error-" + status, error(meaning)));
        };
    }

    @Bean
    OperationCustomizer sharedBehaviour() {
        return (operation, route) -> {
            if (operation.getSummary() == null) {
                operation.setSummary(inWords(route.getMethod().getName()));
            }
            mayFail(operation, "400", "default");
            if (!route.hasMethodAnnotation(SecurityRequirements.class)) {
                mayFail(operation, "401", "403", "404");
            }
            if (RequestGuard.takes(route, Write.class)) {
                describeWrite(operation);
            }
            if (RequestGuard.takes(route, ExpectedVersion.class)) {
                operation.addParametersItem(
                        parameter("header", HttpHeaders.IF_MATCH, new StringSchema(), "The ETag that was read"));
                mayFail(operation, "412");
            }
            return operation;
        };
    }

    /** Most routes need no more than their name: listLowStock is "List low stock". */
    private static String inWords(String name) {
        return StringUtils.capitalize(name.replaceAll("[A-Z]", " $0").toLowerCase(Locale.ROOT));
    }

    private static void describeWrite(Operation operation) {
        operation.addParametersItem(parameter(
                "query",
                WriteArgumentResolver.DRY_RUN,
                new BooleanSchema(),
                "Runs every check, stores nothing, and answers 200"));
        operation.addParametersItem(parameter(
                "query",
                WarningOptions.WARN,
                new BooleanSchema(),
                "Refuses what looks like a mistake, with 409 and warnings"));
        operation.addParametersItem(parameter(
                "query",
                WarningOptions.ACCEPT,
                new io.swagger.v3.oas.models.media.ArraySchema().items(new StringSchema()),
                "The codes of the warnings that may pass"));
        operation.addParametersItem(parameter(
                "header",
                IdempotencyKeys.HEADER,
                new StringSchema(),
                "A repeat within 24 hours gets the first answer"));
        mayFail(operation, "409");
    }

    private static void mayFail(Operation operation, String... statuses) {
        for (String status : statuses) {
            operation.getResponses().addApiResponse(status, new ApiResponse().$ref("Error-" + status));
        }
    }

    private static Parameter parameter(String in, String name, Schema<?> schema, String description) {
        return new Parameter().in(in).name(name).schema(schema).description(description);
    }

    private static ApiResponse error(String description) {
        return new ApiResponse()
                .description(description)
                .content(new Content()
                        .addMediaType(MediaType.APPLICATION_JSON_VALUE, bodyOf("ErrorResponse"))
                        .addMediaType(MediaType.APPLICATION_PROBLEM_JSON_VALUE, bodyOf("Problem")));
    }

    private static io.swagger.v3.oas.models.media.MediaType bodyOf(String schema) {
        return new io.swagger.v3.oas.models.media.MediaType().schema(new Schema<>().$ref(schema));
    }
}
