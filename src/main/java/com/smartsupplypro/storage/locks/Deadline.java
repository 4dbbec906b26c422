package com.smartsupplypro.storage.locks;

import com.smartsupplypro.error.StoreBusyException;
import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** The end of a request's patience. Each wait throws {@link StoreBusyException} when it has come. */
public final class Deadline {
    private final long nanoTime;

    Deadline(Duration fromNow) {
        nanoTime = System.nanoTime() + fromNow.toNanos();
    }

    public void acquire(Semaphore turn) {
        try {
            if (nanosLeft() <= 0 || !turn.tryAcquire(nanosLeft(), TimeUnit.NANOSECONDS)) {
                throw new StoreBusyException();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new StoreBusyException();
        }
    }

    void pause(Duration time) {
        if (nanosLeft() <= 0) {
            throw new StoreBusyException();
        }
        LockSupport.parkNanos(Math.min(nanosLeft(), time.toNanos()));
    }

    private long nanosLeft() {
        return nanoTime - System.nanoTime();
    }
}
