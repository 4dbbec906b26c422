package com.smartsupplypro.support;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.smartsupplypro.SmartSupplyProApplication;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.springframework.boot.SpringApplication;
import org.springframework.context.ConfigurableApplicationContext;

/** The service inside the tests' JVM, on a loopback port. It starts much faster than a {@link Node}. */
public final class LocalService implements AutoCloseable {
    private final ConfigurableApplicationContext context;

    private LocalService(Map<String, String> store, String... settings) {
        Map<String, String> all =
                new HashMap<>(Map.of("server.port", "0", "ssp.admin.password", IntegrationTest.PASSWORD));
        all.putAll(store);
        Stream.of(settings).map(setting -> setting.split("=", 2)).forEach(setting -> all.put(setting[0], setting[1]));
        context = SpringApplication.run(
                SmartSupplyProApplication.class,
                all.entrySet().stream().map(setting -> "--" + setting).toArray(String[]::new));
    }

    /** Each setting is {@code name=value}. */
    public static LocalService on(Map<String, String> store, String... settings) {
        return new LocalService(store, settings);
    }

    public static void refusesToStart(String because, Map<String, String> store, String... settings) {
        assertThatThrownBy(() -> on(store, settings).close())
                .hasStackTraceContaining("SetupException")
                .hasStackTraceContaining(because);
    }

    public int port() {
        return context.getEnvironment().getRequiredProperty("local.server.port", Integer.class);
    }

    public Api anonymous() {
        return Api.onPort(port());
    }

    public Api admin() {
        return anonymous().basic(IntegrationTest.ADMIN, IntegrationTest.PASSWORD);
    }

    public <T> T bean(Class<T> type) {
        return context.getBean(type);
    }

    @Override
    public void close() {
        context.close();
    }
}
