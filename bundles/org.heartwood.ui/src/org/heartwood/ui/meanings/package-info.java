/** What each field and column means, and its clause. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.heartwood.ui.meanings;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
