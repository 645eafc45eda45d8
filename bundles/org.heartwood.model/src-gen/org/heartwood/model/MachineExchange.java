/**
 */
package org.heartwood.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Machine Exchange</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A machine's electricity, from its working time and power.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.heartwood.model.MachineExchange#getPower <em>Power</em>}</li>
 *   <li>{@link org.heartwood.model.MachineExchange#getIdlePower <em>Idle Power</em>}</li>
 *   <li>{@link org.heartwood.model.MachineExchange#getIdleTime <em>Idle Time</em>}</li>
 * </ul>
 *
 * @see org.heartwood.model.ModelPackage#getMachineExchange()
 * @model
 * @generated
 */
public interface MachineExchange extends LineExchange {
	/**
	 * Returns the value of the '<em><b>Power</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Power</em>' attribute.
	 * @see #setPower(String)
	 * @see org.heartwood.model.ModelPackage#getMachineExchange_Power()
	 * @model
	 * @generated
	 */
	String getPower();

	/**
	 * Sets the value of the '{@link org.heartwood.model.MachineExchange#getPower <em>Power</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Power</em>' attribute.
	 * @see #getPower()
	 * @generated
	 */
	void setPower(String value);

	/**
	 * Returns the value of the '<em><b>Idle Power</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Idle Power</em>' attribute.
	 * @see #setIdlePower(String)
	 * @see org.heartwood.model.ModelPackage#getMachineExchange_IdlePower()
	 * @model
	 * @generated
	 */
	String getIdlePower();

	/**
	 * Sets the value of the '{@link org.heartwood.model.MachineExchange#getIdlePower <em>Idle Power</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Idle Power</em>' attribute.
	 * @see #getIdlePower()
	 * @generated
	 */
	void setIdlePower(String value);

	/**
	 * Returns the value of the '<em><b>Idle Time</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Idle Time</em>' attribute.
	 * @see #setIdleTime(String)
	 * @see org.heartwood.model.ModelPackage#getMachineExchange_IdleTime()
	 * @model
	 * @generated
	 */
	String getIdleTime();

	/**
	 * Sets the value of the '{@link org.heartwood.model.MachineExchange#getIdleTime <em>Idle Time</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Idle Time</em>' attribute.
	 * @see #getIdleTime()
	 * @generated
	 */
	void setIdleTime(String value);

} // MachineExchange
