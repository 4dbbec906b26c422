package com.smartsupplypro;

import com.smartsupplypro.access.PasswordReset;
import org.slf4j.LoggerFactory;
import org.springframework.boot.DefaultApplicationArguments;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.context.event.ApplicationReadyEvent;
import org.springframework.boot.context.properties.ConfigurationPropertiesScan;
import org.springframework.context.event.EventListener;
import org.springframework.core.env.Environment;
import org.springframework.scheduling.annotation.EnableScheduling;
import org.springframework.util.StringUtils;
import org.springframework.web.util.UriComponentsBuilder;

@SpringBootApplication
@ConfigurationPropertiesScan
@EnableScheduling
public class SmartSupplyProApplication {
    public static void main(String[] args) {
        if (new DefaultApplicationArguments(args).containsOption(PasswordReset.OPTION)) {
            SpringApplication.run(
                            SmartSupplyProApplication.class, StringUtils.addStringToArray(args, "--server.port=-1"))
                    .close();
        } else {
            SpringApplication.run(SmartSupplyProApplication.class, args);
        }
    }

    @EventListener
    void sayWhere(ApplicationReadyEvent ready) {
        Environment settings = ready.getApplicationContext().getEnvironment();
        int port = settings.getProperty("local.server.port", Integer.class, -1);
        if (port > 0) {
            String address = UriComponentsBuilder.newInstance()
                    .scheme(
                            settings.containsProperty("server.ssl.bundle")
                                            || settings.containsProperty("server.ssl.key-store")
                                    ? "https"
                                    : "http")
                    .host(settings.getProperty("server.address"))
                    .port(port)
                    .toUriString();
            LoggerFactory.getLogger(SmartSupplyProApplication.class)
                    .info(
                            "Smart Supply Pro is at {} (API docs: /swagger-ui.html). Log in there with your email and password,"
                                    + " or try: curl -u EMAIL {}/api/me",
                            address,
                            address);
        }
    }
}
