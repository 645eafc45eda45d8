/**
 */
package org.heartwood.model;

import org.eclipse.emf.common.util.EList;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Exchange</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * An amount of a flow, into or out of a process. What it holds itself overrides the flow's value. Without lists the keys of the fields that it leaves blank although the flow has them.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.heartwood.model.Exchange#getType <em>Type</em>}</li>
 *   <li>{@link org.heartwood.model.Exchange#getFlow <em>Flow</em>}</li>
 *   <li>{@link org.heartwood.model.Exchange#getOwn <em>Own</em>}</li>
 *   <li>{@link org.heartwood.model.Exchange#getWithout <em>Without</em>}</li>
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
	 * Returns the value of the '<em><b>Flow</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Flow</em>' reference.
	 * @see #setFlow(Flow)
	 * @see org.heartwood.model.ModelPackage#getExchange_Flow()
	 * @model resolveProxies="false"
	 * @generated
	 */
	Flow getFlow();

	/**
	 * Sets the value of the '{@link org.heartwood.model.Exchange#getFlow <em>Flow</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Flow</em>' reference.
	 * @see #getFlow()
	 * @generated
	 */
	void setFlow(Flow value);

	/**
	 * Returns the value of the '<em><b>Own</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Own</em>' containment reference.
	 * @see #setOwn(FlowValues)
	 * @see org.heartwood.model.ModelPackage#getExchange_Own()
	 * @model containment="true"
	 * @generated
	 */
	FlowValues getOwn();

	/**
	 * Sets the value of the '{@link org.heartwood.model.Exchange#getOwn <em>Own</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Own</em>' containment reference.
	 * @see #getOwn()
	 * @generated
	 */
	void setOwn(FlowValues value);

	/**
	 * Returns the value of the '<em><b>Without</b></em>' attribute list.
	 * The list contents are of type {@link java.lang.String}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Without</em>' attribute list.
	 * @see org.heartwood.model.ModelPackage#getExchange_Without()
	 * @model
	 * @generated
	 */
	EList<String> getWithout();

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
