/**
 */
package org.heartwood.model;

import org.eclipse.emf.ecore.EObject;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Trip</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A distance by one vehicle. With a fuel use, the vehicle's factor names the fuel.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.heartwood.model.Trip#getDistance <em>Distance</em>}</li>
 *   <li>{@link org.heartwood.model.Trip#getFuelUse <em>Fuel Use</em>}</li>
 *   <li>{@link org.heartwood.model.Trip#getFuelDensity <em>Fuel Density</em>}</li>
 *   <li>{@link org.heartwood.model.Trip#getLoadShare <em>Load Share</em>}</li>
 *   <li>{@link org.heartwood.model.Trip#getPayload <em>Payload</em>}</li>
 *   <li>{@link org.heartwood.model.Trip#getSupplyFactor <em>Supply Factor</em>}</li>
 * </ul>
 *
 * @see org.heartwood.model.ModelPackage#getTrip()
 * @model
 * @generated
 */
public interface Trip extends EObject {
	/**
	 * Returns the value of the '<em><b>Distance</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Distance</em>' attribute.
	 * @see #setDistance(String)
	 * @see org.heartwood.model.ModelPackage#getTrip_Distance()
	 * @model
	 * @generated
	 */
	String getDistance();

	/**
	 * Sets the value of the '{@link org.heartwood.model.Trip#getDistance <em>Distance</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Distance</em>' attribute.
	 * @see #getDistance()
	 * @generated
	 */
	void setDistance(String value);

	/**
	 * Returns the value of the '<em><b>Fuel Use</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Fuel Use</em>' attribute.
	 * @see #setFuelUse(String)
	 * @see org.heartwood.model.ModelPackage#getTrip_FuelUse()
	 * @model
	 * @generated
	 */
	String getFuelUse();

	/**
	 * Sets the value of the '{@link org.heartwood.model.Trip#getFuelUse <em>Fuel Use</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Fuel Use</em>' attribute.
	 * @see #getFuelUse()
	 * @generated
	 */
	void setFuelUse(String value);

	/**
	 * Returns the value of the '<em><b>Fuel Density</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Fuel Density</em>' attribute.
	 * @see #setFuelDensity(String)
	 * @see org.heartwood.model.ModelPackage#getTrip_FuelDensity()
	 * @model
	 * @generated
	 */
	String getFuelDensity();

	/**
	 * Sets the value of the '{@link org.heartwood.model.Trip#getFuelDensity <em>Fuel Density</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Fuel Density</em>' attribute.
	 * @see #getFuelDensity()
	 * @generated
	 */
	void setFuelDensity(String value);

	/**
	 * Returns the value of the '<em><b>Load Share</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Load Share</em>' attribute.
	 * @see #setLoadShare(String)
	 * @see org.heartwood.model.ModelPackage#getTrip_LoadShare()
	 * @model
	 * @generated
	 */
	String getLoadShare();

	/**
	 * Sets the value of the '{@link org.heartwood.model.Trip#getLoadShare <em>Load Share</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Load Share</em>' attribute.
	 * @see #getLoadShare()
	 * @generated
	 */
	void setLoadShare(String value);

	/**
	 * Returns the value of the '<em><b>Payload</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Payload</em>' attribute.
	 * @see #setPayload(String)
	 * @see org.heartwood.model.ModelPackage#getTrip_Payload()
	 * @model
	 * @generated
	 */
	String getPayload();

	/**
	 * Sets the value of the '{@link org.heartwood.model.Trip#getPayload <em>Payload</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Payload</em>' attribute.
	 * @see #getPayload()
	 * @generated
	 */
	void setPayload(String value);

	/**
	 * Returns the value of the '<em><b>Supply Factor</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Supply Factor</em>' attribute.
	 * @see #setSupplyFactor(String)
	 * @see org.heartwood.model.ModelPackage#getTrip_SupplyFactor()
	 * @model
	 * @generated
	 */
	String getSupplyFactor();

	/**
	 * Sets the value of the '{@link org.heartwood.model.Trip#getSupplyFactor <em>Supply Factor</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Supply Factor</em>' attribute.
	 * @see #getSupplyFactor()
	 * @generated
	 */
	void setSupplyFactor(String value);

} // Trip
