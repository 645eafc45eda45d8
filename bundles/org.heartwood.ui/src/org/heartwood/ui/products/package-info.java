/** The Products page: all models, the plant that they share, and its green certificates. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.heartwood.ui.products;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
