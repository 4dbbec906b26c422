package com.smartsupplypro.purchasing.documents;

import com.smartsupplypro.access.CurrentUser;
import com.smartsupplypro.error.RefusedElsewhereException;
import com.smartsupplypro.storage.SetupException;
import jakarta.mail.MessagingException;
import jakarta.mail.internet.AddressException;
import jakarta.mail.internet.InternetAddress;
import jakarta.mail.internet.MimeMessage;
import java.io.IOException;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Stream;
import lombok.extern.slf4j.Slf4j;
import org.eclipse.angus.mail.smtp.SMTPSendFailedException;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.core.io.ByteArrayResource;
import org.springframework.mail.MailAuthenticationException;
import org.springframework.mail.MailException;
import org.springframework.mail.MailSendException;
import org.springframework.mail.javamail.JavaMailSenderImpl;
import org.springframework.mail.javamail.MimeMessageHelper;
import org.springframework.stereotype.Component;

/** Hands an order to the mail server. It is never called within a transaction. */
@Slf4j
@Component
class OrderMailer {
    private final @Nullable JavaMailSenderImpl server;
    private final @Nullable InternetAddress from;

    OrderMailer(
            ObjectProvider<JavaMailSenderImpl> server,
            @Value("${spring.mail.host:}") String host,
            @Value("${ssp.mail.from}") String from) {
        this.server = host.isBlank() ? null : server.getIfAvailable();
        if (this.server != null) {
            preferTls(this.server.getJavaMailProperties());
        }
        this.from = from.isBlank()
                ? null
                : addressOf(from)
                        .orElseThrow(() -> new SetupException(
                                "SSP_MAIL_FROM is no email address: " + from,
                                "Set it to one such as orders@example.com."));
    }

    /**
     * STARTTLS wherever it is offered. Unless TLS is asked for, any certificate will do: that is better than plain text, and a
     * relay with a self-signed one goes on working.
     */
    private static void preferTls(Properties settings) {
        boolean asked = Stream.of("starttls.enable", "starttls.required", "ssl.enable", "ssl.trust")
                .anyMatch(name -> settings.containsKey("mail.smtp." + name));
        if (!asked) {
            settings.setProperty("mail.smtp.ssl.trust", "*");
            settings.putIfAbsent("mail.smtp.ssl.checkserveridentity", "false");
        }
        settings.putIfAbsent("mail.smtp.starttls.enable", "true");
    }

    boolean hasServer() {
        return server != null;
    }

    /** Exactly one mailbox, or none. */
    static Optional<InternetAddress> addressOf(String text) {
        try {
            int at = text.lastIndexOf('@') + 1;
            InternetAddress address = new InternetAddress();
            address.setAddress(text.substring(0, at) + MailDomains.toAscii(text.substring(at)));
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
        JavaMailSenderImpl sender = Objects.requireNonNull(server);
        TrackedMail mail = new TrackedMail(sender.getSession());
        String number = document.letter().order().number();
        try {
            sender.send(compose(mail, document, to, message));
        } catch (MailException | MessagingException | IOException e) {
            if (mail.isHandedOver()
                    && e instanceof MailSendException failure
                    && failure.getFailedMessages().isEmpty()) {
                log.info("The mail server took order {}, and then broke off", number);
                return;
            }
            log.warn("The mail server has not confirmed order {}", number, e);
            throw new RefusedElsewhereException(
                    e instanceof MailAuthenticationException
                            ? "purchasing.send.login"
                            : mail.isHandedOver() && !isRefusal(e)
                                    ? "purchasing.send.unknown"
                                    : "purchasing.send.refused",
                    to);
        }
    }

    /** Whether the server has answered the whole mail with a no. */
    private static boolean isRefusal(Exception failure) {
        return failure instanceof MailSendException sending
                && Stream.of(sending.getMessageExceptions())
                        .anyMatch(cause ->
                                cause instanceof SMTPSendFailedException answer && answer.getReturnCode() >= 400);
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
