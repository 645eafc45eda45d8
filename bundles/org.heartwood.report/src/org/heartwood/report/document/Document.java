package org.heartwood.report.document;

import java.util.List;
import java.util.Locale;

/**
 * A whole report in one language.
 *
 * @param header stands at the top of each page; it says so if the report is a draft
 * @param footer stands at the foot of each page
 */
public record Document(String title, String header, String footer, boolean draft, Locale locale, List<Block> blocks) {
    public List<Block.Heading> headings() {
        return blocks.stream()
                .filter(Block.Heading.class::isInstance)
                .map(Block.Heading.class::cast)
                .toList();
    }
}
