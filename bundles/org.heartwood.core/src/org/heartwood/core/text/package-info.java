/** Text in Chinese and English, and numbers for display. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.heartwood.core.text;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
