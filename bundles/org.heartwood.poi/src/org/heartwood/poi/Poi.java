package org.heartwood.poi;

import org.eclipse.jdt.annotation.Nullable;

/** Held open around any use of POI, which finds its parts through the thread's class loader. */
public final class Poi implements AutoCloseable {
    static {
        // Its logger would complain on standard error.
        System.setProperty("log4j.provider", "org.apache.logging.log4j.simple.internal.SimpleProvider");
        System.setProperty("log4j2.simplelogLevel", "OFF");
    }

    private final @Nullable ClassLoader before = Thread.currentThread().getContextClassLoader();

    public Poi() {
        Thread.currentThread().setContextClassLoader(Poi.class.getClassLoader());
    }

    @Override
    public void close() {
        Thread.currentThread().setContextClassLoader(before);
    }
}
