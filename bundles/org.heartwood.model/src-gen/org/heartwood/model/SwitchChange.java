/**
 */
package org.heartwood.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Switch Change</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A line or a process switched on or off.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.heartwood.model.SwitchChange#isOff <em>Off</em>}</li>
 * </ul>
 *
 * @see org.heartwood.model.ModelPackage#getSwitchChange()
 * @model
 * @generated
 */
public interface SwitchChange extends Change {
	/**
	 * Returns the value of the '<em><b>Off</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Off</em>' attribute.
	 * @see #setOff(boolean)
	 * @see org.heartwood.model.ModelPackage#getSwitchChange_Off()
	 * @model
	 * @generated
	 */
	boolean isOff();

	/**
	 * Sets the value of the '{@link org.heartwood.model.SwitchChange#isOff <em>Off</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Off</em>' attribute.
	 * @see #isOff()
	 * @generated
	 */
	void setOff(boolean value);

} // SwitchChange
