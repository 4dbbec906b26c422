package com.smartsupplypro.purchasing.documents;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.beans.factory.support.StaticListableBeanFactory;
import org.springframework.mail.javamail.JavaMailSenderImpl;

class MailSettingsTest {
    // The expected spellings are those of Python's Punycode codec.
    @ParameterizedTest
    @CsvSource({
        "straße.example,xn--strae-oqa.example",
        "Größe-süß.müller.example,xn--gre-s-mqad3p6b.xn--mller-kva.example",
        "βόλος.example,xn--nxasmm1c.example",
        "ß.example,xn--zca.example",
        "plain.example,plain.example"
    })
    void aDomainKeepsTheLettersThatTheOldRulesReplaced(String domain, String ascii) {
        assertThat(MailDomains.toAscii(domain)).isEqualTo(ascii);
    }

    @ParameterizedTest
    @CsvSource({"mail.smtp.starttls.required,", "mail.smtp.starttls.enable,", "mail.smtp.timeout,*"})
    void certificatesAreCheckedOnceTlsIsAskedFor(String setting, String trusted) {
        JavaMailSenderImpl client = new JavaMailSenderImpl();
        client.getJavaMailProperties().setProperty(setting, "true");
        assertThat(new OrderMailer(
                                new StaticListableBeanFactory(Map.of("client", client))
                                        .getBeanProvider(JavaMailSenderImpl.class),
                                "127.0.0.1",
                                "")
                        .hasServer())
                .isTrue();
        assertThat(client.getJavaMailProperties().getProperty("mail.smtp.ssl.trust"))
                .isEqualTo(trusted);
        assertThat(client.getJavaMailProperties()).containsEntry("mail.smtp.starttls.enable", "true");
    }
}
