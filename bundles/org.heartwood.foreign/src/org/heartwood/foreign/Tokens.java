package org.heartwood.foreign;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.heartwood.core.Limit;

/** A formula's tokens, from left to right. Once it is known to be malformed there are no more, so that a parser's loops end. */
public final class Tokens {
    private final List<String> tokens;
    private int next;
    private int depth;
    private boolean malformed;

    public Tokens(Pattern token, String formula) {
        tokens = token.matcher(formula).results().map(MatchResult::group).toList();
    }

    /** "" at the end. */
    public String peek() {
        return next < tokens.size() && !malformed ? tokens.get(next) : "";
    }

    public String take() {
        String token = peek();
        next++;
        return token;
    }

    /** Passes the token if it comes next. */
    public boolean skip(String token) {
        boolean found = peek().equals(token);
        if (found) {
            next++;
        }
        return found;
    }

    /** The formula is malformed unless this holds. Returns whether it is sound so far. */
    public boolean require(boolean holds) {
        malformed |= !holds;
        return !malformed;
    }

    /** Goes one level deeper, until {@link #leave}. Returns whether the formula is sound so far, and not too deep. */
    public boolean enter() {
        return require(++depth <= Limit.DEPTH.most());
    }

    public void leave() {
        depth--;
    }

    /** Whether all of it has been read, and was sound. */
    public boolean isRead() {
        return !malformed && next == tokens.size();
    }
}
