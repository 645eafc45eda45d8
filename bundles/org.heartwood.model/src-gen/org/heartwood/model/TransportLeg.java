/**
 */
package org.heartwood.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Transport Leg</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * One leg of a line's or a flow's haulage. A line's leg that follows one of its flow holds no values itself.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.heartwood.model.TransportLeg#getFollows <em>Follows</em>}</li>
 *   <li>{@link org.heartwood.model.TransportLeg#getTrip <em>Trip</em>}</li>
 *   <li>{@link org.heartwood.model.TransportLeg#getFactor <em>Factor</em>}</li>
 * </ul>
 *
 * @see org.heartwood.model.ModelPackage#getTransportLeg()
 * @model
 * @generated
 */
public interface TransportLeg extends Element {
	/**
	 * Returns the value of the '<em><b>Follows</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Follows</em>' reference.
	 * @see #setFollows(TransportLeg)
	 * @see org.heartwood.model.ModelPackage#getTransportLeg_Follows()
	 * @model resolveProxies="false"
	 * @generated
	 */
	TransportLeg getFollows();

	/**
	 * Sets the value of the '{@link org.heartwood.model.TransportLeg#getFollows <em>Follows</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Follows</em>' reference.
	 * @see #getFollows()
	 * @generated
	 */
	void setFollows(TransportLeg value);

	/**
	 * Returns the value of the '<em><b>Trip</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Trip</em>' containment reference.
	 * @see #setTrip(Trip)
	 * @see org.heartwood.model.ModelPackage#getTransportLeg_Trip()
	 * @model containment="true"
	 * @generated
	 */
	Trip getTrip();

	/**
	 * Sets the value of the '{@link org.heartwood.model.TransportLeg#getTrip <em>Trip</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Trip</em>' containment reference.
	 * @see #getTrip()
	 * @generated
	 */
	void setTrip(Trip value);

	/**
	 * Returns the value of the '<em><b>Factor</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Factor</em>' containment reference.
	 * @see #setFactor(FactorChoice)
	 * @see org.heartwood.model.ModelPackage#getTransportLeg_Factor()
	 * @model containment="true"
	 * @generated
	 */
	FactorChoice getFactor();

	/**
	 * Sets the value of the '{@link org.heartwood.model.TransportLeg#getFactor <em>Factor</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Factor</em>' containment reference.
	 * @see #getFactor()
	 * @generated
	 */
	void setFactor(FactorChoice value);

} // TransportLeg
