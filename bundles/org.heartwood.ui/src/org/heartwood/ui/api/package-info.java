/**
 * What a plug-in needs to add a page, a view or a command to the window. Use all of it on the window's thread.
 *
 * @since 1.1
 */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.heartwood.ui.api;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
