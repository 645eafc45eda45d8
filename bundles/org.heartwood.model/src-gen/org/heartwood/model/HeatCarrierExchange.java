/**
 */
package org.heartwood.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Heat Carrier Exchange</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Steam or hot water, bought by mass.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.heartwood.model.HeatCarrierExchange#getPressure <em>Pressure</em>}</li>
 *   <li>{@link org.heartwood.model.HeatCarrierExchange#getTemperature <em>Temperature</em>}</li>
 * </ul>
 *
 * @see org.heartwood.model.ModelPackage#getHeatCarrierExchange()
 * @model
 * @generated
 */
public interface HeatCarrierExchange extends LineExchange {
	/**
	 * Returns the value of the '<em><b>Pressure</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Pressure</em>' attribute.
	 * @see #setPressure(String)
	 * @see org.heartwood.model.ModelPackage#getHeatCarrierExchange_Pressure()
	 * @model
	 * @generated
	 */
	String getPressure();

	/**
	 * Sets the value of the '{@link org.heartwood.model.HeatCarrierExchange#getPressure <em>Pressure</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Pressure</em>' attribute.
	 * @see #getPressure()
	 * @generated
	 */
	void setPressure(String value);

	/**
	 * Returns the value of the '<em><b>Temperature</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Temperature</em>' attribute.
	 * @see #setTemperature(String)
	 * @see org.heartwood.model.ModelPackage#getHeatCarrierExchange_Temperature()
	 * @model
	 * @generated
	 */
	String getTemperature();

	/**
	 * Sets the value of the '{@link org.heartwood.model.HeatCarrierExchange#getTemperature <em>Temperature</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Temperature</em>' attribute.
	 * @see #getTemperature()
	 * @generated
	 */
	void setTemperature(String value);

} // HeatCarrierExchange
