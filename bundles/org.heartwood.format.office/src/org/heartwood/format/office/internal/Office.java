package org.heartwood.format.office.internal;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.HexFormat;
import org.heartwood.core.InputException;
import org.heartwood.core.text.Messages;
import org.heartwood.poi.Poi;

/** What the Word and Excel writers share. */
final class Office {
    static final Messages TEXT = new Messages(Office.class);

    /** Writes one file. */
    @FunctionalInterface
    interface Writer {
        void write(OutputStream out) throws InputException, IOException;
    }

    private Office() {}

    static byte[] bytes(Writer writer) throws InputException, IOException {
        System.setProperty("java.awt.headless", "true");
        try (var poi = new Poi()) {
            var bytes = new ByteArrayOutputStream();
            writer.write(bytes);
            return bytes.toByteArray();
        }
    }

    static String hex(int colour) {
        return HexFormat.of().withUpperCase().toHexDigits(colour).substring(2);
    }
}
