/** The manual in the window, and the offer of an error's log. Nothing here is loaded until it is asked for. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.heartwood.ui.help;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
