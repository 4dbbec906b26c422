package com.smartsupplypro.storage.startup;

import com.smartsupplypro.error.StoreBusyException;
import com.smartsupplypro.storage.SetupStep;
import com.smartsupplypro.storage.locks.StoreLocks;
import java.util.concurrent.atomic.AtomicBoolean;
import lombok.RequiredArgsConstructor;
import lombok.extern.slf4j.Slf4j;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.dao.DataAccessException;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

@Slf4j
@Component
@RequiredArgsConstructor
class Setup implements SmartInitializingSingleton {
    private final ObjectProvider<SetupStep> steps;
    private final TransactionTemplate transactions;
    private final StoreLocks locks;

    @Override
    public void afterSingletonsInstantiated() {
        steps.orderedStream().forEach(this::runInTurn);
    }

    // Another node's restore may take longer than any request would wait.
    private void runInTurn(SetupStep step) {
        AtomicBoolean begun = new AtomicBoolean();
        while (!begun.get()) {
            try {
                transactions.executeWithoutResult(transaction -> {
                    locks.acquire(StoreLocks.Name.SETUP);
                    begun.set(true);
                    step.run();
                });
            } catch (DataAccessException e) {
                if (begun.get() || !StoreBusyException.isBehind(e)) {
                    throw e;
                }
                log.info("Waiting for another node's start");
            }
        }
    }
}
