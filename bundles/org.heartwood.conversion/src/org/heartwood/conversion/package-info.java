/** Turns another tool's model into a study, and into the data sets of a library for what stays in the background. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.heartwood.conversion;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
