/** One installation of Heartwood: its plug-ins, and the user's folder with its locks and recovery copies. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.heartwood.runtime;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
