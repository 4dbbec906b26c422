package com.smartsupplypro.web;

import java.util.Objects;
import org.apache.catalina.connector.Connector;
import org.apache.tomcat.util.threads.ThreadPoolExecutor;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.tomcat.TomcatConnectorCustomizer;
import org.springframework.stereotype.Component;

/** Lends Tomcat a thread for each one that only waits, so that any number of waiting requests leaves room for the others. */
@Component
public class RequestThreads implements TomcatConnectorCustomizer {
    private @Nullable Connector connector;

    public interface Wait<E extends Exception> {
        void run() throws E;
    }

    @Override
    public synchronized void customize(Connector created) {
        // A separate port for the actuator comes second.
        connector = Objects.requireNonNullElse(connector, created);
    }

    public <E extends Exception> void aside(Wait<E> wait) throws E {
        resize(1);
        try {
            wait.run();
        } finally {
            resize(-1);
        }
    }

    private synchronized void resize(int by) {
        if (connector != null && connector.getProtocolHandler().getExecutor() instanceof ThreadPoolExecutor pool) {
            pool.setMaximumPoolSize(pool.getMaximumPoolSize() + by);
            if (by > 0 && !pool.getQueue().isEmpty() && !pool.isShutdown()) {
                // Only a new task makes the pool start a thread, which then takes the queued ones.
                pool.execute(() -> {});
            }
        }
    }
}
