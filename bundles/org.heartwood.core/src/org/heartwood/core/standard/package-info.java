/** What a standard's bundle implements, and the records that it works on. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.heartwood.core.standard;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
