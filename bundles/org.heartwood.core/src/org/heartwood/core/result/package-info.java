/** What a calculation returns: figures with their traces, and findings with their places. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.heartwood.core.result;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
