/** The window's open studies, their editor, and the dialogs and jobs that their use cases run through. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.heartwood.ui.editor;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
