/**
 */
package org.heartwood.model;

import org.eclipse.emf.ecore.EObject;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Change</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * One difference from the base.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.heartwood.model.Change#getTarget <em>Target</em>}</li>
 * </ul>
 *
 * @see org.heartwood.model.ModelPackage#getChange()
 * @model abstract="true"
 * @generated
 */
public interface Change extends EObject {
	/**
	 * Returns the value of the '<em><b>Target</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Target</em>' reference.
	 * @see #setTarget(Element)
	 * @see org.heartwood.model.ModelPackage#getChange_Target()
	 * @model resolveProxies="false"
	 * @generated
	 */
	Element getTarget();

	/**
	 * Sets the value of the '{@link org.heartwood.model.Change#getTarget <em>Target</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Target</em>' reference.
	 * @see #getTarget()
	 * @generated
	 */
	void setTarget(Element value);

} // Change
