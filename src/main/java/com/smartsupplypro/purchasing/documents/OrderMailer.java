package com.smartsupplypro.purchasing.documents;

import com.smartsupplypro.access.CurrentUser;
import com.smartsupplypro.error.RefusedElsewhereException;
import com.smartsupplypro.storage.SetupException;
import jakarta.mail.MessagingException;
import jakarta.mail.internet.AddressException;
import jakarta.mail.internet.InternetAddress;
import jakarta.mail.internet.MimeMessage;
import java.io.IOException;
import java.net.IDN;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import lombok.extern.slf4j.Slf4j;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.core.io.ByteArrayResource;
import org.springframework.mail.MailAuthenticationException;
import org.springframework.mail.MailException;
import org.springframework.mail.javamail.JavaMailSender;
import org.springframework.mail.javamail.MimeMessageHelper;
import org.springframework.stereotype.Component;

/** Hands an order to the mail server. It is never called within a transaction. */
@Slf4j
@Component
class OrderMailer {
    private final @Nullable JavaMailSender server;
    private final @Nullable InternetAddress from;

    OrderMailer(
            ObjectProvider<JavaMailSender> server,
            @Value("${spring.mail.host:}") String host,
            @Value("${ssp.mail.from}") String from) {
        this.server = host.isBlank() ? null : server.getIfAvailable();
        this.from = from.isBlank()
                ? null
                : addressOf(from)
                        .orElseThrow(() -> new SetupException(
                                "SSP_MAIL_FROM is no email address: " + from,
                                "Set it to one such as orders@example.com."));
    }

    boolean hasServer() {
        return server != null;
    }

    /** Exactly one mailbox, or none. */
    static Optional<InternetAddress> addressOf(String text) {
        try {
            int at = text.lastIndexOf('@') + 1;
            InternetAddress address = new InternetAddress();
            address.setAddress(text.substring(0, at) + IDN.toASCII(text.substring(at)));
            address.validate();
            return at == 0
                            || address.isGroup()
                            || !address.getAddress().chars().allMatch(letter -> letter >= ' ' && letter <= '~')
                    ? Optional.empty()
                    : Optional.of(address);
        } catch (AddressException | IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    void send(OrderDocument document, String to, @Nullable String message) {
        JavaMailSender sender = Objects.requireNonNull(server);
        try {
            sender.send(compose(sender.createMimeMessage(), document, to, message));
        } catch (MailException | MessagingException | IOException e) {
            log.warn(
                    "The mail server did not take order {}",
                    document.letter().order().number(),
                    e);
            throw e instanceof MailAuthenticationException
                    ? new RefusedElsewhereException("purchasing.send.login")
                    : new RefusedElsewhereException("purchasing.send.refused", to);
        }
    }

    private MimeMessage compose(MimeMessage mail, OrderDocument document, String to, @Nullable String message)
            throws MessagingException, IOException {
        Letter letter = document.letter();
        String name = letter.company().name();
        InternetAddress buyer = Stream.of(letter.company().email(), CurrentUser.email())
                .filter(Objects::nonNull)
                .flatMap(text -> addressOf(text).stream())
                .findFirst()
                .or(() -> Optional.ofNullable(from))
                .orElseThrow(() -> new AddressException("No sender's address"));
        MimeMessageHelper helper = new MimeMessageHelper(mail, MimeMessageHelper.MULTIPART_MODE_MIXED, "UTF-8");
        helper.setFrom(
                new InternetAddress(Objects.requireNonNullElse(from, buyer).getAddress(), name, "UTF-8"));
        helper.setReplyTo(buyer);
        helper.setTo(addressOf(to).orElseThrow());
        helper.setSubject(document.title() + (name == null ? "" : ", " + name));
        helper.setText(
                message != null
                        ? message
                        : document.words()
                                .say(
                                        "purchasing.send.text",
                                        letter.order().number(),
                                        Objects.requireNonNullElse(name, buyer.getAddress())));
        helper.addAttachment(letter.fileName(), new ByteArrayResource(document.toPdf()), "application/pdf");
        return mail;
    }
}
