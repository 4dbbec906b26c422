package com.smartsupplypro.storage.keys;

import java.util.List;
import lombok.RequiredArgsConstructor;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Lets a validator ask which values are taken. */
@Component
@RequiredArgsConstructor
public class UniqueKeys {
    private final JdbcClient jdbc;

    public <R> UniqueValues<R> wantedBy(List<R> requests, List<UniqueField<R>> fields) {
        return new UniqueValues<>(jdbc, fields, requests);
    }
}
