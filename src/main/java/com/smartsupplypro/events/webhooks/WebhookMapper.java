package com.smartsupplypro.events.webhooks;

import org.mapstruct.Mapper;
import org.mapstruct.Mapping;

@Mapper
interface WebhookMapper {
    @Mapping(target = "id", expression = "java(webhook.publicId())")
    @Mapping(
            target = "nextAttemptAt",
            source = "trouble.pausedUntil",
            conditionExpression = "java(webhook.isEnabled())")
    @Mapping(target = "failures", source = "trouble.failures")
    @Mapping(target = "failingSince", source = "trouble.since")
    @Mapping(target = "secret", ignore = true)
    @Mapping(target = "withSecret", ignore = true)
    WebhookResponse toResponse(Webhook webhook);

    @Mapping(target = "id", ignore = true)
    @Mapping(target = "version", ignore = true)
    WebhookRequest toRequest(Webhook webhook);
}
