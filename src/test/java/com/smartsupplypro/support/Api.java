package com.smartsupplypro.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.http.Cookie;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpMethod;
import org.springframework.mock.web.MockHttpServletResponse;
import org.springframework.security.test.web.servlet.request.SecurityMockMvcRequestPostProcessors;
import org.springframework.test.web.servlet.MockMvc;
import org.springframework.test.web.servlet.request.MockMvcRequestBuilders;
import org.springframework.test.web.servlet.request.RequestPostProcessor;

/** A client. A body given as text uses ' for ", and any other object is written as JSON. */
public final class Api {
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    private interface Transport {
        Reply send(String method, String path, Map<String, String> headers, byte[] body) throws Exception;
    }

    private final Transport transport;
    private final Map<String, String> headers;

    private Api(Transport transport, Map<String, String> headers) {
        this.transport = transport;
        this.headers = headers;
    }

    public static Api of(MockMvc mvc, RequestPostProcessor... changes) {
        return new Api(
                (method, path, headers, body) -> {
                    var request = MockMvcRequestBuilders.request(HttpMethod.valueOf(method), URI.create(path))
                            .content(body);
                    headers.forEach(request::header);
                    if (headers.containsKey("Cookie")) {
                        request.cookie(new Cookie(
                                headers.get("Cookie").split("=", 2)[0],
                                headers.get("Cookie").split("=", 2)[1]));
                    }
                    Arrays.stream(changes).forEach(request::with);
                    MockHttpServletResponse response =
                            mvc.perform(request).andReturn().getResponse();
                    HttpHeaders answered = new HttpHeaders();
                    response.getHeaderNames().forEach(name -> answered.addAll(name, response.getHeaders(name)));
                    return new Reply(response.getStatus(), answered, response.getContentAsByteArray());
                },
                Map.of());
    }

    public static Api of(MockMvc mvc, String email, String role) {
        return of(mvc, SecurityMockMvcRequestPostProcessors.user(email).roles(role));
    }

    public static Api onPort(int port) {
        return new Api(
                (method, path, headers, body) -> {
                    var request = HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + path))
                            .timeout(Duration.ofMinutes(10))
                            .method(method, HttpRequest.BodyPublishers.ofByteArray(body));
                    headers.forEach(request::header);
                    HttpResponse<byte[]> response = HTTP.send(request.build(), HttpResponse.BodyHandlers.ofByteArray());
                    HttpHeaders answered = new HttpHeaders();
                    response.headers().map().forEach(answered::addAll);
                    return new Reply(response.statusCode(), answered, response.body());
                },
                Map.of());
    }

    public Api with(String header, String value) {
        Map<String, String> more = new HashMap<>(headers);
        more.put(header, value);
        return new Api(transport, more);
    }

    public Api basic(String email, String password) {
        return with("Authorization", "Basic " + HttpHeaders.encodeBasicAuth(email, password, UTF_8));
    }

    public Api bearer(String token) {
        return with("Authorization", "Bearer " + token);
    }

    public Api sessionOf(Reply login) {
        return with("Cookie", login.header("Set-Cookie").split(";", 2)[0]);
    }

    public Reply logIn(String email, String password) {
        return post("/api/auth/login", Map.of("email", email, "password", password));
    }

    public Reply get(String path) {
        return send("GET", path, null);
    }

    public Reply post(String path) {
        return send("POST", path, null);
    }

    public Reply post(String path, Object body) {
        return send("POST", path, body);
    }

    public Reply put(String path, Object body) {
        return send("PUT", path, body);
    }

    public Reply patch(String path) {
        return send("PATCH", path, null);
    }

    public Reply delete(String path) {
        return send("DELETE", path, null);
    }

    public Reply send(String method, String path, Object body) {
        Map<String, String> sent = new HashMap<>(headers);
        if (body != null) {
            sent.putIfAbsent("Content-Type", "application/json");
        }
        try {
            return transport.send(method, path, sent, bytesOf(body));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (Exception e) {
            throw new AssertionError(method + " " + path, e);
        }
    }

    public String supplier(String name) {
        return post("/api/suppliers", Map.of("name", name)).is(201).id();
    }

    public String item(String name, String supplierId, String price, int quantity) {
        return post(
                        "/api/inventory",
                        Map.of(
                                "name",
                                name,
                                "sku",
                                name,
                                "supplierId",
                                supplierId,
                                "price",
                                price,
                                "quantity",
                                quantity))
                .is(201)
                .id();
    }

    public Reply move(String itemId, int change, String reason) {
        return book("{'itemId':'%s','change':%s,'reason':'%s'}".formatted(itemId, change, reason));
    }

    public Reply book(String... movements) {
        return post("/api/stock-movements", "{'movements':[" + String.join(",", movements) + "]}");
    }

    public Reply upload(String kindAndOptions, String file) {
        return upload(kindAndOptions, file.getBytes(UTF_8));
    }

    public Reply upload(String kindAndOptions, byte[] file) {
        return with("Content-Type", "application/octet-stream").post("/api/imports/" + kindAndOptions, file);
    }

    public void checkLedger() {
        get("/api/admin/ledger-check").is(200).has("/problems", "[]").has("/consistent", true);
    }

    private static byte[] bytesOf(Object body) {
        if (body instanceof String text) {
            return text.replace('\'', '"').getBytes(UTF_8);
        }
        if (body instanceof byte[] bytes) {
            return bytes;
        }
        return body == null ? new byte[0] : Reply.JSON.writeValueAsBytes(body);
    }
}
