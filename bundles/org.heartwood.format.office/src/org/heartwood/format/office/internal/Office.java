package org.heartwood.format.office.internal;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.HexFormat;
import org.heartwood.core.InputException;
import org.heartwood.core.text.Messages;

/** What the Word and Excel writers share. */
final class Office {
    static final Messages TEXT = new Messages(Office.class);

    /** Writes one file. */
    @FunctionalInterface
    interface Writer {
        void write(OutputStream out) throws InputException, IOException;
    }

    private Office() {}

    /** POI finds its parts through the thread's class loader, and its logger would complain on standard error. */
    static byte[] bytes(Writer writer) throws InputException, IOException {
        System.setProperty("java.awt.headless", "true");
        System.setProperty("log4j.provider", "org.apache.logging.log4j.simple.internal.SimpleProvider");
        System.setProperty("log4j2.simplelogLevel", "OFF");
        Thread thread = Thread.currentThread();
        ClassLoader before = thread.getContextClassLoader();
        thread.setContextClassLoader(Office.class.getClassLoader());
        try {
            var bytes = new ByteArrayOutputStream();
            writer.write(bytes);
            return bytes.toByteArray();
        } finally {
            thread.setContextClassLoader(before);
        }
    }

    static String hex(int colour) {
        return HexFormat.of().withUpperCase().toHexDigits(colour).substring(2);
    }
}
