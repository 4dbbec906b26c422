package com.smartsupplypro.storage.startup;

import java.time.Duration;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lombok.extern.slf4j.Slf4j;
import org.flywaydb.core.api.callback.Callback;
import org.flywaydb.core.api.callback.Context;
import org.flywaydb.core.api.callback.Event;

/** Names each step of a migration that may take minutes on a large store. */
@Slf4j
final class MigrationProgress implements Callback {
    private static final Pattern LONG_STEP = Pattern.compile("(?m)^(insert into new_\\w+|create index \\w+)");

    private final long begun = System.nanoTime();

    @Override
    public boolean supports(Event event, Context context) {
        return event == Event.BEFORE_EACH_MIGRATE_STATEMENT || event == Event.AFTER_MIGRATE_APPLIED;
    }

    @Override
    public boolean canHandleInTransaction(Event event, Context context) {
        return true;
    }

    @Override
    public void handle(Event event, Context context) {
        long seconds = Duration.ofNanos(System.nanoTime() - begun).toSeconds();
        if (event == Event.AFTER_MIGRATE_APPLIED) {
            log.info("The migration is done, after {} s", seconds);
            return;
        }
        Matcher step = LONG_STEP.matcher(context.getStatement().getSql());
        if (step.find()) {
            log.info(
                    "Migrating to schema {}, {} s so far: {}",
                    context.getMigrationInfo().getVersion(),
                    seconds,
                    step.group());
        }
    }

    @Override
    public String getCallbackName() {
        return "progress";
    }
}
