/** T/CPQS ZC005-2025, paper and paper products. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.heartwood.standard.cpqszc005.internal;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
