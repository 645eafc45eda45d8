/** From a factory's files to one study of all its models, and what is left to do in it. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.heartwood.edit.factory;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
