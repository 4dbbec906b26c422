package com.smartsupplypro.storage;

import lombok.Getter;

/** A setting or a store that keeps the service from starting. The operator sees the two texts and no stack trace. */
@Getter
public class SetupException extends RuntimeException {
    private final String remedy;

    public SetupException(String problem, String remedy) {
        super(problem);
        this.remedy = remedy;
    }
}
