/** The open studies and what a user does with them: open, calculate, save, recover, import and export. It needs no display. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.heartwood.edit.session;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
