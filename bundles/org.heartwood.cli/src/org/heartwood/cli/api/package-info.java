/**
 * What a plug-in needs to add a command to the command line.
 *
 * @since 1.1
 */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.heartwood.cli.api;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
