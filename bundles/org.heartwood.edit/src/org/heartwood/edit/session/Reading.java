package org.heartwood.edit.session;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.heartwood.core.result.Finding;

/**
 * What was assumed or skipped in reading one file, or one paste, under the name that the user knows it by.
 *
 * @param accepted whether the user has had the notices on a page of their own, and gone on
 */
public record Reading(String title, String file, List<Finding> notices, boolean accepted) {
    public Reading(String title, String file, List<Finding> notices) {
        this(title, file, notices, false);
    }

    static Reading of(Path file, List<Finding> notices) {
        String name = String.valueOf(file.getFileName());
        return new Reading(name, name, notices);
    }

    /** Whether it says just what another does, as when a sheet is imported again. */
    boolean repeats(Reading other) {
        return title.equals(other.title) && words().equals(other.words());
    }

    private List<String> words() {
        return notices.stream()
                .map(notice -> notice.place().text().in(Locale.ENGLISH)
                        + notice.message().in(Locale.ENGLISH))
                .toList();
    }
}
