package org.heartwood.io.sheet.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.heartwood.io.sheet.internal.Table.TEXT;

import com.ibm.icu.text.CharsetDetector;
import com.ibm.icu.text.CharsetMatch;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.heartwood.core.InputException;

/** Turns a sheet's bytes into text, in the encoding that ICU finds. */
final class Encoding {
    /** The confidence that each needs. ICU gives 10 to any bytes as UTF-16, and 20 to those with one NUL. */
    private static final Map<String, Integer> MULTI_BYTE =
            Map.of("UTF-8", 0, "GB18030", 0, "UTF-16LE", 30, "UTF-16BE", 30);

    /** The ends of Western pairs, as in béton, °C and Größe, whose bytes also spell a Chinese character. */
    private static final Pattern LOOKALIKES = Pattern.compile(
            "(?<=[\\x00-\\x7F][\\x80-\\xA7\\xAA-\\xFF])[A-Za-z](?![\\x80-\\xFF]{2})|(?<=[A-Za-z][\\xC0-\\xFF])[\\xC0-\\xFF](?=[a-z])");

    /** Asking about all the lines of a large file would take longer than reading them. */
    private static final int LINES_ASKED = 300;

    private Encoding() {}

    /**
     * One 吨 among English headings is too little for statistics, so ICU is asked only about the multi-byte encodings. Of 16 such
     * sheets in GB18030, ICU alone misread all, juniversalchardet 2.5 misread 15, and Tika 4.2 three or more. Told to expect GB18030,
     * Tika reads them all, but takes Träger and °C for Chinese.
     */
    static String decode(String file, byte[] bytes) throws InputException {
        String lines = new String(bytes, ISO_8859_1)
                .lines()
                .filter(line -> line.getBytes(UTF_8).length > line.length() || line.contains("\0"))
                .limit(LINES_ASKED)
                .collect(Collectors.joining("\n", "", "\n\n"));
        // ICU lets the Western € pass as GB18030, which Java does not, so the next code stands in for it.
        String sample = LOOKALIKES.matcher(lines.replace('\u0080', '\u0081')).replaceAll(" ");
        String charset = Arrays.stream(new CharsetDetector()
                        .setText(sample.getBytes(ISO_8859_1))
                        .detectAll())
                .filter(match -> match.getConfidence() >= MULTI_BYTE.getOrDefault(match.getName(), Integer.MAX_VALUE))
                .map(CharsetMatch::getName)
                .findFirst()
                .orElse("windows-1252");
        try {
            return Charset.forName(charset)
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString();
        } catch (CharacterCodingException e) {
            throw new InputException(TEXT.get("csv.encoding", file));
        }
    }
}
