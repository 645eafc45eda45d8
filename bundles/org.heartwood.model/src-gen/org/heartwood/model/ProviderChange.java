/**
 */
package org.heartwood.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Provider Change</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Another provider, or none.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.heartwood.model.ProviderChange#getProvider <em>Provider</em>}</li>
 * </ul>
 *
 * @see org.heartwood.model.ModelPackage#getProviderChange()
 * @model
 * @generated
 */
public interface ProviderChange extends Change {
	/**
	 * Returns the value of the '<em><b>Provider</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Provider</em>' reference.
	 * @see #setProvider(ProductExchange)
	 * @see org.heartwood.model.ModelPackage#getProviderChange_Provider()
	 * @model resolveProxies="false"
	 * @generated
	 */
	ProductExchange getProvider();

	/**
	 * Sets the value of the '{@link org.heartwood.model.ProviderChange#getProvider <em>Provider</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Provider</em>' reference.
	 * @see #getProvider()
	 * @generated
	 */
	void setProvider(ProductExchange value);

} // ProviderChange
