/** Product footprints after the Technical Specifications for PCF Data Exchange of PACT, which WBCSD publishes. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.heartwood.io.pact.internal;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
