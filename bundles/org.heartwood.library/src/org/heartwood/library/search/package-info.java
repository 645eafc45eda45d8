/** Finds factors by the trade's words, and proposes them for the rows of a bill of materials or a ledger. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.heartwood.library.search;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
