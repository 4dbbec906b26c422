package com.smartsupplypro.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import org.springframework.http.HttpHeaders;

/** A request on a socket of its own, for a client that stalls or leaves. */
public final class RawRequest implements AutoCloseable {
    private final Socket socket = new Socket();

    /** Each header ends with CRLF. */
    public RawRequest(int port, String requestLine, String headers, byte[] body) throws IOException {
        socket.setReceiveBufferSize(4096);
        socket.setSoTimeout(60_000);
        socket.connect(new InetSocketAddress(InetAddress.getLoopbackAddress(), port));
        socket.getOutputStream()
                .write((requestLine + "\r\nHost: localhost\r\nConnection: close\r\n" + headers + "\r\n")
                        .getBytes(UTF_8));
        socket.getOutputStream().write(body);
    }

    public InputStream answer() throws IOException {
        return socket.getInputStream();
    }

    public Reply reply() throws IOException {
        String[] parts = new String(answer().readAllBytes(), UTF_8).split("\r\n\r\n", 2);
        HttpHeaders answered = new HttpHeaders();
        parts[0].lines().skip(1).map(line -> line.split(": ", 2)).forEach(header -> answered.add(header[0], header[1]));
        return new Reply(Integer.parseInt(parts[0].substring(9, 12)), answered, parts[1].getBytes(UTF_8));
    }

    @Override
    public void close() throws IOException {
        socket.close();
    }
}
