/**
 */
package org.heartwood.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Transport Exchange</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Transport as a line of its own.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.heartwood.model.TransportExchange#getTrip <em>Trip</em>}</li>
 * </ul>
 *
 * @see org.heartwood.model.ModelPackage#getTransportExchange()
 * @model
 * @generated
 */
public interface TransportExchange extends LineExchange {
	/**
	 * Returns the value of the '<em><b>Trip</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Trip</em>' containment reference.
	 * @see #setTrip(Trip)
	 * @see org.heartwood.model.ModelPackage#getTransportExchange_Trip()
	 * @model containment="true"
	 * @generated
	 */
	Trip getTrip();

	/**
	 * Sets the value of the '{@link org.heartwood.model.TransportExchange#getTrip <em>Trip</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Trip</em>' containment reference.
	 * @see #getTrip()
	 * @generated
	 */
	void setTrip(Trip value);

} // TransportExchange
