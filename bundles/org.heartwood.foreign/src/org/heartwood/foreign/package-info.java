/**
 * Another tool's model, in the one form that every {@link org.heartwood.foreign.ModelReader} fills and every {@link
 * org.heartwood.foreign.ModelWriter} is given. A reader says what its file says and settles the format's own conventions.
 * Linking, units, names that clash, the study, the library and the import report are made from the form, in the same way for
 * every format.
 */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.heartwood.foreign;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
