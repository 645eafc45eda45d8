/** How a formula is read, and the steps that it becomes. Plug-ins have {@link org.heartwood.quantity.Formula}. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.heartwood.quantity.syntax;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
