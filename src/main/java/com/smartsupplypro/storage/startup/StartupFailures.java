package com.smartsupplypro.storage.startup;

import com.smartsupplypro.storage.SetupException;
import com.smartsupplypro.storage.h2.H2DataSource;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.diagnostics.FailureAnalysis;
import org.springframework.boot.diagnostics.FailureAnalyzer;

/** Tells the operator what to change, in place of a stack trace. */
class StartupFailures implements FailureAnalyzer {
    @Override
    public @Nullable FailureAnalysis analyze(Throwable failure) {
        for (Throwable cause : ExceptionUtils.getThrowableList(failure)) {
            if (cause instanceof SetupException setup) {
                return new FailureAnalysis(setup.getMessage(), setup.getRemedy(), cause);
            }
            if (H2DataSource.meansFileInUse(cause)) {
                return new FailureAnalysis(
                        "Another process is using the H2 file in SSP_DATA_DIR.",
                        "Stop it first, or choose another folder.",
                        cause);
            }
        }
        return null;
    }
}
