package com.smartsupplypro.error;

import org.apache.catalina.Valve;
import org.apache.catalina.core.StandardHost;
import org.apache.catalina.valves.ErrorReportValve;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.tomcat.servlet.TomcatServletWebServerFactory;
import org.springframework.boot.web.server.WebServerFactoryCustomizer;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

@Configuration
class TomcatErrorConfiguration {

    // Runs after Boot's own customizer, which adds the valve that this one replaces.
    @Bean
    WebServerFactoryCustomizer<TomcatServletWebServerFactory> envelopeForTomcat(
            ObjectProvider<ErrorResponder> responder) {
        return factory -> factory.addContextCustomizers(context -> {
            StandardHost host = (StandardHost) context.getParent();
            for (Valve valve : host.getPipeline().getValves()) {
                if (valve instanceof ErrorReportValve) {
                    host.getPipeline().removeValve(valve);
                }
            }
            host.setErrorReportValveClass(EnvelopeValve.class.getName());
            host.getPipeline().addValve(new EnvelopeValve(responder::getObject));
        });
    }
}
