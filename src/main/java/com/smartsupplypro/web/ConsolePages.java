package com.smartsupplypro.web;

import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.io.ClassPathResource;
import org.springframework.http.CacheControl;
import org.springframework.web.servlet.config.annotation.ResourceHandlerRegistry;
import org.springframework.web.servlet.config.annotation.ViewControllerRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/** Serves the console's one page at each of its screens' paths, so that they survive a reload. */
@Configuration
public class ConsolePages implements WebMvcConfigurer {
    private static final List<String> SCREENS = List.of(
            "/",
            "/login",
            "/items/**",
            "/suppliers/**",
            "/orders/**",
            "/reorder",
            "/making/**",
            "/month-end",
            "/sales/**",
            "/bills/**",
            "/scan/**",
            "/places/**",
            "/reports/**",
            "/import",
            "/account",
            "/users",
            "/fields",
            "/events/**",
            "/backups");

    @SuppressWarnings("MutablePublicArray") // Spring Security takes its patterns as an array.
    public static final String[] PATHS = Stream.concat(
                    SCREENS.stream(), Stream.of("/index.html", "/favicon.*", "/manifest.json", "/assets/**"))
            .toArray(String[]::new);

    @Override
    public void addViewControllers(ViewControllerRegistry registry) {
        boolean built = new ClassPathResource("static/index.html").exists();
        for (String screen : SCREENS) {
            if (built) {
                registry.addViewController(screen).setViewName("forward:/index.html");
            } else {
                registry.addRedirectViewController(screen, "/swagger-ui/index.html");
            }
        }
    }

    @Override
    public void addResourceHandlers(ResourceHandlerRegistry registry) {
        registry.addResourceHandler("/index.html", "/favicon.*", "/manifest.json")
                .addResourceLocations("classpath:/static/");
        // Their names carry a hash of their content.
        registry.addResourceHandler("/assets/**")
                .addResourceLocations("classpath:/static/assets/")
                .setCacheControl(CacheControl.maxAge(Duration.ofDays(365)).immutable());
    }
}
