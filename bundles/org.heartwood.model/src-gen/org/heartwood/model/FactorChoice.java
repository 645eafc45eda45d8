/**
 */
package org.heartwood.model;

import org.eclipse.emf.ecore.EObject;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Factor Choice</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * What was asked for: a number, a name or id in the standard's library, library:id, or nothing for the default.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.heartwood.model.FactorChoice#getRequest <em>Request</em>}</li>
 *   <li>{@link org.heartwood.model.FactorChoice#getUnit <em>Unit</em>}</li>
 *   <li>{@link org.heartwood.model.FactorChoice#getUncertainty <em>Uncertainty</em>}</li>
 *   <li>{@link org.heartwood.model.FactorChoice#isProxy <em>Proxy</em>}</li>
 * </ul>
 *
 * @see org.heartwood.model.ModelPackage#getFactorChoice()
 * @model
 * @generated
 */
public interface FactorChoice extends EObject {
	/**
	 * Returns the value of the '<em><b>Request</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Request</em>' attribute.
	 * @see #setRequest(String)
	 * @see org.heartwood.model.ModelPackage#getFactorChoice_Request()
	 * @model
	 * @generated
	 */
	String getRequest();

	/**
	 * Sets the value of the '{@link org.heartwood.model.FactorChoice#getRequest <em>Request</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Request</em>' attribute.
	 * @see #getRequest()
	 * @generated
	 */
	void setRequest(String value);

	/**
	 * Returns the value of the '<em><b>Unit</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Unit</em>' attribute.
	 * @see #setUnit(String)
	 * @see org.heartwood.model.ModelPackage#getFactorChoice_Unit()
	 * @model
	 * @generated
	 */
	String getUnit();

	/**
	 * Sets the value of the '{@link org.heartwood.model.FactorChoice#getUnit <em>Unit</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Unit</em>' attribute.
	 * @see #getUnit()
	 * @generated
	 */
	void setUnit(String value);

	/**
	 * Returns the value of the '<em><b>Uncertainty</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Uncertainty</em>' containment reference.
	 * @see #setUncertainty(Uncertainty)
	 * @see org.heartwood.model.ModelPackage#getFactorChoice_Uncertainty()
	 * @model containment="true"
	 * @generated
	 */
	Uncertainty getUncertainty();

	/**
	 * Sets the value of the '{@link org.heartwood.model.FactorChoice#getUncertainty <em>Uncertainty</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Uncertainty</em>' containment reference.
	 * @see #getUncertainty()
	 * @generated
	 */
	void setUncertainty(Uncertainty value);

	/**
	 * Returns the value of the '<em><b>Proxy</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Proxy</em>' attribute.
	 * @see #setProxy(boolean)
	 * @see org.heartwood.model.ModelPackage#getFactorChoice_Proxy()
	 * @model
	 * @generated
	 */
	boolean isProxy();

	/**
	 * Sets the value of the '{@link org.heartwood.model.FactorChoice#isProxy <em>Proxy</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Proxy</em>' attribute.
	 * @see #isProxy()
	 * @generated
	 */
	void setProxy(boolean value);

} // FactorChoice
