/**
 */
package org.heartwood.model;

import org.eclipse.emf.ecore.EObject;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Reading</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * What was assumed or left out in reading a factory's files: a notice's rule, and the meter if it is about one.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.heartwood.model.Reading#getRule <em>Rule</em>}</li>
 *   <li>{@link org.heartwood.model.Reading#getAmount <em>Amount</em>}</li>
 *   <li>{@link org.heartwood.model.Reading#getUnit <em>Unit</em>}</li>
 *   <li>{@link org.heartwood.model.Reading#getMeter <em>Meter</em>}</li>
 * </ul>
 *
 * @see org.heartwood.model.ModelPackage#getReading()
 * @model
 * @generated
 */
public interface Reading extends EObject {
	/**
	 * Returns the value of the '<em><b>Rule</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Rule</em>' attribute.
	 * @see #setRule(String)
	 * @see org.heartwood.model.ModelPackage#getReading_Rule()
	 * @model
	 * @generated
	 */
	String getRule();

	/**
	 * Sets the value of the '{@link org.heartwood.model.Reading#getRule <em>Rule</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Rule</em>' attribute.
	 * @see #getRule()
	 * @generated
	 */
	void setRule(String value);

	/**
	 * Returns the value of the '<em><b>Amount</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Amount</em>' attribute.
	 * @see #setAmount(String)
	 * @see org.heartwood.model.ModelPackage#getReading_Amount()
	 * @model
	 * @generated
	 */
	String getAmount();

	/**
	 * Sets the value of the '{@link org.heartwood.model.Reading#getAmount <em>Amount</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Amount</em>' attribute.
	 * @see #getAmount()
	 * @generated
	 */
	void setAmount(String value);

	/**
	 * Returns the value of the '<em><b>Unit</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Unit</em>' attribute.
	 * @see #setUnit(String)
	 * @see org.heartwood.model.ModelPackage#getReading_Unit()
	 * @model
	 * @generated
	 */
	String getUnit();

	/**
	 * Sets the value of the '{@link org.heartwood.model.Reading#getUnit <em>Unit</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Unit</em>' attribute.
	 * @see #getUnit()
	 * @generated
	 */
	void setUnit(String value);

	/**
	 * Returns the value of the '<em><b>Meter</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Meter</em>' attribute.
	 * @see #setMeter(String)
	 * @see org.heartwood.model.ModelPackage#getReading_Meter()
	 * @model
	 * @generated
	 */
	String getMeter();

	/**
	 * Sets the value of the '{@link org.heartwood.model.Reading#getMeter <em>Meter</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Meter</em>' attribute.
	 * @see #getMeter()
	 * @generated
	 */
	void setMeter(String value);

} // Reading
