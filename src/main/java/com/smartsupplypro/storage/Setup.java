package com.smartsupplypro.storage;

import lombok.RequiredArgsConstructor;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

@Component
@RequiredArgsConstructor
class Setup implements SmartInitializingSingleton {
    private final ObjectProvider<SetupStep> steps;
    private final TransactionTemplate transactions;
    private final StoreLocks locks;

    @Override
    public void afterSingletonsInstantiated() {
        steps.orderedStream()
                .forEach(step -> transactions.executeWithoutResult(transaction -> {
                    locks.acquire(StoreLocks.Name.SETUP);
                    step.run();
                }));
    }
}
