package org.heartwood.core.internal.review;

import java.util.LinkedHashSet;
import java.util.Set;
import java.util.regex.Pattern;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.Evidence;
import org.heartwood.core.study.Field;
import org.heartwood.core.text.Names;

/** Tells which claims of green power rest on one certificate, however its number is written. */
final class Certificates {
    private static final Pattern LABEL =
            Pattern.compile("^(?:绿色电力|绿[证电]|证书|凭证|交易|[编序]号|号码|certificate|cert\\.|number|no[.:]|[\\p{P}])++|号$");
    private static final Pattern LIST = Pattern.compile("[、,，;；和及]");
    private static final Pattern NO_DIGIT = Pattern.compile("\\D");

    /** Fewer digits may be no more than a year. */
    private static final int LEAST_DIGITS = 5;

    private Certificates() {}

    /** The certificate's number without its label, or else the documents that stand for it. */
    static String key(Entry line) {
        if (line.has(Field.CERTIFICATE)) {
            String typed = Names.keyword(line.get(Field.CERTIFICATE));
            String number = LABEL.matcher(typed).replaceAll("");
            return number.isEmpty() ? typed : number;
        }
        return line.isEvidenced() ? documents(line) : "#" + line.id();
    }

    /** What two spellings of one certificate may share: the digits of each number that is listed, and the documents with their kWh. */
    static Set<String> likenesses(Entry line, double certified) {
        Set<String> all = new LinkedHashSet<>();
        for (String number : LIST.split(Words.withoutRemarks(line.get(Field.CERTIFICATE)))) {
            String digits = NO_DIGIT.matcher(Names.key(number)).replaceAll("");
            if (digits.length() >= LEAST_DIGITS) {
                all.add(digits);
            }
        }
        if (line.isEvidenced()) {
            all.add(documents(line) + certified);
        }
        return all;
    }

    private static String documents(Entry line) {
        return line.evidence().stream().map(Evidence::sha256).sorted().toList().toString();
    }
}
