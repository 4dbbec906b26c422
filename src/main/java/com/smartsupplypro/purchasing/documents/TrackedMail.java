package com.smartsupplypro.purchasing.documents;

import jakarta.mail.MessagingException;
import jakarta.mail.Session;
import jakarta.mail.internet.MimeMessage;
import java.io.IOException;
import java.io.OutputStream;
import lombok.Getter;
import org.jspecify.annotations.Nullable;

/** A mail that knows whether all of it has been handed to the server. From then on, only the server's answer says whether it goes out. */
final class TrackedMail extends MimeMessage {
    @Getter
    private boolean handedOver;

    TrackedMail(Session session) {
        super(session);
    }

    @Override
    public void writeTo(OutputStream out, String @Nullable [] omittedHeaders) throws IOException, MessagingException {
        super.writeTo(out, omittedHeaders);
        handedOver = true;
    }
}
