/** Sparse systems of the form x = A x + d. Arrays in, arrays out. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.heartwood.engine;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
