package com.smartsupplypro.access;

import java.util.List;
import org.springframework.security.core.GrantedAuthority;
import org.springframework.security.core.authority.SimpleGrantedAuthority;

public enum Role {
    VIEWER,

    /** A viewer who also reads the audit log, the employee reports and the ledger check. */
    AUDITOR,

    USER,
    ADMIN;

    public List<GrantedAuthority> authorities() {
        return List.of(new SimpleGrantedAuthority("ROLE_" + name()));
    }
}
