/** The user's own factors and imported libraries: reading, linking, solving and storing them. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.heartwood.library;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
