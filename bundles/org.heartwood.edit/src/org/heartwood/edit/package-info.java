/** Edits to a study, and the one history that undoes them. It needs no display. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.heartwood.edit;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
