/** The Anji Bamboo Industry Association's specification for bamboo flooring. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.heartwood.standard.anjibamboo.internal;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
