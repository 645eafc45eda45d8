/** A study as immutable records, with every value as it was typed: what importers build and the calculation reads. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.heartwood.core.study;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
