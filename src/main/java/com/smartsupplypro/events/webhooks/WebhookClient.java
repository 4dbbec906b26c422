package com.smartsupplypro.events.webhooks;

import com.smartsupplypro.events.Event;
import com.smartsupplypro.time.BusinessCalendar;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.UnknownHostException;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import javax.net.ssl.SSLException;
import org.apache.hc.client5.http.classic.methods.HttpUriRequestBase;
import org.apache.hc.client5.http.config.ConnectionConfig;
import org.apache.hc.client5.http.impl.classic.CloseableHttpClient;
import org.apache.hc.client5.http.impl.classic.HttpClients;
import org.apache.hc.client5.http.impl.io.ManagedHttpClientConnectionFactory;
import org.apache.hc.client5.http.impl.io.PoolingHttpClientConnectionManagerBuilder;
import org.apache.hc.client5.http.utils.DateUtils;
import org.apache.hc.core5.http.ClassicHttpRequest;
import org.apache.hc.core5.http.config.Http1Config;
import org.apache.hc.core5.util.TimeValue;
import org.apache.hc.core5.util.Timeout;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.DisposableBean;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpMethod;
import org.springframework.http.MediaType;
import org.springframework.http.client.ClientHttpRequest;
import org.springframework.http.client.ClientHttpResponse;
import org.springframework.http.client.HttpComponentsClientHttpRequestFactory;
import org.springframework.stereotype.Component;
import org.springframework.util.function.SingletonSupplier;
import tools.jackson.databind.json.JsonMapper;

/** Posts one event. Spring's client runs on Apache's here, since the JDK's cannot be told which address to connect to. */
@Component
class WebhookClient implements DisposableBean {
    static final Duration LONGEST_CALL = Duration.ofSeconds(10);

    private static final int LONGEST_ANSWER = 8192;

    private final Supplier<CloseableHttpClient> client;
    private final JsonMapper json;
    private final BusinessCalendar calendar;
    private volatile boolean used;

    WebhookClient(Destinations destinations, JsonMapper json, BusinessCalendar calendar) {
        client = SingletonSupplier.of(() -> clientFor(destinations));
        this.json = json;
        this.calendar = calendar;
    }

    /** {@code retryAfter} is the pause that the receiver has asked for. */
    record Attempt(Delivery delivery, Duration retryAfter) {}

    Attempt post(Webhook webhook, Event event) {
        used = true;
        Instant start = calendar.now();
        long began = System.nanoTime();
        Call call = new Call(client.get());
        Integer status = null;
        Delivery.Outcome outcome;
        try {
            status = call.post(webhook, event.id(), start, json.writeValueAsBytes(event));
            outcome = status / 100 == 2 ? Delivery.Outcome.DELIVERED : Delivery.Outcome.REFUSED;
        } catch (IOException | IllegalStateException | IllegalArgumentException e) {
            outcome = call.end.isDone() ? Delivery.Outcome.TIMED_OUT : outcomeOf(e);
        } finally {
            call.end.cancel(false);
        }
        return new Attempt(
                new Delivery(
                        event.id(),
                        event.type(),
                        start,
                        TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - began),
                        outcome,
                        status),
                call.retryAfter);
    }

    @Override
    public void destroy() throws IOException {
        if (used) {
            client.get().close();
        }
    }

    private static Delivery.Outcome outcomeOf(Exception failure) {
        if (failure instanceof UnknownHostException) {
            return failure instanceof Destinations.Internal
                    ? Delivery.Outcome.ADDRESS_NOT_ALLOWED
                    : Delivery.Outcome.UNKNOWN_HOST;
        }
        if (failure instanceof InterruptedIOException) {
            return Delivery.Outcome.TIMED_OUT;
        }
        return failure instanceof SSLException ? Delivery.Outcome.TLS_FAILED : Delivery.Outcome.UNREACHABLE;
    }

    private static CloseableHttpClient clientFor(Destinations destinations) {
        return HttpClients.custom()
                .setConnectionManager(PoolingHttpClientConnectionManagerBuilder.create()
                        .setDnsResolver(destinations)
                        .setConnectionFactory(ManagedHttpClientConnectionFactory.builder()
                                .http1Config(Http1Config.custom()
                                        .setMaxLineLength(LONGEST_ANSWER)
                                        .setMaxHeaderCount(100)
                                        .build())
                                .build())
                        .setDefaultConnectionConfig(ConnectionConfig.custom()
                                .setConnectTimeout(Timeout.of(LONGEST_CALL.dividedBy(2)))
                                .setSocketTimeout(Timeout.of(LONGEST_CALL))
                                .setValidateAfterInactivity(TimeValue.ofMilliseconds(200))
                                .setTimeToLive(TimeValue.ofSeconds(30))
                                .build())
                        .setMaxConnPerRoute(2 * WebhookValidator.MOST)
                        .setMaxConnTotal(2 * WebhookValidator.MOST)
                        .build())
                .setUserAgent("Smart-Supply-Pro")
                .disableRedirectHandling()
                .disableAutomaticRetries()
                .disableCookieManagement()
                .disableContentCompression()
                .build();
    }

    /** Is cut off when its time is over, however slowly the receiver keeps talking. */
    private static final class Call extends HttpComponentsClientHttpRequestFactory {
        private final CompletableFuture<Boolean> end = new CompletableFuture<>();
        private Duration retryAfter = Duration.ZERO;

        Call(CloseableHttpClient client) {
            super(client);
        }

        @Override
        @SuppressWarnings("FutureReturnValueIgnored") // Cancelling a request cannot fail.
        protected void postProcessHttpRequest(ClassicHttpRequest request) {
            end.completeOnTimeout(true, LONGEST_CALL.toMillis(), TimeUnit.MILLISECONDS)
                    .thenRun(((HttpUriRequestBase) request)::cancel);
        }

        int post(Webhook webhook, String id, Instant now, byte[] body) throws IOException {
            ClientHttpRequest request = createRequest(webhook.endpoint().uri(), HttpMethod.POST);
            request.getHeaders().setContentType(MediaType.APPLICATION_JSON);
            // Without it the body is chunked, which WSGI receivers read as empty.
            request.getHeaders().setContentLength(body.length);
            Signatures.headers(webhook.secretsAt(now), id, now, body).forEach(request.getHeaders()::set);
            request.getBody().write(body);
            try (ClientHttpResponse response = request.execute()) {
                retryAfter = pauseIn(response.getHeaders().getFirst(HttpHeaders.RETRY_AFTER), now);
                // Closing would read all the rest.
                if (!endsSoon(response)) {
                    end.complete(true);
                }
                return response.getStatusCode().value();
            }
        }

        /** The header has seconds or a date. One that has neither asks for no pause. */
        private static Duration pauseIn(@Nullable String header, Instant now) {
            if (header == null) {
                return Duration.ZERO;
            } else if (header.matches("\\d{1,18}")) {
                return Duration.ofSeconds(Long.parseLong(header));
            }
            Instant date = DateUtils.parseStandardDate(header);
            return date == null ? Duration.ZERO : Duration.between(now, date);
        }

        private static boolean endsSoon(ClientHttpResponse response) {
            try {
                return response.getBody().readNBytes(LONGEST_ANSWER).length < LONGEST_ANSWER;
            } catch (IOException e) {
                return false;
            }
        }
    }
}
