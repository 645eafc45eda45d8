/**
 */
package org.heartwood.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Exchange</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * An amount of a flow, into or out of a process.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.heartwood.model.Exchange#getType <em>Type</em>}</li>
 *   <li>{@link org.heartwood.model.Exchange#getFlow <em>Flow</em>}</li>
 *   <li>{@link org.heartwood.model.Exchange#getAmount <em>Amount</em>}</li>
 * </ul>
 *
 * @see org.heartwood.model.ModelPackage#getExchange()
 * @model abstract="true"
 * @generated
 */
public interface Exchange extends Element {
	/**
	 * Returns the value of the '<em><b>Type</b></em>' attribute.
	 * The literals are from the enumeration {@link org.heartwood.model.ExchangeType}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Type</em>' attribute.
	 * @see org.heartwood.model.ExchangeType
	 * @see #setType(ExchangeType)
	 * @see org.heartwood.model.ModelPackage#getExchange_Type()
	 * @model
	 * @generated
	 */
	ExchangeType getType();

	/**
	 * Sets the value of the '{@link org.heartwood.model.Exchange#getType <em>Type</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Type</em>' attribute.
	 * @see org.heartwood.model.ExchangeType
	 * @see #getType()
	 * @generated
	 */
	void setType(ExchangeType value);

	/**
	 * Returns the value of the '<em><b>Flow</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Flow</em>' containment reference.
	 * @see #setFlow(Flow)
	 * @see org.heartwood.model.ModelPackage#getExchange_Flow()
	 * @model containment="true"
	 * @generated
	 */
	Flow getFlow();

	/**
	 * Sets the value of the '{@link org.heartwood.model.Exchange#getFlow <em>Flow</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Flow</em>' containment reference.
	 * @see #getFlow()
	 * @generated
	 */
	void setFlow(Flow value);

	/**
	 * Returns the value of the '<em><b>Amount</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Amount</em>' containment reference.
	 * @see #setAmount(Amount)
	 * @see org.heartwood.model.ModelPackage#getExchange_Amount()
	 * @model containment="true"
	 * @generated
	 */
	Amount getAmount();

	/**
	 * Sets the value of the '{@link org.heartwood.model.Exchange#getAmount <em>Amount</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Amount</em>' containment reference.
	 * @see #getAmount()
	 * @generated
	 */
	void setAmount(Amount value);

} // Exchange
