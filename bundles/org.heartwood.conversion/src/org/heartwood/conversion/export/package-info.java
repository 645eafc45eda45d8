/** Puts a study into the form of another tool's model, for a writer. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.heartwood.conversion.export;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
