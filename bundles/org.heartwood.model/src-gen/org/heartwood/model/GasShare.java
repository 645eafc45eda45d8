/**
 */
package org.heartwood.model;

import org.eclipse.emf.ecore.EObject;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Gas Share</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * The mass of one gas in a factor, in kg per the factor's unit.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.heartwood.model.GasShare#getGas <em>Gas</em>}</li>
 *   <li>{@link org.heartwood.model.GasShare#getMass <em>Mass</em>}</li>
 * </ul>
 *
 * @see org.heartwood.model.ModelPackage#getGasShare()
 * @model
 * @generated
 */
public interface GasShare extends EObject {
	/**
	 * Returns the value of the '<em><b>Gas</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Gas</em>' attribute.
	 * @see #setGas(String)
	 * @see org.heartwood.model.ModelPackage#getGasShare_Gas()
	 * @model
	 * @generated
	 */
	String getGas();

	/**
	 * Sets the value of the '{@link org.heartwood.model.GasShare#getGas <em>Gas</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Gas</em>' attribute.
	 * @see #getGas()
	 * @generated
	 */
	void setGas(String value);

	/**
	 * Returns the value of the '<em><b>Mass</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Mass</em>' attribute.
	 * @see #setMass(double)
	 * @see org.heartwood.model.ModelPackage#getGasShare_Mass()
	 * @model
	 * @generated
	 */
	double getMass();

	/**
	 * Sets the value of the '{@link org.heartwood.model.GasShare#getMass <em>Mass</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Mass</em>' attribute.
	 * @see #getMass()
	 * @generated
	 */
	void setMass(double value);

} // GasShare
