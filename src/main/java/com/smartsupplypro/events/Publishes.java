package com.smartsupplypro.events;

import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** The types of event that a bean publishes. Clients can ask only for types that are declared this way. */
@Target(ElementType.TYPE)
@Retention(RetentionPolicy.RUNTIME)
@Repeatable(Publishes.Several.class)
public @interface Publishes {
    String[] value();

    /** Those among them that are dropped after 30 days, and are no part of the audit log. */
    String[] passing() default {};

    /** What their {@code data} is. The OpenAPI document has its schema. */
    Class<? extends Record> data() default Events.Changed.class;

    @Target(ElementType.TYPE)
    @Retention(RetentionPolicy.RUNTIME)
    @interface Several {
        Publishes[] value();
    }
}
