package com.smartsupplypro.storage;

import lombok.Getter;
import org.springframework.boot.diagnostics.AbstractFailureAnalyzer;
import org.springframework.boot.diagnostics.FailureAnalysis;

/** A setting that keeps the service from starting. The operator sees the two texts and no stack trace. */
@Getter
public class SetupException extends RuntimeException {
    private final String remedy;

    public SetupException(String problem, String remedy) {
        super(problem);
        this.remedy = remedy;
    }

    static class Analyzer extends AbstractFailureAnalyzer<SetupException> {
        @Override
        protected FailureAnalysis analyze(Throwable failure, SetupException cause) {
            return new FailureAnalysis(cause.getMessage(), cause.getRemedy(), cause);
        }
    }
}
