package com.smartsupplypro.access;

import org.springframework.boot.context.properties.ConfigurationProperties;

@ConfigurationProperties("ssp.admin")
record AdminSettings(String email, String password) {
    String passwordOrRandom() {
        return password.isEmpty() ? Secrets.random(20) : password;
    }

    /** Goes to the console and not to the log, and shows only a password that nobody knows yet. */
    void announce(String heading, String user, String chosen) {
        System.out.printf(
                "%n%s%n  Email:    %s%n  Password: %s%n%n",
                heading,
                user,
                password.isEmpty() ? chosen + "   (shown only this once)" : "the one in SSP_ADMIN_PASSWORD");
    }

    @Override
    public String toString() {
        return email;
    }
}
